package dev.canopy.internal.app.step;

import dev.canopy.internal.analysis.change.Change;
import dev.canopy.internal.analysis.change.ChangeAnalyser;
import dev.canopy.internal.git.FileDiff;
import dev.canopy.internal.git.RequestHead;
import dev.canopy.internal.load.Filters;
import dev.canopy.internal.load.UnreportedSources;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The change under review, before any coverage is laid on it.
 *
 * @param name what it is counted from, as the user knows it
 * @param mergeBase empty for a patch
 * @param head null unless the tests ran on a merge of the pull request and its target
 */
public record Diff(
        String name,
        String mergeBase,
        List<FileDiff> files,
        @Nullable RequestHead head) {
    public Diff(String name, String mergeBase, List<FileDiff> files) {
        this(name, mergeBase, files, null);
    }

    Diff seenAt(RequestHead requestHead) {
        return new Diff(name, mergeBase, files, requestHead);
    }

    public Change withCoverage(Measurement measurement, Filters filters) {
        Predicate<String> unreported = UnreportedSources.among(measurement.files(), measurement.reported(), filters);

        return ChangeAnalyser.of(name, files, measurement.project(), unreported).seenAt(head);
    }
}
