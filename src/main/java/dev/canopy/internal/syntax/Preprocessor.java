package dev.canopy.internal.syntax;

/** Scans preprocessor lines. */
final class Preprocessor {
    private Preprocessor() {}

    /** Scans the directive at the cursor, with its continuation lines and its comments, if one starts there. */
    static boolean scan(Cursor cursor) {
        if (cursor.peek(0) != '#' || !cursor.atLineStart()) {
            return false;
        }
        char[] chars = cursor.chars;
        boolean inString = false;
        int i = cursor.at;
        while (i < cursor.length && chars[i] != '\n') {
            if (!inString && chars[i] == '/' && (chars[i + 1] == '/' || chars[i + 1] == '*')) {
                int end = chars[i + 1] == '/' ? cursor.lineEnd(i) : cursor.past("*/", i + 2);
                cursor.emit(i, TokenKind.DIRECTIVE);
                cursor.emit(end, TokenKind.COMMENT);
                i = end;
            } else {
                inString ^= chars[i] == '"';
                i += chars[i] == '\\' ? 2 : 1;
            }
        }
        cursor.emit(i, TokenKind.DIRECTIVE);
        return true;
    }
}
