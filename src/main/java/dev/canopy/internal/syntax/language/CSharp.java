package dev.canopy.internal.syntax.language;

import dev.canopy.internal.syntax.coupling.OutsideCalls;
import dev.canopy.internal.syntax.lex.Lexicon;
import dev.canopy.internal.syntax.lex.LiteralScanner;
import dev.canopy.internal.syntax.lex.Preprocessor;
import dev.canopy.internal.syntax.lex.Quote;
import dev.canopy.internal.syntax.lex.SourceCursor;
import dev.canopy.internal.syntax.lex.StringScanner;
import dev.canopy.internal.syntax.lex.Symbol;
import dev.canopy.internal.syntax.lex.SymbolSet;
import dev.canopy.internal.syntax.lex.TokenKind;
import dev.canopy.internal.syntax.lex.TokenStream;
import dev.canopy.internal.syntax.measure.DeclarationHead;
import dev.canopy.internal.syntax.measure.Grammar;
import dev.canopy.internal.syntax.measure.MemberGrammar;
import java.util.Set;

/** C#: properties, expression bodies, local functions and switch expressions. */
final class CSharp extends Language {
    private static final OutsideCalls CALLS = new OutsideCalls(
            "DateTime.Now|DateTime.UtcNow|DateTime.Today|DateTimeOffset.Now|DateTimeOffset.UtcNow|Thread.Sleep|Task.Delay|Stopwatch.",
            "HttpClient(|WebClient(|TcpClient(|UdpClient(|Socket(|SmtpClient(|WebRequest.|Dns.",
            "File.|Directory.|FileStream(|FileInfo(|DirectoryInfo(",
            "SqlConnection|SqlCommand|NpgsqlConnection|SqliteConnection|MySqlConnection|DbContext|MongoClient(",
            "Environment.GetEnvironmentVariable|Environment.Exit|Environment.MachineName|ConfigurationManager.|Process.Start|Registry.");

    CSharp() {
        super("C#", ".cs .csx", ".g.cs .g.i.cs .designer.cs", CALLS);
    }

    @Override
    Lexicon describeTokens() {
        return new Lexicon("abstract as async await base bool break byte case catch char checked class const continue"
                        + " decimal default delegate do double else enum event explicit extern false finally fixed"
                        + " float for foreach goto if implicit in int interface internal is lock long namespace"
                        + " new null object operator out override params private protected public readonly ref"
                        + " return sbyte sealed short sizeof stackalloc static string struct switch this throw"
                        + " true try typeof uint ulong unchecked unsafe ushort using var virtual void volatile"
                        + " while yield ~record ~get ~set ~init ~where ~when")
                .withSlashComments()
                .with(Quote.SINGLE)
                .with(new CSharpLiterals());
    }

    @Override
    public Grammar grammar(TokenStream code) {
        return new CSharpGrammar(code);
    }

    /** Preprocessor lines, {@code @names} and the verbatim, interpolated and raw strings of C#. */
    private static final class CSharpLiterals extends LiteralScanner {

        private static final Quote VERBATIM = Quote.block("\"").escaping(Quote.EscapeRule.DOUBLING);
        private static final int LONGEST_PREFIX = 4;

        CSharpLiterals() {
            super("#@$\"");
        }

        @Override
        protected boolean scan(SourceCursor cursor) {
            if (cursor.peek(0) == '#') {
                return Preprocessor.scan(cursor);
            }
            if (cursor.peek(0) == '@' && Character.isLetter(cursor.peek(1))) {
                cursor.emit(cursor.nameEnd(cursor.at + 1), TokenKind.IDENTIFIER);
                return true;
            }
            boolean verbatim = false;
            boolean interpolated = false;
            int quote = cursor.at;
            for (; quote < cursor.at + LONGEST_PREFIX && "@$".indexOf(cursor.charAt(quote)) >= 0; quote++) {
                verbatim |= cursor.charAt(quote) == '@';
                interpolated |= cursor.charAt(quote) == '$';
            }
            if (cursor.charAt(quote) != '"') {
                return false;
            }
            int content = verbatim ? quote + 1 : cursor.skip('"', quote);
            if (content - quote >= 3) {
                cursor.emit(cursor.past(cursor.text.substring(quote, content), content), TokenKind.STRING);
            } else {
                Quote form = verbatim ? VERBATIM : Quote.DOUBLE;
                StringScanner.open(cursor, interpolated ? form.interpolating("{") : form, quote + 1);
            }
            return true;
        }
    }

