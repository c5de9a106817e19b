package dev.canopy.internal.analysis.change;

import dev.canopy.internal.analysis.SnapshotFigures;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.model.FileCoverage;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What this run is compared with.
 *
 * @param name what to call it, such as {@code main at 3f2a91c} or a file's name
 * @param coverage each file's coverage, by path; empty unless the baseline is an export
 * @param narrower whether it left out files that this run counts, so that a gate must leave them out too
 * @param move null unless the baseline's lines are known
 */
public record Baseline(
        String name,
        SnapshotFigures figures,
        Map<String, FileCoverage> coverage,
        boolean narrower,
        @Nullable Move move,
        Caveats caveats) {
    public Baseline(String name, SnapshotFigures figures, Map<String, FileCoverage> coverage) {
        this(name, figures, coverage, false, null, Caveats.NONE);
    }

    /** Whether this run counts code that the baseline could have measured, and did not. */
    public boolean measuredLess() {
        return narrower || !caveats.overlooked().isEmpty();
    }

    /** This baseline as it was measured, with the files that no report has now. */
    public Baseline withUnmeasuredFiles() {
        SnapshotFigures whole = caveats.withUnmeasured();
        return whole == null ? this : new Baseline(name, whole, coverage, narrower, move, caveats);
    }

    public Counters totals() {
        return figures.snapshot().totals();
    }

    /** The untouched lines that ran in the baseline and no longer do. */
    public List<Move.FileRanges> lost() {
        return move == null ? List.of() : move.lost();
    }
}
