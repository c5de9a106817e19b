package dev.canopy.internal.analysis.change;

import dev.canopy.internal.analysis.SnapshotFigures;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Why a comparison with a baseline is less than like for like.
 *
 * @param doubts clauses such as "the baseline, main at 3f2a91c, had 1 failed test"
 * @param unmeasured the files that the baseline had and that still have code, but are in no report now; sorted. The
 *     baseline's figures are without them.
 * @param withUnmeasured those figures with them; null if there are none, or the scopes differ
 * @param overlooked the unchanged files whose report the baseline probably lost, so that a gate must leave them out too
 */
public record Caveats(
        List<String> doubts,
        List<String> unmeasured,
        @Nullable SnapshotFigures withUnmeasured,
        Set<String> overlooked) {
    public static final Caveats NONE = new Caveats(List.of(), List.of(), null, Set.of());
}
