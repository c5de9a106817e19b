package dev.canopy.internal.format.jvm;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.model.FileCoverageBuilder;

/** What JaCoCo counts on one line. */
record JacocoLine(int number, Counter instructions, Counter branches) {
    JacocoLine plus(JacocoLine other) {
        return new JacocoLine(number, instructions.plus(other.instructions), branches.plus(other.branches));
    }

    /** JaCoCo knows whether a line's instructions ran, but not how often. */
    void addTo(FileCoverageBuilder file) {
        // Only Kover lists a line without instructions, and it calls it covered.
        Counter evidence = instructions.isEmpty() ? branches : instructions;
        boolean ran = evidence.isEmpty() || evidence.covered() > 0;
        file.lineAtLeast(number, ran ? 1 : 0, instructions.missed() > 0)
                .withoutHitCounts()
                .count(Metric.INSTRUCTIONS, number, instructions)
                .count(Metric.BRANCHES, number, branches);
    }
}
