package dev.canopy.internal.app.step;

import dev.canopy.internal.analysis.AnalysisOptions;
import dev.canopy.internal.load.LoadOptions;
import dev.canopy.internal.project.ProjectFiles;
import dev.canopy.internal.project.RoleRule;
import dev.canopy.internal.project.TrackedFiles;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is measured.
 *
 * @param sourceFolders where to look for sources besides the root
 * @param readsRepository whether the files that git tracks outside the root are sources too
 * @param startedIn the folder without reports from which the root was found; null if it was not looked for
 * @param readsReports false to take every source file as untested
 * @param addsUnreported whether the source files that no report mentions count, at 0%
 * @param estimates whether coverage is mapped onto the files that were edited since the tests ran
 */
public record MeasureOptions(
        Path root,
        List<Path> sourceFolders,
        boolean readsRepository,
        Charset sourceEncoding,
        List<RoleRule> roles,
        @Nullable Path startedIn,
        LoadOptions load,
        AnalysisOptions analysis,
        boolean readsReports,
        boolean addsUnreported,
        boolean estimates) {
    /** The root and the source folders. */
    public List<Path> folders() {
        return Stream.concat(Stream.of(root), sourceFolders.stream()).toList();
    }

    public ProjectFiles openFiles() {
        return new ProjectFiles(
                root,
                sourceFolders,
                readsRepository ? TrackedFiles.around(root) : Optional.empty(),
                sourceEncoding,
                roles);
    }
}
