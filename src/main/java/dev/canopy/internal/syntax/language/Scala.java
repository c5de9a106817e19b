package dev.canopy.internal.syntax.language;

import dev.canopy.internal.syntax.coupling.OutsideCalls;
import dev.canopy.internal.syntax.lex.Lexicon;
import dev.canopy.internal.syntax.lex.LiteralScanner;
import dev.canopy.internal.syntax.lex.Quote;
import dev.canopy.internal.syntax.lex.SourceCursor;
import dev.canopy.internal.syntax.lex.StringScanner;
import dev.canopy.internal.syntax.lex.Symbol;
import dev.canopy.internal.syntax.lex.TokenKind;
import dev.canopy.internal.syntax.lex.TokenStream;
import dev.canopy.internal.syntax.lex.Vocabulary;
import dev.canopy.internal.syntax.measure.Grammar;
import java.util.Set;

/** Scala 2 and 3. */
final class Scala extends Language {
    private static final OutsideCalls CALLS = new OutsideCalls(
            Java.CALLS.clock() + "|Instant.now|LocalDate.now|LocalDateTime.now|ZonedDateTime.now|Deadline.now",
            Java.CALLS.network() + "|Source.fromURL|Http()|basicRequest|requests.get|requests.post|EmberClientBuilder.",
            Java.CALLS.files() + "|Source.fromFile|os.read|os.write|os.list|os.walk|os.remove",
            Java.CALLS.database() + "|Database.forConfig|Database.forURL|Transactor.",
            Java.CALLS.environment() + "|sys.env|sys.props|sys.exit|os.proc");

    Scala() {
        super("Scala", ".scala .sc", "", CALLS);
    }

    @Override
    Lexicon describeTokens() {
        return new Lexicon("abstract case catch class def do else enum export extends false final finally for"
                        + " if implicit import lazy macro match new null object override package private"
                        + " protected return sealed super then this throw trait true try type using val"
                        + " var while with yield ~end ~extension")
                .withKeyword("given", Symbol.IMPL)
                .withSlashComments()
                .nestingComments()
                .with(Quote.RAW_TRIPLE, Quote.DOUBLE, Quote.SINGLE, Quote.name("`"))
                .with(new ScalaLiterals());
    }

    @Override
    public Grammar grammar(TokenStream code) {
        return new ScalaGrammar(code);
    }

    /** Operators of any spelling, interpolated strings, and the apostrophe of a symbol or of quoted code. */
    private static final class ScalaLiterals extends LiteralScanner {
        private static final String OPERATOR_MARKS = "!#%&*+-/:<=>?\\^|~";
        private static final Set<String> RESERVED = Set.of("=", ":", "=>", "&&", "||");

        ScalaLiterals() {
            super(OPERATOR_MARKS + "\"'");
        }

        @Override
        protected boolean scan(SourceCursor cursor) {
            return switch (cursor.peek(0)) {
                case '"' -> interpolated(cursor);
                case '\'' -> apostrophe(cursor);
                default -> operator(cursor);
            };
        }

        private static boolean interpolated(SourceCursor cursor) {
            if (!SourceCursor.isNamePart(cursor.previous())) {
                return false;
            }
            Quote quote = cursor.sees("\"\"\"") ? Quote.RAW_TRIPLE : Quote.DOUBLE;
            StringScanner.open(
                    cursor, quote.interpolating("${"), cursor.at + quote.open().length());
            return true;
        }

        private static boolean apostrophe(SourceCursor cursor) {
            if (cursor.peek(1) == '\\' || cursor.peek(2) == '\'') {
                return false;
            }
            cursor.emit(cursor.nameEnd(cursor.at + 1), TokenKind.STRING);
            return true;
        }

        private static boolean operator(SourceCursor cursor) {
            int end = operatorEnd(cursor, cursor.at);
            String spelling = cursor.text.substring(cursor.at, end);
            if (spelling.isEmpty() || RESERVED.contains(spelling)) {
                return false;
            }
            cursor.emit(end, TokenKind.PUNCTUATION, spelling.equals("???") ? Vocabulary.NAME : Vocabulary.OPERATOR);
            return true;
        }

        private static int operatorEnd(SourceCursor cursor, int from) {
            int i = from;
            while (OPERATOR_MARKS.indexOf(cursor.charAt(i)) >= 0
                    && !cursor.text.startsWith("//", i)
                    && !cursor.text.startsWith("/*", i)) {
                i++;
            }
            return i;
        }

        /** As in {@code unary_!} and {@code size_=}. */
        @Override
        protected int wordEnd(SourceCursor cursor, int end) {
            return end > cursor.at + 1 && cursor.charAt(end - 1) == '_' ? operatorEnd(cursor, end) : end;
        }
    }
}
