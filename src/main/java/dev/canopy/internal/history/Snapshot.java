package dev.canopy.internal.history;

import dev.canopy.internal.git.Revision;
import dev.canopy.internal.model.Counters;
import java.util.List;
import java.util.Map;

/**
 * One run's figures, as the archive keeps them.
 *
 * @param sourceLines the length of the sources that were found
 * @param risks the functions with the highest CRAP, worst first
 * @param files by path; empty if the snapshot was thinned, imported, or read only as far as its totals
 */
public record Snapshot(
        Revision revision,
        Counters totals,
        int fileCount,
        long sourceLines,
        Map<String, Counters> components,
        Map<String, Counters> labels,
        List<FunctionRisk> risks,
        Map<String, Counters> files) {

    /** A function that was among the riskiest; its coverage runs from 0 to 1. */
    public record FunctionRisk(String path, String name, int line, int complexity, double coverage, double crap) {}

    public Snapshot withoutFiles() {
        return new Snapshot(revision, totals, fileCount, sourceLines, components, labels, risks, Map.of());
    }
}
