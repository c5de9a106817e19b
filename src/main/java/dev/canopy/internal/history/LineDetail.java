package dev.canopy.internal.history;

import dev.canopy.internal.model.Lines;
import java.util.Arrays;
import java.util.Map;

/** Which lines ran in one run, and in the few before it. */
public record LineDetail(Map<String, FileLines> files) {
    /** One file's coverable lines. Accessors take an index, not a line number. */
    public static final class FileLines {
        /** The text's checksum where it is not known. */
        public static final long UNKNOWN_TEXT = 0;

        private static final int RUNS = Byte.SIZE;
        private static final int ALWAYS = (1 << RUNS) - 1;

        private final long text;
        private final int[] numbers;
        private final byte[] runs;

        /** Each of {@code runs} has a bit for each of the last eight runs, the latest lowest. */
        public FileLines(long text, int[] numbers, byte[] runs) {
            this.text = text;
            this.numbers = numbers;
            this.runs = runs;
        }

        /** Lines of which nothing earlier is known, and that are taken to have been as they are. */
        public static FileLines of(long text, Lines lines) {
            int[] numbers = new int[lines.size()];
            byte[] runs = new byte[lines.size()];
            for (int i = 0; i < numbers.length; i++) {
                numbers[i] = lines.number(i);
                runs[i] = steady(lines.hits(i) > 0);
            }
            return new FileLines(text, numbers, runs);
        }

        static byte steady(boolean ran) {
            return (byte) (ran ? ALWAYS : 0);
        }

        public long text() {
            return text;
        }

        public int size() {
            return numbers.length;
        }

        public int number(int index) {
            return numbers[index];
        }

        /** Negative if the line is not coverable. */
        public int indexOf(int line) {
            return Arrays.binarySearch(numbers, line);
        }

        public boolean ran(int index) {
            return (runs[index] & 1) != 0;
        }

        public boolean hasSameNumbers(FileLines other) {
            return Arrays.equals(numbers, other.numbers);
        }

        /** Says that a line is one of an earlier run, whose past it takes over. */
        public void follow(int index, FileLines earlier, int earlierIndex) {
            runs[index] = (byte) (earlier.runs[earlierIndex] << 1 | (runs[index] & 1));
        }

        /** Whether it went from covered to missed and back, or the other way round. One step is a plain loss or gain. */
        public boolean isUnstable(int index) {
            int past = runs(index);
            return Integer.bitCount((past ^ past >> 1) & ALWAYS >> 1) >= 2;
        }

        int runs(int index) {
            return runs[index] & ALWAYS;
        }
    }
}
