package dev.canopy.internal.site.badge;

import java.text.Normalizer;

/** How wide a text is in Verdana, worked out from a table, since a CI machine may have no fonts at all. */
final class TextWidth {
    /** The advance of each character from space to tilde, in hundredths of the font size. */
    private static final int[] ASCII = {
        35, 39, 46, 82, 64, 108, 73, 27, 45, 45, 64, 82, 36, 45, 36, 45, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 45, 45,
        82, 82, 82, 55, 100, 68, 69, 70, 77, 63, 57, 78, 75, 42, 45, 69, 56, 84, 75, 79, 60, 79, 70, 68, 62, 73, 68, 99,
        69, 62, 69, 45, 45, 45, 82, 64, 64, 60, 62, 52, 62, 60, 35, 62, 63, 27, 34, 59, 27, 97, 63, 61, 62, 62, 43, 52,
        39, 63, 59, 82, 59, 59, 53, 63, 45, 63, 82
    };

    /** From here on come the scripts of East Asia, symbols and emoji, which fill a square. */
    private static final int FIRST_SQUARE = 0x2600;

    private TextWidth() {}

    static double of(String text, double fontSize) {
        int hundredths = 0;
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            hundredths += advance(text.codePointAt(i));
        }
        return hundredths * fontSize / 100;
    }

    private static int advance(int codePoint) {
        // A letter with an accent is as wide as the bare letter. Plain text need not load the tables that say which.
        int base = codePoint <= '~'
                ? codePoint
                : Normalizer.normalize(Character.toString(codePoint), Normalizer.Form.NFD)
                        .codePointAt(0);
        if (base >= ' ' && base <= '~') {
            return ASCII[base - ' '];
        }
        int type = Character.getType(codePoint);
        if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
            return 0;
        }
        if (codePoint >= FIRST_SQUARE) {
            return Character.isBmpCodePoint(codePoint) ? 100 : 125;
        }
        return Character.isUpperCase(codePoint) ? 75 : 63;
    }
}
