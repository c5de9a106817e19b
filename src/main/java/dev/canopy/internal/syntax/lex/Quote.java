package dev.canopy.internal.syntax.lex;

/**
 * One way to write a string, or anything else that runs from an opening to a closing mark.
 *
 * @param hole what opens interpolated code, or "" if nothing does
 */
public record Quote(String open, String close, EscapeRule escape, boolean multiline, String hole, TokenKind kind) {
    public static final Quote DOUBLE = line("\"");
    public static final Quote SINGLE = line("'");
    public static final Quote TRIPLE = block("\"\"\"");
    public static final Quote RAW_TRIPLE = TRIPLE.escaping(EscapeRule.NONE);
    public static final Quote HASH_COMMENT = lineComment("#");

    public enum EscapeRule {
        NONE,
        BACKSLASH,
        /** The closing mark, written twice. */
        DOUBLING
    }

    /** Ends with its line at the latest, and has backslash escapes. */
    public static Quote line(String mark) {
        return new Quote(mark, mark, EscapeRule.BACKSLASH, false, "", TokenKind.STRING);
    }

    /** May span lines, and has backslash escapes. */
    public static Quote block(String mark) {
        return new Quote(mark, mark, EscapeRule.BACKSLASH, true, "", TokenKind.STRING);
    }

    /** May span lines, and has no escapes. */
    public static Quote raw(String open, String close) {
        return new Quote(open, close, EscapeRule.NONE, true, "", TokenKind.STRING);
    }

    public static Quote comment(String open, String close) {
        return new Quote(open, close, EscapeRule.NONE, true, "", TokenKind.COMMENT);
    }

    public static Quote lineComment(String open) {
        return new Quote(open, "\n", EscapeRule.NONE, false, "", TokenKind.COMMENT);
    }

    /** An identifier that may hold spaces or be a keyword. */
    public static Quote name(String mark) {
        return new Quote(mark, mark, EscapeRule.NONE, false, "", TokenKind.IDENTIFIER);
    }

    public Quote interpolating(String opener) {
        return new Quote(open, close, escape, multiline, opener, kind);
    }

    public Quote escaping(EscapeRule how) {
        return new Quote(open, close, how, multiline, hole, kind);
    }
}
