package dev.canopy.internal.analysis;

import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import java.util.regex.Pattern;

/**
 * Looks for a user's patterns in one file's lines, and refuses a pattern that backtracks without end. It counts the
 * characters that are read, not the time, so the outcome is the same on every machine.
 */
final class BoundedPatternSearch {
    private static final long READS_TO_START_WITH = 20_000_000;
    private static final long READS_PER_CHARACTER = 1_000;

    private final String path;
    private long readsLeft = READS_TO_START_WITH;

    BoundedPatternSearch(String path) {
        this.path = path;
    }

    boolean finds(Pattern pattern, String text, int line) {
        readsLeft += READS_PER_CHARACTER * Math.min(text.length(), READS_PER_CHARACTER);
        try {
            return pattern.matcher(new Metered(text)).find();
        } catch (Exhausted | StackOverflowError tooMuch) {
            throw new Refusal(
                    ErrorCode.BAD_SETTING,
                    "ignore-lines: \"" + pattern + "\" backtracks too much on " + path + ":" + line,
                    "Simplify it: a repeat inside a repeat, as in (a+)+, is the usual cause, and it needs no .* at either end.");
        }
    }

    private static final class Exhausted extends RuntimeException {}

    private final class Metered implements CharSequence {
        private final String text;

        Metered(String text) {
            this.text = text;
        }

        @Override
        public char charAt(int index) {
            if (--readsLeft < 0) {
                throw new Exhausted();
            }
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.subSequence(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
