package dev.canopy.internal.analysis.change;

import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.AnalysedFunction;
import dev.canopy.internal.analysis.Slice;
import dev.canopy.internal.git.FileDiff;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.project.Role;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * A changed file that a report covers.
 *
 * @param changed its coverage on the added and modified lines and statements alone
 * @param counters the figures of {@code changed}; empty if the change has nothing to cover here
 * @param functions those that the change touches, in line order
 */
public record ChangedFile(
        FileDiff diff, AnalysedFile file, FileCoverage changed, Counters counters, List<AnalysedFunction> functions) {
    /** Its changed lines. */
    public Slice slice() {
        return new Slice(file, changed, counters);
    }

    /** The lines that changed, and those that answer for a statement whose later lines did. */
    public Set<Integer> markedLines() {
        Set<Integer> lines = new TreeSet<>(diff.changedLines());
        for (int i = 0; i < changed.lines().size(); i++) {
            lines.add(changed.lines().number(i));
        }
        return lines;
    }

    public String path() {
        return file.path();
    }

    public boolean isProduct() {
        return file.facts().role() == Role.PRODUCT;
    }
}