    private static final class CSharpGrammar extends MemberGrammar {
        private static final SymbolSet DECISIONS =
                SymbolSet.of("if for foreach while case catch ? && || ?? ??= ?.", Symbol.DECISION);
        private static final SymbolSet AFTER_CONDITION = SymbolSet.of(": ; , = { =>");
        private static final SymbolSet RETURN_TYPE_ENDS =
                SymbolSet.of("> ] ) void object *", Symbol.NAME, Symbol.OTHER_KEYWORD);
        private static final Set<String> ACCESSORS = Set.of("get", "set", "init", "add", "remove");

        CSharpGrammar(TokenStream code) {
            super(code, DECISIONS);
        }

        @Override
        protected void inspect(int i, Symbol symbol) {
            if (symbol == Symbol.QUESTION
                    && !code.spaceBefore(i)
                    && !code.is(code.find(i, AFTER_CONDITION), Symbol.COLON)) {
                boolean indexes = code.is(i + 1, Symbol.OPEN_SQUARE) && code.partner(i + 1) > i + 2;
                code.reread(i, indexes ? Symbol.SAFE_DOT : Symbol.NAME);
            } else if (symbol == Symbol.CASE && code.is(i - 1, Symbol.GOTO)) {
                code.reread(i, Symbol.NAME);
            } else if (symbol == Symbol.FAT_ARROW) {
                arrow(i);
            } else if (symbol == Symbol.DELEGATE) {
                int body = code.is(i + 1, Symbol.OPEN_PAREN) ? code.next(i + 1) : i + 1;
                if (code.is(body, Symbol.OPEN_BRACE)) {
                    addLambda(i, body);
                }
            }
        }

        private void arrow(int i) {
            int parent = code.parent(i);
            if (code.is(parent, Symbol.OPEN_BRACE) && code.is(parent - 1, Symbol.SWITCH)) {
                code.reread(i, code.is(i - 1, Symbol.UNDERSCORE) ? Symbol.OPERATOR : Symbol.DECISION);
            } else if (!localFunction(i)) {
                arrowLambda(i);
            }
        }

        @Override
        protected void localBlock(int brace) {
            localFunction(brace);
        }

        private boolean localFunction(int body) {
            boolean afterSignature = code.is(body - 1, Symbol.CLOSE_PAREN) || code.is(body - 4, Symbol.WHERE);
            if (!afterSignature || code.is(code.parent(body), Symbol.OPEN_PAREN)) {
                return false;
            }
            DeclarationHead head = new DeclarationHead(code, statementStart(body), body);
            boolean found =
                    !head.statement && head.name > head.first && RETURN_TYPE_ENDS.has(code.symbol(head.name - 1));
            if (found) {
                addFunction(functionName(head), head.first, head.name, body, body);
            }
            return found;
        }

        @Override
        protected void bareMember(DeclarationHead head, int body) {
            boolean indexer = code.is(body - 1, Symbol.CLOSE_SQUARE);
            int name = indexer ? code.previous(body - 1) : body - 1;
            if (name < head.first || !(indexer || code.isName(name))) {
                return;
            }
            String text = indexer ? "this[]" : code.text(name);
            if (code.is(body, Symbol.FAT_ARROW) || ACCESSORS.contains(text)) {
                addFunction(text, head.first, name, body, body);
            } else {
                addType(text, body);
            }
        }
    }
}
