package dev.canopy.internal.format.reader;

import dev.canopy.internal.format.input.Numbers;
import dev.canopy.internal.model.FileCoverageBuilder;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The statements or blocks of one file, kept until all are known and each line can be marked. */
final class LineRanges {
    private record Range(int first, int last, long hits) {}

    private final List<Range> ranges = new ArrayList<>();
    private int lowest = Integer.MAX_VALUE;

    void add(int first, int last, long hits) {
        ranges.add(new Range(Numbers.line(first), Numbers.line(last), hits));
        lowest = Math.min(lowest, first);
    }

    void addTo(FileCoverageBuilder file) {
        BitSet missed = new BitSet();
        for (Range range : ranges) {
            if (range.hits() == 0) {
                missed.set(range.first() - lowest, range.last() - lowest + 1);
            }
        }
        for (Range range : ranges) {
            for (int line = range.first(); line <= range.last(); line++) {
                file.lineAtLeast(line, range.hits(), missed.get(line - lowest));
            }
        }
    }
}
