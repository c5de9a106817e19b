package dev.canopy.internal.analysis.change;

import dev.canopy.internal.analysis.SnapshotFigures;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.model.FileCoverage;
import java.util.Map;

/**
 * What this run is compared with.
 *
 * @param name what to call it, such as {@code main at 3f2a91c} or a file's name
 * @param coverage each file's lines, by path; empty unless the baseline is an export
 */
public record Baseline(String name, SnapshotFigures figures, Map<String, FileCoverage> coverage) {
    public Counters totals() {
        return figures.snapshot().totals();
    }
}
