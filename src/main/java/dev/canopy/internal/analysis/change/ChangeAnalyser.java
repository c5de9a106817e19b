package dev.canopy.internal.analysis.change;

import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.AnalysedFunction;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.git.FileDiff;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.LineRange;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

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

        return new Change(base, files, Counters.sum(files, ChangedFile::counters), unreported);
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
        FileCoverage changed = file.coverage().withoutCarriedLabels().retain(diff.changedLines()::contains);
        List<AnalysedFunction> touched = file.functions().stream()
                .filter(function -> function.line() > 0 && diff.touches(file.extentOf(function)))
                .toList();
        return new ChangedFile(diff, file, changed, changed.counters(), touched);
    }
}
