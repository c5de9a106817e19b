package dev.canopy.internal.syntax.language;

import dev.canopy.internal.syntax.coupling.OutsideCalls;
import dev.canopy.internal.syntax.lex.Lexicon;
import dev.canopy.internal.syntax.lex.Quote;
import dev.canopy.internal.syntax.lex.Symbol;
import dev.canopy.internal.syntax.lex.SymbolSet;
import dev.canopy.internal.syntax.lex.TokenStream;
import dev.canopy.internal.syntax.measure.ConstructKind;
import dev.canopy.internal.syntax.measure.Grammar;

/** Go, counted as gocyclo does. */
final class Go extends Language {
    private static final OutsideCalls CALLS = new OutsideCalls(
            "time.Now|time.Since|time.Sleep|time.After|time.NewTicker|time.NewTimer",
            "http.Get|http.Post|http.DefaultClient|http.ListenAndServe|net.Dial|net.Listen|grpc.Dial|grpc.NewClient",
            "os.Open|os.OpenFile|os.Create|os.ReadFile|os.WriteFile|os.ReadDir|os.Remove|os.MkdirAll|os.Stat|ioutil.ReadFile|ioutil.WriteFile",
            "sql.Open|sql.DB|sqlx.|gorm.|pgx.|mongo.Connect|redis.NewClient",
            "os.Getenv|os.LookupEnv|os.Args|os.Exit|os.Getwd|exec.Command");

    Go() {
        super("Go", ".go", ".pb.go .pb.gw.go _generated.go _gen.go", CALLS);
    }

    @Override
    Lexicon describeTokens() {
        return new Lexicon("break case chan const continue default defer else fallthrough false for func go goto if"
                        + " import interface map nil package range return select struct switch true type var")
                .withSlashComments()
                .with(Quote.DOUBLE, Quote.SINGLE, Quote.raw("`", "`"));
    }

    @Override
    public Grammar grammar(TokenStream code) {
        return new GoGrammar(code);
    }

    private static final class GoGrammar extends Grammar {
        private static final SymbolSet DECISIONS = SymbolSet.of("if for case && ||");
        private static final SymbolSet SIGNATURE_ENDS = SymbolSet.of("{ ; , = :=", Symbol.EDGE);
        private static final SymbolSet BRACE = SymbolSet.of("{");

        GoGrammar(TokenStream code) {
            super(code, DECISIONS, Trait.LINES_END_STATEMENTS);
        }

        /** A head may hold semicolons, and composite literals that the body then follows on the same line. */
        @Override
        protected int controlled(int keyword) {
            int brace = code.find(keyword + 1, BRACE);
            while (code.is(brace, Symbol.OPEN_BRACE)
                    && !code.spaceBefore(brace)
                    && !code.startsLine(code.next(brace))) {
                brace = code.find(code.next(brace), BRACE);
            }
            return brace;
        }

        @Override
        protected void parse() {
            for (int i = 0; i < code.size(); i++) {
                int body = code.is(i, Symbol.FUNC) && !code.is(i - 1, Symbol.CLOSE_SQUARE) ? body(i) : TokenStream.NONE;
                if (body == TokenStream.NONE) {
                    continue;
                }
                if (code.parent(i) == TokenStream.NONE
                        && (code.startsLine(i) || code.is(i - 1, Symbol.SEMICOLON))
                        && !code.is(i - 1, Symbol.ASSIGN)) {
                    int name = code.is(i + 1, Symbol.OPEN_PAREN) ? code.next(i + 1) : i + 1;
                    add(ConstructKind.FUNCTION, receiver(i + 1) + code.text(name), i, i, body, code.partner(body));
                } else if (!code.is(i - 1, Symbol.CLOSE_PAREN) || code.startsLine(i)) {
                    addLambda(i, body);
                }
            }
        }

        private int body(int keyword) {
            int i = keyword + 1;
            while (!code.startsLine(i) && !code.symbol(i).closes()) {
                boolean typeBody = code.is(i - 1, Symbol.STRUCT) || code.is(i - 1, Symbol.INTERFACE);
                if (SIGNATURE_ENDS.has(code.symbol(i)) && !typeBody) {
                    return code.is(i, Symbol.OPEN_BRACE) ? i : TokenStream.NONE;
                }
                i = code.next(i);
            }
            return TokenStream.NONE;
        }

        private String receiver(int paren) {
            if (!code.is(paren, Symbol.OPEN_PAREN)) {
                return "";
            }
            int type = code.partner(paren) - 1;
            return code.text(code.is(type, Symbol.CLOSE_SQUARE) ? code.previous(type) : type) + ".";
        }
    }
}
