package dev.canopy.internal.app.step;

import dev.canopy.internal.analysis.change.Change;
import dev.canopy.internal.analysis.change.ChangeAnalyser;
import dev.canopy.internal.git.FileDiff;
import dev.canopy.internal.load.Filters;
import dev.canopy.internal.load.UnreportedSources;
import java.util.List;
import java.util.function.Predicate;

/**
 * The change under review, before any coverage is laid on it.
 *
 * @param name what it is counted from, as the user knows it
 * @param mergeBase empty for a patch
 */
public record Diff(String name, String mergeBase, List<FileDiff> files) {
    public Change withCoverage(Measurement measurement, Filters filters) {
        Predicate<String> unreported = UnreportedSources.among(measurement.files(), measurement.reported(), filters);

        return ChangeAnalyser.of(name, files, measurement.project(), unreported);
    }
}
