package dev.canopy.internal.syntax;

/** Rust's raw strings and raw names, and the apostrophe that starts either a character or a lifetime. */
final class RustLiterals extends Literals {
    private static final Quote CHARACTER = Quote.line("'");

    @Override
    String triggers() {
        return "'rbc";
    }

    @Override
    boolean scan(Cursor cursor) {
        if (cursor.peek(0) == '\'') {
            apostrophe(cursor);
            return true;
        }
        int r = cursor.peek(0) == 'r' ? cursor.at : cursor.at + 1;
        if (cursor.charAt(r) != 'r') {
            return false;
        }
        int quote = cursor.skip('#', r + 1);
        if (cursor.charAt(quote) == '"') {
            cursor.emit(cursor.past("\"" + cursor.text.substring(r + 1, quote), quote + 1), TokenKind.STRING);
            return true;
        }
        if (quote == cursor.at + 2 && r == cursor.at) {
            cursor.emit(cursor.nameEnd(quote), TokenKind.IDENTIFIER);
            return true;
        }
        return false;
    }

    private static void apostrophe(Cursor cursor) {
        int end = cursor.nameEnd(cursor.at + 1);
        if (end > cursor.at + 1 && cursor.charAt(end) != '\'') {
            cursor.emit(end, TokenKind.IDENTIFIER);
        } else {
            Strings.open(cursor, CHARACTER, cursor.at + 1);
        }
    }
}
