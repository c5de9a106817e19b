package dev.canopy.internal.format.reader;

import dev.canopy.internal.model.FileCoverage;
import org.jspecify.annotations.Nullable;

/**
 * One file's coverage in a reader's own form, which adds up faster than {@link FileCoverage} merges. Adding first and
 * building once must give what building each and merging them would.
 */
public interface DeferredCoverage {
    /** The file's path, lines, branches and functions. Its hit counts mean nothing. */
    FileCoverage outline();

    /** The sum of both; null if the other is not of this very form. */
    @Nullable
    DeferredCoverage plus(DeferredCoverage other);

    FileCoverage build();

    /** For coverage that is already built. */
    static DeferredCoverage of(FileCoverage coverage) {
        return new BuiltCoverage(coverage);
    }
}
