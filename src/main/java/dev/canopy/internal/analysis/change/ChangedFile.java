package dev.canopy.internal.analysis.change;

import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.AnalysedFunction;
import dev.canopy.internal.analysis.Slice;
import dev.canopy.internal.git.FileDiff;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.project.Role;
import java.util.List;

/**
 * A changed file that a report covers.
 *
 * @param changed its coverage on the added and modified lines alone
 * @param counters the figures of {@code changed}; empty if the change has nothing to cover here
 * @param functions those that the change touches, in line order
 */
public record ChangedFile(
        FileDiff diff, AnalysedFile file, FileCoverage changed, Counters counters, List<AnalysedFunction> functions) {
    /** Its changed lines. */
    public Slice slice() {
        return new Slice(file, changed, counters);
    }

    public String path() {
        return file.path();
    }

    public boolean isProduct() {
        return file.facts().role() == Role.PRODUCT;
    }
}
