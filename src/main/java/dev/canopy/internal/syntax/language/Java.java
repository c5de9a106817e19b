package dev.canopy.internal.syntax.language;

import dev.canopy.internal.syntax.coupling.OutsideCalls;
import dev.canopy.internal.syntax.lex.Lexicon;
import dev.canopy.internal.syntax.lex.Quote;
import dev.canopy.internal.syntax.lex.Symbol;
import dev.canopy.internal.syntax.lex.SymbolSet;
import dev.canopy.internal.syntax.lex.TokenStream;
import dev.canopy.internal.syntax.measure.AnonymousNames;
import dev.canopy.internal.syntax.measure.DeclarationHead;
import dev.canopy.internal.syntax.measure.Grammar;
import dev.canopy.internal.syntax.measure.MemberGrammar;

/** Java, counted as Checkstyle does. */
final class Java extends Language {
    static final OutsideCalls CALLS = new OutsideCalls(
            "System.currentTimeMillis|System.nanoTime|Instant.now()|LocalDate.now()|LocalDateTime.now()|LocalTime.now()|"
                    + "ZonedDateTime.now()|OffsetDateTime.now()|Date()|Calendar.getInstance|Thread.sleep|Clock.System",
            "Socket(|ServerSocket(|DatagramSocket(|HttpClient.new|HttpClient.newHttpClient|HttpClient.newBuilder|HttpURLConnection|"
                    + "RestTemplate(|OkHttpClient(|WebClient.create|SocketChannel.open|InetAddress.",
            "Files.|FileInputStream(|FileOutputStream(|FileReader(|FileWriter(|RandomAccessFile(|File(|FileChannel.open",
            "DriverManager.|PreparedStatement|JdbcTemplate|EntityManager|MongoClients.|ResultSet",
            "System.getenv|System.getProperty|System.exit|Runtime.getRuntime|ProcessBuilder(");

    Java() {
        super("Java", ".java", "", CALLS);
    }

    @Override
    Lexicon describeTokens() {
        return new Lexicon("abstract assert boolean break byte case catch char class const continue default do double"
                        + " else enum extends false final finally float for if implements import instanceof int"
                        + " interface long native new null package private protected public return short static"
                        + " strictfp super switch synchronized this throw throws transient true try void volatile"
                        + " while var ~record ~when")
                .withSlashComments()
                .with(Quote.TRIPLE, Quote.DOUBLE, Quote.SINGLE);
    }

    @Override
    public Grammar grammar(TokenStream code) {
        return new JavaGrammar(code);
    }

    private static final class JavaGrammar extends MemberGrammar {
        private static final SymbolSet DECISIONS = SymbolSet.of("if for while case catch ? && ||", Symbol.DECISION);
        private static final SymbolSet LABEL_ENDS = SymbolSet.of("-> : ;");
        private static final SymbolSet IN_TYPE_NAME =
                SymbolSet.of(". < > , ? extends super ]", Symbol.NAME, Symbol.ANNOTATION, Symbol.OTHER_KEYWORD);
        private static final SymbolSet BEFORE_WILDCARD = SymbolSet.of("< ,", Symbol.ANNOTATION);

        JavaGrammar(TokenStream code) {
            super(code, DECISIONS);
        }

        @Override
        protected void inspect(int i, Symbol symbol) {
            if (symbol == Symbol.QUESTION && BEFORE_WILDCARD.has(code.symbol(i - 1))) {
                code.reread(i, Symbol.NAME);
            } else if (symbol == Symbol.CASE) {
                label(i);
            } else if (symbol == Symbol.ARROW && !code.is(i - 1, Symbol.DEFAULT)) {
                arrowLambda(i);
            }
        }

        /** A label's arrow starts no lambda, and its guard is a decision. */
        private void label(int keyword) {
            int end = code.find(keyword, LABEL_ENDS);
            for (int i = keyword + 2; i < end; i = code.next(i)) {
                if (code.is(i, Symbol.WHEN)) {
                    code.reread(i, Symbol.DECISION);
                }
            }
            if (code.is(end, Symbol.ARROW)) {
                code.reread(end, Symbol.COLON);
            }
        }

        @Override
        protected void localBlock(int brace) {
            if (code.is(brace - 1, Symbol.CLOSE_PAREN)) {
                int i = code.previous(brace - 1);
                while (IN_TYPE_NAME.has(code.symbol(i))) {
                    i = code.previous(i);
                }
                if (code.is(i, Symbol.NEW)) {
                    addType(AnonymousNames.bindingOr(code, i, code.text(i + 1)), brace);
                    return;
                }
            }
            localType(brace);
        }

        /** An enum's constants come before its members, and may have bodies of their own. */
        @Override
        protected int firstMember(int brace) {
            int keyword = brace - 1;
            while (IN_TYPE_NAME.has(code.symbol(keyword)) || code.is(keyword, Symbol.IMPLEMENTS)) {
                keyword = code.previous(keyword);
            }
            if (!code.is(keyword, Symbol.ENUM)) {
                return brace + 1;
            }
            int end = code.find(brace + 1, SEMICOLON);
            for (int i = brace + 1; i < end; i = code.next(i)) {
                if (code.is(i, Symbol.OPEN_BRACE)) {
                    addType(code.text(code.is(i - 1, Symbol.CLOSE_PAREN) ? code.previous(i - 1) : i - 1), i);
                }
            }
            return end;
        }

        /** An annotation's default value may stand in braces too. */
        @Override
        protected boolean endsMember(int start, int i) {
            return code.is(i, Symbol.OPEN_BRACE) && !code.is(i - 1, Symbol.DEFAULT);
        }

        @Override
        protected void bareMember(DeclarationHead head, int body) {
            if (code.isName(body - 1) && body > head.first && code.parent(body) != TokenStream.NONE) {
                addFunction(code.text(body - 1), head.first, body - 1, body, body);
            } else if (body == head.first || code.is(body - 1, Symbol.STATIC)) {
                addFunction(
                        body == head.first ? "initializer" : "static initializer", head.first, head.first, body, body);
            }
        }
    }
}
