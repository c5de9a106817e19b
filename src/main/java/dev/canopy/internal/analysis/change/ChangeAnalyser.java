package dev.canopy.internal.analysis.change;

import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.AnalysedFunction;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.git.FileDiff;
import dev.canopy.internal.git.Hunk;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.FileCoverageBuilder;
import dev.canopy.internal.model.LineRange;
import dev.canopy.internal.project.SourceFile;
import dev.canopy.internal.syntax.SourceAnalysis;
import dev.canopy.internal.syntax.directive.IgnoredRange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out the coverage of a change. */
public final class ChangeAnalyser {
    private ChangeAnalyser() {}

    /**
     * Counts the changed lines.
     *
     * @param needsCoverage whether a changed file that no report covers is worth naming
     */
    public static Change of(String base, List<FileDiff> diffs, Project project, Predicate<String> needsCoverage) {

        List<ChangedFile> files = new ArrayList<>();
        List<String> unreported = new ArrayList<>();
        for (FileDiff diff : diffs.stream()
                .filter(diff -> !diff.isDeleted())
                .sorted(Comparator.comparing(FileDiff::path))
                .toList()) {
            Optional<AnalysedFile> file = project.file(diff.path());
            if (file.isPresent()) {
                files.add(changedFile(diff, file.get()));
            } else if (!diff.changedLines().isEmpty() && needsCoverage.test(diff.path())) {
                unreported.add(diff.path());
            }
        }

        return new Change(
                base,
                files,
                Counters.sum(files, ChangedFile::counters),
                unreported,
                unplacedAmong(withoutReport(files, unreported), project),
                null);
    }

    /** Joins only neighbours, so that a range never takes in a line that the change left alone. */
    public static List<LineRange> runs(int[] lines) {
        List<LineRange> runs = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= lines.length; i++) {
            if (i == lines.length || lines[i] != lines[i - 1] + 1) {
                runs.add(new LineRange(lines[start], lines[i - 1]));
                start = i;
            }
        }
        return runs;
    }

    private static ChangedFile changedFile(FileDiff diff, AnalysedFile file) {
        FileCoverage changed = changedCoverage(diff, file);
        List<AnalysedFunction> touched = file.functions().stream()
                .filter(function -> function.line() > 0 && diff.touches(file.extentOf(function)))
                .toList();
        return new ChangedFile(diff, file, changed, changed.counters(), touched);
    }

    private static FileCoverage changedCoverage(FileDiff diff, AnalysedFile file) {
        boolean carried = file.coverage().origin().carried();
        SourceAnalysis source = Optional.ofNullable(file.source())
                .filter(found -> !diff.hunks().isEmpty() && (carried || !diff.isNew()))
                .flatMap(SourceFile::read)
                .map(text -> SourceAnalysis.ofFile(file.path(), text))
                .orElse(null);
        FileCoverage coverage =
                carried ? neverRun(diff, file.path(), source) : file.coverage().withoutCarriedLabels();
        return coverage.retain(new ChangedStatements(diff, coverage, source).lines()::contains);
    }

    /** Coverage that was carried forward describes an earlier text, and no test has run this one. */
    private static FileCoverage neverRun(FileDiff diff, String path, @Nullable SourceAnalysis source) {
        FileCoverageBuilder missed = new FileCoverageBuilder(path);
        if (source != null) {
            List<IgnoredRange> ignored = source.directives(false).ignores().stream()
                    .filter(range -> range.reach() != IgnoredRange.Reach.BRANCHES)
                    .toList();
            Arrays.stream(source.executableLines())
                    .filter(line ->
                            ignored.stream().noneMatch(range -> range.firstLine() <= line && line <= range.lastLine()))
                    .forEach(line -> missed.line(line, 0));
        } else {
            diff.hunks().stream()
                    .flatMap(hunk -> hunk.lines().stream())
                    .filter(line -> line.kind() == Hunk.LineKind.ADDED && EditMapping.looksLikeCode(line.text()))
                    .forEach(line -> missed.line(line.newNumber(), 0));
        }
        return missed.build();
    }

    /** Whether a report's file that has no source may be the changed one. With no source anywhere, a name is enough. */
    private static boolean mayBeUnplaced(String path, List<String> unplaced, boolean nonePlaced) {
        return unplaced.stream()
                .anyMatch(other -> ("/" + path).endsWith("/" + other)
                        || other.endsWith("/" + path)
                        || (nonePlaced && Text.lastName(other).equals(Text.lastName(path))));
    }

    private static List<String> unplacedAmong(List<String> paths, Project project) {
        List<String> unplaced = project.files().stream()
                .filter(file -> file.source() == null)
                .map(file -> file.path().replaceFirst("^unplaced/", ""))
                .toList();
        boolean nonePlaced = project.files().stream()
                .allMatch(file -> file.source() == null || file.facts().unreported());
        return paths.stream()
                .filter(path -> mayBeUnplaced(path, unplaced, nonePlaced))
                .toList();
    }

    /** With {@code --all}, a file that no report covers is among the project's files. */
    private static List<String> withoutReport(List<ChangedFile> files, List<String> unreported) {
        Stream<String> added = files.stream()
                .filter(file ->
                        file.file().facts().unreported() && !file.counters().isEmpty())
                .map(ChangedFile::path);
        return Stream.concat(unreported.stream(), added).toList();
    }
}
