package dev.canopy.internal.syntax.lex;

/** The part of a language's tokens that a table of quotes cannot describe. This base class adds nothing. */
public class LiteralScanner {
    /** The characters at which {@link #scan} is worth calling. */
    final String triggers;

    protected LiteralScanner(String triggers) {
        this.triggers = triggers;
    }

    /** Scans whatever comes before the code. */
    protected void begin(SourceCursor cursor) {
        if (cursor.sees("#!/")) {
            cursor.emit(cursor.lineEnd(0), TokenKind.COMMENT);
        }
    }

    /** Scans the token at the cursor and returns true, or leaves it to the table. */
    protected boolean scan(SourceCursor cursor) {
        return false;
    }

    /** Scans on inside a tag or its children, which only this scanner can have opened. */
    protected void continueMarkup(SourceCursor cursor, SourceCursor.Mode mode) {
        throw new IllegalStateException("no markup was opened");
    }

    /** Where a word ends, given where its letters and digits do. */
    protected int wordEnd(SourceCursor cursor, int end) {
        return end;
    }

    /** Whether the keyword from the cursor to {@code end} is used as a name, as in {@code promise.catch}. */
    protected boolean isPlainName(SourceCursor cursor, int end) {
        return (cursor.last == Symbol.DOT || cursor.last == Symbol.SAFE_DOT) && cursor.previous() == '.';
    }

    /** Whether {@code 1'000} is one number. */
    protected boolean separatesDigits() {
        return false;
    }
}
