package dev.canopy.internal.app.step;

import dev.canopy.internal.analysis.change.Change;
import dev.canopy.internal.analysis.change.ChangeAnalyser;
import dev.canopy.internal.git.FileDiff;
import dev.canopy.internal.git.RequestHead;
import dev.canopy.internal.load.Filters;
import dev.canopy.internal.load.UnreportedSources;
import dev.canopy.internal.project.ProjectFiles;
import dev.canopy.internal.project.SourceFile;
import dev.canopy.internal.syntax.SourceAnalysis;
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

        return ChangeAnalyser.of(
                        name, files, measurement.project(), unreported.and(path -> mayRun(measurement.files(), path)))
                .seenAt(head);
    }

    /** No test could ever cover a file of types alone. */
    private static boolean mayRun(ProjectFiles project, String path) {
        return project.find(path)
                .flatMap(SourceFile::read)
                .map(text -> SourceAnalysis.ofFile(path, text).executableLines().length > 0)
                .orElse(true);
    }
}
