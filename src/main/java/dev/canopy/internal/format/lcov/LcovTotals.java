package dev.canopy.internal.format.lcov;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.format.input.Numbers;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.FileCoverageBuilder;
import java.util.HashMap;
import java.util.Map;

/** A section's own totals, such as {@code LF} and {@code LH}. They count only where no record lists what they count. */
final class LcovTotals {
    private final Map<String, String> byKind = new HashMap<>();

    void put(String kind, String count) {
        byKind.put(kind, count);
    }

    /** For a section that lists no lines, as {@code llvm-cov export --summary-only} writes it. */
    void addAllTo(FileCoverageBuilder file) {
        file.countOnly(Metric.LINES, counter("L"))
                .countOnly(Metric.BRANCHES, counter("BR"))
                .countOnly(Metric.FUNCTIONS, counter("FN"))
                .countOnly(Metric.CONDITIONS, counter("MC"));
    }

    /** For a section that lists lines but no functions, as Bun writes it. */
    void addFunctionsTo(FileCoverageBuilder file) {
        file.count(Metric.FUNCTIONS, 0, counter("FN"));
    }

    private Counter counter(String prefix) {
        String hit = byKind.get(prefix + "H");
        String found = byKind.get(prefix + "F");
        if (hit == null || found == null || Numbers.count(found) == 0) {
            return Counter.EMPTY;
        }
        return Numbers.counter(Numbers.count(hit), Numbers.count(found));
    }

    /** Whether any of a file's figures came from totals, which do not add up from one shard to the next. */
    static boolean countIn(FileCoverage file) {
        return !file.countsOnly().isEmpty() || !file.probes(Metric.FUNCTIONS).isEmpty();
    }
}
