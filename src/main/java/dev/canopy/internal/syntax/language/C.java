package dev.canopy.internal.syntax.language;

import dev.canopy.internal.syntax.coupling.OutsideCalls;
import dev.canopy.internal.syntax.lex.Lexicon;
import dev.canopy.internal.syntax.lex.LiteralScanner;
import dev.canopy.internal.syntax.lex.Preprocessor;
import dev.canopy.internal.syntax.lex.Quote;
import dev.canopy.internal.syntax.lex.SourceCursor;
import dev.canopy.internal.syntax.lex.Symbol;
import dev.canopy.internal.syntax.lex.SymbolSet;
import dev.canopy.internal.syntax.lex.TokenKind;
import dev.canopy.internal.syntax.lex.TokenStream;
import dev.canopy.internal.syntax.measure.DeclarationHead;
import dev.canopy.internal.syntax.measure.Grammar;
import dev.canopy.internal.syntax.measure.MemberGrammar;
import java.util.Set;

/** C and C++, counted as pmccabe does. Macros are not expanded. */
final class C extends Language {
    private static final OutsideCalls CALLS = new OutsideCalls(
            "time(|clock(|gettimeofday(|clock_gettime(|sleep(|usleep(|system_clock::now|steady_clock::now|sleep_for(",
            "socket(|getaddrinfo(|recv(|sendto(|curl_easy_init(|asio::",
            "fopen(|open(|opendir(|unlink(|ifstream|ofstream|fstream|filesystem::",
            "sqlite3_open(|sqlite3_exec(|PQconnectdb(|PQexec(|mysql_query(|pqxx::",
            "getenv(|setenv(|system(|popen(|fork(|exit(");
    private static final String KEYWORDS =
            "auto bool break case char const continue default do double else enum extern false float for goto if"
                    + " inline int long register restrict return short signed sizeof static struct switch true typedef"
                    + " union unsigned void volatile while";
    private static final String CPP_KEYWORDS =
            " alignas alignof and catch class co_await co_return co_yield concept const_cast consteval constexpr"
                    + " decltype delete dynamic_cast explicit friend mutable namespace new noexcept not nullptr"
                    + " operator or override private protected public reinterpret_cast requires static_assert"
                    + " static_cast template this throw try typeid typename using virtual";

    static final C PLAIN = new C("C", ".c", ".tab.c .yy.c", "");
    static final C CPP = new C(
            "C++",
            ".cpp .cc .cxx .c++ .h .hpp .hh .hxx .h++ .ipp .tpp .tcc .inl .ino .cu .cuh .cppm .ixx",
            ".pb.cc .pb.h",
            CPP_KEYWORDS);

    private final String moreKeywords;

    private C(String name, String fileNames, String generatedEndings, String moreKeywords) {
        super(name, fileNames, generatedEndings, CALLS);
        this.moreKeywords = moreKeywords;
    }

    @Override
    Lexicon describeTokens() {
        return lexiconWith(moreKeywords);
    }

    @Override
    public Grammar grammar(TokenStream code) {
        return new CGrammar(code);
    }

    static Lexicon lexiconWith(String moreKeywords) {
        return new Lexicon(KEYWORDS + moreKeywords)
                .withSlashComments()
                .with(Quote.DOUBLE, Quote.SINGLE)
                .with(new CLiterals());
    }

    /** Preprocessor lines, {@code R"x(raw strings)x"} and digit separators of C, C++ and Objective-C. */
    private static final class CLiterals extends LiteralScanner {
        private static final int LONGEST_DELIMITER = 16;
        private static final Set<String> RAW_PREFIXES = Set.of("R", "LR", "uR", "UR", "u8R");

        CLiterals() {
            super("#RLuU");
        }

        @Override
        protected boolean scan(SourceCursor cursor) {
            if (cursor.peek(0) == '#') {
                return Preprocessor.scan(cursor);
            }
            int quote = cursor.nameEnd(cursor.at);
            if (cursor.charAt(quote) != '"' || !RAW_PREFIXES.contains(cursor.text.substring(cursor.at, quote))) {
                return false;
            }
            for (int i = quote + 1; i < cursor.length && i <= quote + 1 + LONGEST_DELIMITER; i++) {
                if (cursor.charAt(i) == '(') {
                    cursor.emit(cursor.past(")" + cursor.text.substring(quote + 1, i) + "\"", i), TokenKind.STRING);
                    return true;
                }
            }
            return false;
        }

        @Override
        protected boolean separatesDigits() {
            return true;
        }
    }

    private static final class CGrammar extends MemberGrammar {
        private static final SymbolSet DECISIONS = SymbolSet.of("if for while case catch ? && || and or");
        private static final SymbolSet ACCESS = SymbolSet.of("public protected private");
        private static final SymbolSet AFTER_INITIALIZER = SymbolSet.of(", { ...");
        private static final SymbolSet AFTER_REFERENCE = SymbolSet.of("> ) , ... ;");
        private static final SymbolSet LAMBDA_HEAD_ENDS = SymbolSet.of("{ ; , =");
        private static final int MOST_OLD_STYLE_TOKENS = 200;

        CGrammar(TokenStream code) {
            super(code, DECISIONS, Trait.COLONS_JOIN_NAMES);
        }

