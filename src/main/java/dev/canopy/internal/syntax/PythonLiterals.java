package dev.canopy.internal.syntax;

/** Python's prefixed strings. Those with an {@code f} or a {@code t} hold code. */
final class PythonLiterals extends Literals {
    private static final String PREFIXES = "rbuftRBUFT";

    @Override
    String triggers() {
        return PREFIXES;
    }

    @Override
    boolean scan(Cursor cursor) {
        int length = PREFIXES.indexOf(cursor.peek(1)) >= 0 ? 2 : 1;
        char mark = cursor.peek(length);
        if (mark != '"' && mark != '\'') {
            return false;
        }
        boolean triple = cursor.peek(length + 1) == mark && cursor.peek(length + 2) == mark;
        Quote quote = triple ? Quote.block(String.valueOf(mark).repeat(3)) : Quote.line(String.valueOf(mark));
        boolean holdsCode = "ftFT".indexOf(cursor.peek(0)) >= 0 || "ftFT".indexOf(cursor.peek(1)) >= 0;
        Strings.open(
                cursor,
                holdsCode ? quote.interpolating("{") : quote,
                cursor.at + length + quote.open().length());
        return true;
    }
}
