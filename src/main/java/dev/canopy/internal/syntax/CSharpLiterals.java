package dev.canopy.internal.syntax;

/** Preprocessor lines, {@code @names} and the verbatim, interpolated and raw strings of C#. */
final class CSharpLiterals extends Literals {
    private static final Quote PLAIN = Quote.line("\"");
    private static final Quote VERBATIM = Quote.block("\"").escaping(Quote.Escape.DOUBLING);
    private static final int LONGEST_PREFIX = 4;

    @Override
    String triggers() {
        return "#@$\"";
    }

    @Override
    boolean scan(Cursor cursor) {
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
            Quote form = verbatim ? VERBATIM : PLAIN;
            Strings.open(cursor, interpolated ? form.interpolating("{") : form, quote + 1);
        }
        return true;
    }
}
