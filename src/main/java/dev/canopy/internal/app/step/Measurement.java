package dev.canopy.internal.app.step;

import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.load.LeftOut;
import dev.canopy.internal.load.LoadedCoverage;
import dev.canopy.internal.project.ProjectFiles;
import dev.canopy.internal.project.SourceFile;
import dev.canopy.internal.syntax.SourceAnalysis;
import dev.canopy.internal.syntax.directive.IgnoredRange;
import java.util.Arrays;
import java.util.BitSet;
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

    /** The {@link #unmeasured} files that still have code. Many producers pass over a file that has nothing to cover. */
    List<String> lost(Collection<String> paths) {
        return unmeasured(paths).stream().filter(this::mayHaveCode).toList();
    }

    private boolean mayHaveCode(String path) {
        return files.find(path)
                .flatMap(SourceFile::read)
                .map(text -> hasCode(SourceAnalysis.ofFile(path, text)))
                .orElse(true);
    }

    /** The producer obeys its own ignore comments, whether or not Canopy is told to. */
    private static boolean hasCode(SourceAnalysis source) {
        BitSet lines =
                source.parsed() ? new BitSet() : (BitSet) source.codeLines().clone();
        Arrays.stream(source.executableLines()).forEach(lines::set);
        List<IgnoredRange> ignored = source.directives(true).ignores().stream()
                .filter(range -> range.reach() != IgnoredRange.Reach.BRANCHES)
                .toList();
        return lines.stream()
                .anyMatch(line ->
                        ignored.stream().noneMatch(range -> range.firstLine() <= line && line <= range.lastLine()));
    }
}
