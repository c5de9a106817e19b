package dev.canopy.internal.model;

import java.util.Arrays;
import java.util.BitSet;

/** Collects line records in any order, with repeats, without ever sizing an array by a line number. */
final class LinesBuilder {
    private int[] numbers = new int[16];
    private long[] hits = new long[16];
    private final BitSet partly = new BitSet();
    private final BitSet atLeast = new BitSet();
    private int size;
    private boolean ascending = true;

    /** Adds hits to a line. */
    void add(int line, long count, boolean ranPartly) {
        if (size == numbers.length) {
            numbers = Arrays.copyOf(numbers, size * 2);
            hits = Arrays.copyOf(hits, size * 2);
        }
        ascending &= size == 0 || numbers[size - 1] < line;
        if (ranPartly && count > 0) {
            partly.set(size);
        }
        numbers[size] = line;
        hits[size++] = count;
    }

    /** Raises a line's hits to a count, for records that describe the same executions. */
    void raise(int line, long count, boolean ranPartly) {
        atLeast.set(size);
        add(line, count, ranPartly);
    }

    void addAll(LinesBuilder other) {
        for (int i = 0; i < other.size; i++) {
            atLeast.set(size, other.atLeast.get(i));
            add(other.numbers[i], other.hits[i], other.partly.get(i));
        }
    }

    boolean isEmpty() {
        return size == 0;
    }

    Lines build(boolean hitsAreCounts) {
        if (ascending) {
            return new Lines(
                    Arrays.copyOf(numbers, size), Arrays.copyOf(hits, size), partly.get(0, size), hitsAreCounts);
        }
        long[] order = new long[size];
        for (int i = 0; i < size; i++) {
            order[i] = (long) numbers[i] << 32 | i;
        }
        Arrays.sort(order);
        LinesBuilder folded = new LinesBuilder();
        int start = 0;
        for (int end = 1; end <= size; end++) {
            if (end == size || numbers[(int) order[end]] != numbers[(int) order[start]]) {
                foldOneLine(order, start, end, folded);
                start = end;
            }
        }
        return folded.build(hitsAreCounts);
    }

    private void foldOneLine(long[] order, int start, int end, LinesBuilder folded) {
        long sum = 0;
        long floor = 0;
        boolean ranWhole = false;
        for (int position = start; position < end; position++) {
            int i = (int) order[position];
            if (atLeast.get(i)) {
                floor = Math.max(floor, hits[i]);
            } else {
                sum = Hits.add(sum, hits[i]);
            }
            ranWhole |= hits[i] > 0 && !partly.get(i);
        }
        folded.add(numbers[(int) order[start]], Math.max(sum, floor), !ranWhole);
    }
}
