package dev.canopy.internal.analysis;

import dev.canopy.api.Counter;
import dev.canopy.internal.load.LeftOut;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.LineRange;
import java.util.ArrayList;
import java.util.List;

/** Lists the lines that a report says were excluded. They were never counted, so no figure changes. */
final class ProducerExclusions {
    private ProducerExclusions() {}

    /** Leaves out the lines that another report measured, and those that are listed already. */
    static List<LeftOut> of(FileCoverage coverage, List<LeftOut> listed) {
        List<LineRange> ranges = new ArrayList<>();
        for (int line : coverage.origin().excluded()) {
            if (coverage.lines().indexOf(line) >= 0 || isListed(line, listed)) {
                continue;
            }
            // The report passes over blank lines, which must not cut a block into pieces.
            int last = ranges.size() - 1;
            if (last >= 0
                    && coverage.lines().counter(ranges.get(last).last(), line).isEmpty()) {
                ranges.set(last, new LineRange(ranges.get(last).first(), line));
            } else {
                ranges.add(new LineRange(line, line));
            }
        }
        return ranges.stream()
                .map(range -> LeftOut.lines(coverage.path(), range, Counter.EMPTY, LeftOut.PRODUCER, ""))
                .toList();
    }

    private static boolean isListed(int line, List<LeftOut> listed) {
        return listed.stream()
                .anyMatch(entry -> entry.lines() != null && entry.lines().contains(line));
    }
}
