package dev.canopy.internal.syntax.lex;

/** Scans preprocessor lines. */
public final class Preprocessor {
    private Preprocessor() {}

    /** Scans the directive at the cursor, with its continuation lines and its comments, if one starts there. */
    public static boolean scan(SourceCursor cursor) {
        if (cursor.peek(0) != '#' || !cursor.atLineStart()) {
            return false;
        }
        boolean inString = false;
        int i = cursor.at;
        while (i < cursor.length && cursor.charAt(i) != '\n') {
            if (!inString && cursor.charAt(i) == '/' && (cursor.charAt(i + 1) == '/' || cursor.charAt(i + 1) == '*')) {
                int end = cursor.charAt(i + 1) == '/' ? cursor.lineEnd(i) : cursor.past("*/", i + 2);
                cursor.emit(i, TokenKind.DIRECTIVE);
                cursor.emit(end, TokenKind.COMMENT);
                i = end;
            } else {
                inString ^= cursor.charAt(i) == '"';
                i += cursor.charAt(i) == '\\' ? 2 : 1;
            }
        }
        cursor.emit(i, TokenKind.DIRECTIVE);
        return true;
    }
}
