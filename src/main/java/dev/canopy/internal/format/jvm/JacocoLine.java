package dev.canopy.internal.format.jvm;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.model.FileCoverageBuilder;
import java.util.Collection;

/** What JaCoCo counts on one line. */
record JacocoLine(int number, Counter instructions, Counter branches) {
    JacocoLine plus(JacocoLine other) {
        return new JacocoLine(number, instructions.plus(other.instructions), branches.plus(other.branches));
    }

    /** JaCoCo knows whether a line's instructions ran, but not how often. */
    static JacocoLine sum(Collection<JacocoLine> lines) {
        return lines.stream().reduce(new JacocoLine(0, Counter.EMPTY, Counter.EMPTY), JacocoLine::plus);
    }

    /** Only Kover lists a line without instructions, and it calls it covered. */
    boolean ran() {
        Counter evidence = instructions.isEmpty() ? branches : instructions;
        return evidence.isEmpty() || evidence.covered() > 0;
    }

    /** JaCoCo knows whether a line's instructions ran, but not how often. */
    void addTo(FileCoverageBuilder file) {
        file.lineAtLeast(number, ran() ? 1 : 0, instructions.missed() > 0)
                .withoutHitCounts()
                .count(Metric.INSTRUCTIONS, number, instructions)
                .count(Metric.BRANCHES, number, branches);
    }

    /** Adds a class's lines, and those of its instructions that lie on none, such as Kotlin's checks for null. */
    static void addClass(Collection<JacocoLine> lines, Counter instructions, FileCoverageBuilder unit) {
        lines.forEach(line -> line.addTo(unit));
        Counter onLines = sum(lines).instructions();
        long covered = instructions.covered() - onLines.covered();
        long missed = instructions.missed() - onLines.missed();
        if (!lines.isEmpty() && covered >= 0 && missed >= 0 && covered + missed > 0) {
            unit.count(Metric.INSTRUCTIONS, 0, new Counter(covered, covered + missed));
        }
    }
}
