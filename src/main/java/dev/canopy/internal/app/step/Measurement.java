package dev.canopy.internal.app.step;

import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.load.LeftOut;
import dev.canopy.internal.load.LoadedCoverage;
import dev.canopy.internal.project.ProjectFiles;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A project's coverage, as it was read and as it counts.
 *
 * @param reported the merged reports on today's sources, before ignored lines go and unreported files come
 */
public record Measurement(ProjectFiles files, LoadedCoverage reported, Project project) {
    /** Those of some paths that are still there, but that no report mentions and no setting or comment leaves out. */
    List<String> unmeasured(Collection<String> paths) {
        Set<String> accountedFor = new HashSet<>(LeftOut.paths(project.leftOut(), LeftOut.Kind.FILE));
        accountedFor.addAll(reported.nothingToCover());
        reported.files().forEach(file -> accountedFor.add(file.path()));
        return paths.stream()
                .filter(path -> !accountedFor.contains(path)
                        && project.file(path).isEmpty()
                        && files.find(path).isPresent())
                .sorted()
                .toList();
    }
}
