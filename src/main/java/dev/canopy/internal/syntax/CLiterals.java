package dev.canopy.internal.syntax;

import java.util.Set;

/** Preprocessor lines, {@code R"x(raw strings)x"} and digit separators of C, C++ and Objective-C. */
final class CLiterals extends Literals {
    private static final int LONGEST_DELIMITER = 16;
    private static final Set<String> RAW_PREFIXES = Set.of("R", "LR", "uR", "UR", "u8R");

    @Override
    String triggers() {
        return "#RLuU";
    }

    @Override
    boolean scan(Cursor cursor) {
        if (cursor.peek(0) == '#') {
            return Preprocessor.scan(cursor);
        }
        int quote = cursor.nameEnd(cursor.at);
        if (cursor.charAt(quote) != '"' || !RAW_PREFIXES.contains(cursor.text.substring(cursor.at, quote))) {
            return false;
        }
        for (int i = quote + 1; i < cursor.length && i <= quote + 1 + LONGEST_DELIMITER; i++) {
            if (cursor.charAt(i) == '(') {
                cursor.emit(cursor.past(")" + cursor.text.substring(quote + 1, i) + "\"", i), TokenKind.STRING);
                return true;
            }
        }
        return false;
    }

    @Override
    boolean separatesDigits() {
        return true;
    }
}
