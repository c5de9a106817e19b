package dev.canopy.internal.model;

import dev.canopy.api.Counter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The coverable lines of one file with their hit counts, in line order. Accessors take an index, not a line number. */
public final class Lines {
    public static final Lines EMPTY = new Lines(new int[0], new long[0], new BitSet(), true);

    private final int[] numbers;
    private final long[] hits;
    private final BitSet partly;
    private final boolean hitsAreCounts;

    Lines(int[] numbers, long[] hits, BitSet partly, boolean hitsAreCounts) {
        this.numbers = numbers;
        this.hits = hits;
        this.partly = partly;
        this.hitsAreCounts = hitsAreCounts || numbers.length == 0;
    }

    public int size() {
        return numbers.length;
    }

    public boolean isEmpty() {
        return numbers.length == 0;
    }

    public int number(int index) {
        return numbers[index];
    }

    public long hits(int index) {
        return hits[index];
    }

    /** Whether every report that ran the line says that only a part of it ran. */
    public boolean ranPartly(int index) {
        return partly.get(index);
    }

    /** False when a report only says whether a line ran, so that its hits are not worth showing as a number. */
    public boolean hitsAreCounts() {
        return hitsAreCounts;
    }

    /** The index of a line, or a negative number if it is not coverable. */
    public int indexOf(int line) {
        return Arrays.binarySearch(numbers, line);
    }

    /** The highest coverable line, or 0. */
    public int last() {
        return isEmpty() ? 0 : numbers[numbers.length - 1];
    }

    public Counter counter() {
        return counter(1, Integer.MAX_VALUE);
    }

    /** Counts the lines from {@code first} to {@code last}, both included. */
    public Counter counter(int first, int last) {
        int found = indexOf(first);
        int covered = 0;
        int total = 0;
        for (int i = found >= 0 ? found : -found - 1; i < numbers.length && numbers[i] <= last; i++) {
            covered += hits[i] > 0 ? 1 : 0;
            total++;
        }
        return new Counter(covered, total);
    }

    /** The numbers of the lines that never ran. */
    public int[] missed() {
        int[] missed = new int[numbers.length];
        int count = 0;
        for (int i = 0; i < numbers.length; i++) {
            if (hits[i] == 0) {
                missed[count++] = numbers[i];
            }
        }
        return Arrays.copyOf(missed, count);
    }

    /** Runs of missed lines. Only a line that ran ends a run; blank lines and comments do not. */
    public List<LineRange> gaps() {
        List<LineRange> gaps = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= numbers.length; i++) {
            if (i == numbers.length || hits[i] > 0) {
                if (start < i) {
                    gaps.add(new LineRange(numbers[start], numbers[i - 1]));
                }
                start = i + 1;
            }
        }
        return gaps;
    }

    /** Whether both have the same coverable lines, whatever their hits. */
    public boolean hasSameNumbers(Lines other) {
        return Arrays.equals(numbers, other.numbers);
    }

    /** Equal for two reports that agree on which lines are coverable. */
    public int numbersHash() {
        return Arrays.hashCode(numbers);
    }

    /** Gives each line a new number, and drops those for which the function returns 0. */
    Lines renumber(IntUnaryOperator newNumber) {
        LinesBuilder moved = new LinesBuilder();
        for (int i = 0; i < numbers.length; i++) {
            int number = newNumber.applyAsInt(numbers[i]);
            if (number > 0) {
                moved.add(number, hits[i], partly.get(i));
            }
        }
        return moved.build(hitsAreCounts);
    }

    Lines merge(Lines other) {
        if (isEmpty() || other.isEmpty()) {
            return isEmpty() ? other : this;
        }
        if (partly.isEmpty() && other.partly.isEmpty() && hasSameNumbers(other)) {
            // Two runs of the same code list the same lines, which makes this the usual case.
            return new Lines(numbers, Hits.add(hits, other.hits), partly, hitsAreCounts && other.hitsAreCounts);
        }
        LinesBuilder both = new LinesBuilder();
        for (Lines lines : List.of(this, other)) {
            for (int i = 0; i < lines.size(); i++) {
                both.add(lines.numbers[i], lines.hits[i], lines.partly.get(i));
            }
        }
        return both.build(hitsAreCounts && other.hitsAreCounts);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Lines lines
                && hitsAreCounts == lines.hitsAreCounts
                && Arrays.equals(numbers, lines.numbers)
                && Arrays.equals(hits, lines.hits)
                && partly.equals(lines.partly);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(numbers) + Arrays.hashCode(hits);
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(" ");
        for (int i = 0; i < numbers.length; i++) {
            text.add(numbers[i] + ":" + hits[i] + (partly.get(i) ? "*" : ""));
        }
        return text.toString();
    }
}
