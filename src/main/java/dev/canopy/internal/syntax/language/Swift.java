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
import dev.canopy.internal.syntax.measure.ConstructKind;
import dev.canopy.internal.syntax.measure.Grammar;
import java.util.BitSet;
import java.util.Set;

/** Swift: initializers, subscripts and computed properties are functions too. */
final class Swift extends Language {
    private static final OutsideCalls CALLS = new OutsideCalls(
            "Date()|Date.now|DispatchTime.now|Timer.|Thread.sleep|Task.sleep",
            "URLSession.shared|URLSession(|NWConnection(|AF.request",
            "FileManager.default|FileHandle(",
            "NSPersistentContainer|NSManagedObjectContext|sqlite3_open(|Realm(|UserDefaults.standard",
            "ProcessInfo.processInfo|getenv(|CommandLine.|Bundle.main");

    Swift() {
        super("Swift", ".swift", ".pb.swift", CALLS);
    }

    @Override
    Lexicon describeTokens() {
        return new Lexicon("as associatedtype async await break case catch class continue default defer deinit do else"
                        + " enum extension fallthrough false fileprivate final for func guard if import in init"
                        + " inout internal is let mutating nil override private protocol public repeat rethrows"
                        + " return self static struct subscript super switch throw throws true try typealias var"
                        + " where while ~actor ~get ~set")
                .withSlashComments()
                .nestingComments()
                .with(Quote.TRIPLE.interpolating("\\("), Quote.DOUBLE.interpolating("\\("), Quote.name("`"))
                .with(new SwiftLiterals());
    }

    @Override
    public Grammar grammar(TokenStream code) {
        return new SwiftGrammar(code);
    }

    /** Swift's {@code #"raw strings"#}, {@code #/regular expressions/#} and compiler conditions. */
    private static final class SwiftLiterals extends LiteralScanner {
        SwiftLiterals() {
            super("#");
        }

        @Override
        protected boolean scan(SourceCursor cursor) {
            if (cursor.sees("#if") || cursor.sees("#else") || cursor.sees("#endif")) {
                return Preprocessor.scan(cursor);
            }
            int quote = cursor.skip('#', cursor.at);
            char mark = cursor.charAt(quote);
            if (mark != '"' && mark != '/') {
                cursor.emit(cursor.nameEnd(quote), TokenKind.IDENTIFIER);
                return true;
            }
            String marks = cursor.text.startsWith("\"\"\"\n", quote) ? "\"\"\"" : String.valueOf(mark);
            String close = marks + cursor.text.substring(cursor.at, quote);
            cursor.emit(cursor.past(close, quote + marks.length()), TokenKind.STRING);
            return true;
        }

        /** Any keyword may label an argument, as in {@code index(for: key)}. */
        @Override
        protected boolean isPlainName(SourceCursor cursor, int end) {
            boolean startsArgument = cursor.last == Symbol.OPEN_PAREN || cursor.last == Symbol.COMMA;
            boolean label = cursor.charAt(end) == ':' || cursor.charAt(cursor.nameEnd(cursor.skip(' ', end))) == ':';
            return (startsArgument && label) || super.isPlainName(cursor, end);
        }
    }

    private static final class SwiftGrammar extends Grammar {
        private static final SymbolSet DECISIONS = SymbolSet.of("if guard for while case catch ? && || ??");
        private static final SymbolSet BEFORE_PATTERN = SymbolSet.of("if guard for while ,");
        private static final SymbolSet HEAD_CONTINUATIONS = SymbolSet.of("{ -> where throws async : ,");
        private static final SymbolSet HEAD_ENDS = SymbolSet.of("{ ; =");
        private static final Set<String> ACCESSORS = Set.of("get", "set", "willSet", "didSet", "_read", "_modify");

        private final BitSet claimed = new BitSet();
        private final BitSet typeBodies = new BitSet();

        SwiftGrammar(TokenStream code) {
            super(code, DECISIONS, Trait.LINES_END_STATEMENTS, Trait.BARE_CONDITIONS);
        }

