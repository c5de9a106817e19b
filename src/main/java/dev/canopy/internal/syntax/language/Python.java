package dev.canopy.internal.syntax.language;

import dev.canopy.internal.syntax.coupling.OutsideCalls;
import dev.canopy.internal.syntax.lex.Lexicon;
import dev.canopy.internal.syntax.lex.LiteralScanner;
import dev.canopy.internal.syntax.lex.Quote;
import dev.canopy.internal.syntax.lex.SourceCursor;
import dev.canopy.internal.syntax.lex.StringScanner;
import dev.canopy.internal.syntax.lex.Symbol;
import dev.canopy.internal.syntax.lex.SymbolSet;
import dev.canopy.internal.syntax.lex.TokenStream;
import dev.canopy.internal.syntax.measure.ConstructKind;
import dev.canopy.internal.syntax.measure.Grammar;
import java.util.ArrayDeque;
import java.util.Deque;

/** Python, whose blocks are made by indentation; counted as radon does. */
final class Python extends Language {
    private static final OutsideCalls CALLS = new OutsideCalls(
            "time.time|time.monotonic|time.sleep|time.perf_counter|datetime.now|datetime.utcnow|datetime.today|date.today|timezone.now",
            "requests.get|requests.post|requests.put|requests.delete|requests.request|requests.Session|httpx.|aiohttp.|urlopen|socket.socket|smtplib.|boto3.",
            "open(|shutil.|os.remove|os.listdir|os.makedirs|os.walk|read_text|write_text|read_bytes|write_bytes|tempfile.",
            "sqlite3.|psycopg2.|psycopg.|pymysql.|pymongo.|create_engine(|redis.|cursor.execute",
            "os.environ|os.getenv|os.getcwd|os.system|sys.argv|sys.exit|subprocess.");

    Python() {
        super("Python", ".py .pyw .pyi", "_pb2.py _pb2_grpc.py", CALLS);
    }

    @Override
    Lexicon describeTokens() {
        return new Lexicon("False None True and as assert async await break class continue def del elif else except"
                        + " finally for from global if import in is lambda nonlocal not or pass raise return try"
                        + " while with yield ~match ~case")
                .with(Quote.HASH_COMMENT, Quote.TRIPLE, Quote.block("'''"), Quote.DOUBLE, Quote.SINGLE)
                .with(new PythonLiterals());
    }

    @Override
    public Grammar grammar(TokenStream code) {
        return new PythonGrammar(code);
    }

    /** Python's prefixed strings. Those with an {@code f} or a {@code t} hold code. */
    private static final class PythonLiterals extends LiteralScanner {
        private static final String PREFIXES = "rbuftRBUFT";

        PythonLiterals() {
            super(PREFIXES);
        }

        @Override
        protected boolean scan(SourceCursor cursor) {
            int length = PREFIXES.indexOf(cursor.peek(1)) >= 0 ? 2 : 1;
            char mark = cursor.peek(length);
            if (mark != '"' && mark != '\'') {
                return false;
            }
            boolean triple = cursor.peek(length + 1) == mark && cursor.peek(length + 2) == mark;
            Quote quote = triple ? Quote.block(String.valueOf(mark).repeat(3)) : Quote.line(String.valueOf(mark));
            boolean holdsCode = "ftFT".indexOf(cursor.peek(0)) >= 0 || "ftFT".indexOf(cursor.peek(1)) >= 0;
            StringScanner.open(
                    cursor,
                    holdsCode ? quote.interpolating("{") : quote,
                    cursor.at + length + quote.open().length());
            return true;
        }
    }

    private static final class PythonGrammar extends Grammar {
        private static final SymbolSet DECISIONS =
                SymbolSet.of("if elif for while except assert and or case", Symbol.INLINE_IF);
        private static final SymbolSet COLON = SymbolSet.of(":");
        private static final SymbolSet ELSE_DECIDES = SymbolSet.of("for while except");

        /** For the first token of a logical line, the last token of the line and its block. */
        private final int[] blockEnds;

        private record IndentedLine(int first, int indent) {}

        PythonGrammar(TokenStream code) {
            super(
                    code,
                    DECISIONS,
                    Trait.LINES_END_STATEMENTS,
                    Trait.TOP_LEVEL_RUNS,
                    Trait.IMPORTS_RUN,
                    Trait.INDENTED_BLOCKS);
            blockEnds = new int[code.size()];
        }

