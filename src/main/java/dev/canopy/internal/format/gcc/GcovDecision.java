package dev.canopy.internal.format.gcc;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.model.FileCoverageBuilder;
import dev.canopy.internal.model.Probe;
import java.util.List;

/**
 * An MC/DC decision. GCC counts both outcomes of each condition.
 *
 * @param neverTrue the indexes of the conditions that never decided the result by being true
 * @param neverFalse likewise, by being false
 */
record GcovDecision(int conditions, List<Integer> neverTrue, List<Integer> neverFalse) {
    /** GCC measures at most 64 conditions in a decision. */
    static int conditionsOf(long outcomes) {
        return (int) Math.min(Long.SIZE, outcomes / 2);
    }

    Counter counter() {
        return new Counter(2L * conditions - missedOf(neverTrue) - missedOf(neverFalse), 2L * conditions);
    }

    private long missedOf(List<Integer> indexes) {
        return indexes.stream().filter(index -> index < conditions).distinct().count();
    }

    /** The position is the decision's among those of its line. */
    void addTo(FileCoverageBuilder file, int line, int position) {
        for (int i = 0; i < conditions; i++) {
            for (boolean outcome : List.of(true, false)) {
                long id = Probe.id(position, 2 * i + (outcome ? 0 : 1));
                long hits = (outcome ? neverTrue : neverFalse).contains(i) ? 0 : 1;
                Probe probe = new Probe(id, hits, 1, null, "condition " + (i + 1) + " is " + outcome);
                file.probe(Metric.CONDITIONS, line, GcovCoverage.POSITIONS, probe);
            }
        }
    }
}