        @Override
        protected void parse() {
            for (int i = 0; i < code.size(); i++) {
                switch (code.symbol(i)) {
                    case FUNC ->
                        function(
                                code.isName(i + 1) || code.isKeyword(i + 1) ? code.text(i + 1) : operatorName(i + 1),
                                i);
                    case INIT, DEINIT -> function(code.text(i), i);
                    case SUBSCRIPT -> property("subscript", i);
                    case VAR -> property(code.text(i + 1), i);
                    case CLASS, STRUCT, ENUM, EXTENSION, PROTOCOL, ACTOR -> type(i);
                    case IF, GUARD, FOR, WHILE, SWITCH, CATCH, ELSE, DO, REPEAT ->
                        claimed.set(Math.max(0, controlled(i)));
                    case OPEN_BRACE -> closure(i);
                    default -> disambiguate(i);
                }
            }
        }

        private void disambiguate(int i) {
            boolean optional = code.is(i, Symbol.QUESTION) && !code.spaceBefore(i);
            boolean doubleOptional = code.is(i, Symbol.COALESCE) && !code.spaceBefore(i);
            boolean notALabel = code.is(i, Symbol.CASE)
                    && (BEFORE_PATTERN.has(code.symbol(i - 1)) || typeBodies.get(code.parent(i) + 1));
            if (optional || doubleOptional || notALabel) {
                code.reread(i, Symbol.NAME);
            }
        }

        private String operatorName(int first) {
            int last = first;
            while (!code.spaceBefore(last + 1) && !code.is(last + 1, Symbol.OPEN_PAREN)) {
                last = code.next(last);
            }
            return code.text(first, Math.min(last, code.size() - 1));
        }

        private int body(int keyword) {
            int i = code.is(keyword, Symbol.FUNC) ? keyword + 2 : keyword + 1;
            while (i < code.size() && !code.symbol(i).closes() && !HEAD_ENDS.has(code.symbol(i))) {
                if (endsStatementBefore(i) && !HEAD_CONTINUATIONS.has(code.symbol(i))) {
                    break;
                }
                i = code.next(i);
            }
            return code.is(i, Symbol.OPEN_BRACE) && !claimed.get(i) ? i : TokenStream.NONE;
        }

        private void function(String name, int keyword) {
            int body = body(keyword);
            if (body != TokenStream.NONE) {
                declare(name, keyword, body);
            }
        }

        private void declare(String name, int keyword, int body) {
            claimed.set(body);
            add(
                    ConstructKind.FUNCTION,
                    name.replace("`", ""),
                    declarationStart(keyword),
                    keyword,
                    body,
                    code.partner(body));
        }

        private void property(String name, int keyword) {
            int body = body(keyword);
            if (body == TokenStream.NONE) {
                return;
            }
            int first = body + 1;
            while (code.is(first, Symbol.ANNOTATION)
                    || code.spells(first, "mutating")
                    || code.spells(first, "nonmutating")) {
                first = code.next(code.is(first + 1, Symbol.OPEN_PAREN) ? first + 1 : first);
            }
            if (!ACCESSORS.contains(code.text(first))) {
                declare(name, keyword, body);
                return;
            }
            claimed.set(body);
            for (int i = first; i < code.partner(body); i = code.next(i)) {
                if (ACCESSORS.contains(code.text(i))) {
                    function(name + "." + code.text(i), i);
                }
            }
        }

        private void type(int keyword) {
            int body = code.isName(keyword + 1) ? body(keyword) : TokenStream.NONE;
            if (body != TokenStream.NONE) {
                claimed.set(body);
                // Shifted by one, so that the top level has an index too.
                typeBodies.set(body + 1);
                int name = keyword + 1;
                while (code.is(name + 1, Symbol.DOT)) {
                    name += 2;
                }
                addScope(code.text(keyword + 1, name), body);
            }
        }

        private void closure(int brace) {
            if (!claimed.get(brace)) {
                addLambda(brace, brace);
            }
        }
    }
}