        @Override
        protected boolean startsStatement(int i) {
            boolean docstring = code.isString(i) && code.startsLine(i + 1);
            return startsLogicalLine(i) && !docstring;
        }

        @Override
        protected int statementEnd(int first) {
            int i = first;
            while (code.is(i, Symbol.ANNOTATION) && blockEnds[i] + 1 < code.size() && blockEnds[i] >= i) {
                i = blockEnds[i] + 1;
            }
            return blockEnds[i] >= i ? blockEnds[i] : super.statementEnd(first);
        }

        @Override
        protected int clauseStart(int token) {
            int i = token;
            while (code.parent(i) != TokenStream.NONE || code.symbol(i).closes()) {
                i = code.symbol(i).closes() ? code.partner(i) : code.parent(i);
            }
            return i;
        }

        @Override
        protected boolean isStructure(int keyword) {
            return true;
        }

        @Override
        protected int controlled(int keyword) {
            return code.find(keyword, COLON);
        }

        @Override
        protected int controlledEnd(int keyword, int first) {
            return blockEnds[code.is(keyword - 1, Symbol.ASYNC) ? keyword - 1 : keyword];
        }

        private boolean startsLogicalLine(int i) {
            return code.parent(i) == TokenStream.NONE
                    && code.startsLine(i)
                    && !code.symbol(i).closes()
                    && !code.spells(i - 1, "\\");
        }

        @Override
        protected void parse() {
            findBlocks();
            int decorators = TokenStream.NONE;
            int statement = 0;
            for (int i = 0; i < code.size(); i++) {
                if (startsLogicalLine(i)) {
                    decorators = code.is(statement, Symbol.ANNOTATION) && i > 0 ? decorators : i;
                    statement = code.is(i, Symbol.ASYNC) ? i + 1 : i;
                }
                if (i == statement) {
                    statement(i, decorators);
                } else {
                    expression(i, code.is(statement, Symbol.ASSERT));
                }
            }
        }

        private void findBlocks() {
            Deque<IndentedLine> open = new ArrayDeque<>();
            for (int i = 0; i < code.size(); i = code.next(i)) {
                if (!startsLogicalLine(i)) {
                    continue;
                }
                int indent = indent(i);
                Symbol sibling = Symbol.EDGE;
                while (!open.isEmpty() && open.element().indent() >= indent) {
                    int first = open.pop().first();
                    blockEnds[first] = i - 1;
                    sibling = code.symbol(code.is(first, Symbol.ASYNC) ? first + 1 : first);
                }
                if (code.is(i, Symbol.ELSE) && ELSE_DECIDES.has(sibling)) {
                    // The else of a loop or a try is a path of its own, as an elif is.
                    code.reread(i, Symbol.ELIF);
                }
                open.push(new IndentedLine(i, indent));
            }
            open.forEach(block -> blockEnds[block.first()] = code.size() - 1);
        }

        private int indent(int i) {
            int width = 0;
            for (int at = code.start(i) - 1; at >= 0 && code.source().charAt(at) != '\n'; at--) {
                width += code.source().charAt(at) == '\t' ? 8 : 1;
            }
            return width;
        }

        private void statement(int keyword, int decorators) {
            Symbol symbol = code.symbol(keyword);
            if (symbol != Symbol.DEF && symbol != Symbol.CLASS && symbol != Symbol.MATCH && symbol != Symbol.CASE) {
                return;
            }
            int colon = controlled(keyword);
            int last = controlledEnd(keyword, colon);
            if (symbol == Symbol.DEF || symbol == Symbol.CLASS) {
                add(
                        symbol == Symbol.DEF ? ConstructKind.FUNCTION : ConstructKind.SCOPE,
                        code.text(keyword + 1),
                        decorators,
                        keyword,
                        colon,
                        last);
            } else if (colon >= last
                    || colon == keyword + 1
                    || code.is(keyword + 1, Symbol.ASSIGN)
                    || (code.is(keyword + 1, Symbol.UNDERSCORE) && colon == keyword + 2)) {
                code.reread(keyword, Symbol.NAME);
            }
        }

        /** An assertion is one decision, whatever it holds. */
        private void expression(int i, boolean asserted) {
            switch (code.symbol(i)) {
                case IF, FOR -> code.reread(i, asserted ? Symbol.NAME : Symbol.INLINE_IF);
                case AND, OR -> code.reread(i, asserted ? Symbol.NAME : code.symbol(i));
                case ELSE, MATCH, CASE -> code.reread(i, Symbol.NAME);
                default -> {}
            }
        }
    }
}
