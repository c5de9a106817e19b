package dev.canopy.internal.syntax;

/** The part of a language's tokens that a table of quotes cannot describe. This base class adds nothing. */
class Literals {
    /** The characters at which {@link #scan} is worth calling. */
    String triggers() {
        return "";
    }

    /** Scans whatever comes before the code. */
    void begin(Cursor cursor) {
        if (cursor.sees("#!/")) {
            cursor.emit(cursor.lineEnd(0), TokenKind.COMMENT);
        }
    }

    /** Scans the token at the cursor and returns true, or leaves it to the table. */
    boolean scan(Cursor cursor) {
        return false;
    }

    /** Where a word ends, given where its letters and digits do. */
    int wordEnd(Cursor cursor, int end) {
        return end;
    }

    /** Whether the keyword from the cursor to {@code end} is used as a name, as in {@code promise.catch}. */
    boolean isPlainName(Cursor cursor, int end) {
        return (cursor.last == Word.DOT || cursor.last == Word.SAFE_DOT) && cursor.previous() == '.';
    }

    /** Whether {@code 1'000} is one number. */
    boolean separatesDigits() {
        return false;
    }
}