        @Override
        protected void inspect(int i, Symbol symbol) {
            if (symbol == Symbol.AND_AND && isReference(i)) {
                code.reread(i, Symbol.AMPERSAND);
            } else if (symbol == Symbol.OPEN_SQUARE
                    && (!endsOperand(i - 1) || code.is(i - 1, Symbol.RETURN))
                    && !code.is(i + 1, Symbol.OPEN_SQUARE)) {
                lambda(i);
            }
        }

        private boolean isReference(int i) {
            boolean declares = code.isName(i + 1) && code.is(i + 2, Symbol.ASSIGN);
            boolean touchesOneSide =
                    code.spaceBefore(i) != code.spaceBefore(i + 1) && !code.startsLine(i) && !code.startsLine(i + 1);
            return declares || code.spells(i - 1, "auto") || AFTER_REFERENCE.has(code.symbol(i + 1)) || touchesOneSide;
        }

        private void lambda(int captures) {
            int after = code.next(captures);
            int body = code.is(after, Symbol.OPEN_PAREN) ? code.find(after, LAMBDA_HEAD_ENDS) : after;
            if (code.is(body, Symbol.OPEN_BRACE)
                    && !code.is(captures - 1, Symbol.OPERATOR_KEYWORD)
                    && !code.is(captures - 1, Symbol.GREATER)
                    && !code.is(captures - 1, Symbol.OTHER_KEYWORD)
                    && !code.is(captures - 1, Symbol.NEW)) {
                addLambda(captures, body);
            }
        }

        @Override
        protected void localBlock(int brace) {
            localType(brace);
        }

        @Override
        protected boolean endsMember(int start, int i) {
            if (code.is(i, Symbol.COLON)) {
                return ACCESS.has(code.symbol(i - 1)) || ACCESS.has(code.symbol(i - 2)) || i == start + 1;
            }
            boolean initializes = (code.isName(i - 1) || code.is(i - 1, Symbol.GREATER))
                    && AFTER_INITIALIZER.has(code.symbol(code.next(i)));
            return !opensRequirements(i) && !(initializes && isConstructor(new DeclarationHead(code, start, i)));
        }

        private static boolean isConstructor(DeclarationHead head) {
            return head.colon != TokenStream.NONE && !head.isType();
        }

        /** As in {@code requires requires (T a) { a + a; }}. */
        private boolean opensRequirements(int brace) {
            int keyword = code.is(brace - 1, Symbol.CLOSE_PAREN) ? code.previous(brace - 1) : brace - 1;
            return code.spells(keyword, "requires")
                    && (keyword == brace - 1
                            || code.spells(keyword - 1, "requires")
                            || code.is(keyword - 1, Symbol.AND_AND));
        }

        /** Leaves out the macros that stand, without a semicolon, a blank line above a declaration. */
        @Override
        protected DeclarationHead head(int start, int body) {
            DeclarationHead whole = new DeclarationHead(code, start == body ? oldStyleStart(body) : start, body);
            int first = whole.first;
            for (int i = code.next(first); i <= whole.name; i = code.next(i)) {
                if (code.startsLine(i)
                        && blankLineBefore(i)
                        && (code.isName(i - 1) || code.is(i - 1, Symbol.CLOSE_PAREN))) {
                    first = i;
                }
            }
            return first == whole.first ? whole : new DeclarationHead(code, first, body);
        }

        private boolean blankLineBefore(int i) {
            return code.line(i) > code.endLine(i - 1) + 1
                    && code.source().substring(code.end(i - 1), code.start(i)).contains("\n\n");
        }

        /** In {@code int f(a) int a; { }} the parameters' types stand between the signature and the body. */
        private int oldStyleStart(int body) {
            int i = body - 1;
            while (i > 0
                    && i > body - MOST_OLD_STYLE_TOKENS
                    && !code.is(i, Symbol.CLOSE_BRACE)
                    && !code.symbol(i).opens()) {
                if (code.is(i, Symbol.CLOSE_PAREN) && (code.isName(i + 1) || code.isKeyword(i + 1))) {
                    return statementStart(i + 1);
                }
                i = code.previous(i);
            }
            return body;
        }

        @Override
        protected String functionName(DeclarationHead head) {
            int name = head.name;
            boolean untyped =
                    code.isName(name + 2) && (code.is(name + 3, Symbol.COMMA) || code.is(name + 3, Symbol.CLOSE_PAREN));
            if (head.namesMacro() && name == head.first && code.is(name + 1, Symbol.OPEN_PAREN) && untyped) {
                // The arguments are what tells one TEST(suite, name) from the next.
                return code.text(name, code.partner(name + 1));
            }
            StringBuilder qualified = new StringBuilder(super.functionName(head));
            int i = code.is(name - 1, Symbol.TILDE) ? name - 2 : name - 1;
            while (code.is(i, Symbol.SCOPE)) {
                i = beforeAngles(i - 1, head.first);
                if (!code.isName(i)) {
                    break;
                }
                qualified.insert(0, code.text(i--) + "::");
            }
            return qualified.toString();
        }

        private int beforeAngles(int last, int limit) {
            int depth = 0;
            int i = last;
            while (i > limit && (depth > 0 || code.is(i, Symbol.GREATER))) {
                depth += code.is(i, Symbol.GREATER) ? 1 : 0;
                depth -= code.is(i, Symbol.LESS) ? 1 : 0;
                i = code.previous(i);
            }
            return i;
        }

        @Override
        protected void bareMember(DeclarationHead head, int body) {
            if (code.isString(body - 1) && code.is(body - 2, Symbol.EXTERN)) {
                addType("", body);
            }
        }
    }
}
