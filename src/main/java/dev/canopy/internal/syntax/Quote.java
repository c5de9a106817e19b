package dev.canopy.internal.syntax;

/**
 * One way to write a string, or anything else that runs from an opening to a closing mark.
 *
 * @param hole what opens interpolated code, or "" if nothing does
 */
record Quote(String open, String close, Escape escape, boolean multiline, String hole, TokenKind kind) {
    enum Escape {
        NONE,
        BACKSLASH,
        /** The closing mark, written twice. */
        DOUBLING
    }

    /** Ends with its line at the latest, and has backslash escapes. */
    static Quote line(String mark) {
        return new Quote(mark, mark, Escape.BACKSLASH, false, "", TokenKind.STRING);
    }

    /** May span lines, and has backslash escapes. */
    static Quote block(String mark) {
        return new Quote(mark, mark, Escape.BACKSLASH, true, "", TokenKind.STRING);
    }

    /** May span lines, and has no escapes. */
    static Quote raw(String open, String close) {
        return new Quote(open, close, Escape.NONE, true, "", TokenKind.STRING);
    }

    static Quote comment(String open, String close) {
        return new Quote(open, close, Escape.NONE, true, "", TokenKind.COMMENT);
    }

    static Quote lineComment(String open) {
        return new Quote(open, "\n", Escape.NONE, false, "", TokenKind.COMMENT);
    }

    /** An identifier that may hold spaces or be a keyword. */
    static Quote name(String mark) {
        return new Quote(mark, mark, Escape.NONE, false, "", TokenKind.IDENTIFIER);
    }

    Quote interpolating(String opener) {
        return new Quote(open, close, escape, multiline, opener, kind);
    }

    Quote escaping(Escape how) {
        return new Quote(open, close, how, multiline, hole, kind);
    }
}
