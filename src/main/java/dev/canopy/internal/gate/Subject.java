package dev.canopy.internal.gate;

import static java.util.Objects.requireNonNull;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.AnalysedFunction;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.analysis.Slice;
import dev.canopy.internal.analysis.change.Change;
import dev.canopy.internal.analysis.change.ChangedFile;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.LineRange;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a gate judges: a whole scope, a file or a function.
 *
 * @param slices the files that it is made of
 * @param function null unless it is one
 */
public record Subject(
        List<Slice> slices, Counters counters, @Nullable AnalysedFunction function) {
    /** What a scope holds. Changed scopes need the change. */
    static List<Subject> of(Scope scope, Project project, @Nullable Change change) {
        List<Subject> subjects = new ArrayList<>();
        List<Slice> together = new ArrayList<>();
        for (Slice whole : slices(scope, project)) {
            Optional<ChangedFile> changed =
                    scope.target().needsChange() ? requireNonNull(change).file(whole.path()) : Optional.empty();
            switch (scope.target()) {
                case TOTAL -> together.add(whole);
                case CHANGED_LINES ->
                    changed.flatMap(file -> file.slice().under(scope.label())).ifPresent(together::add);
                case EACH_FILE -> subjects.add(ofFile(whole));
                case CHANGED_FILES -> changed.ifPresent(file -> subjects.add(ofFile(whole)));
                case EACH_FUNCTION ->
                    subjects.addAll(ofFunctions(whole, whole.file().functions()));
                case CHANGED_FUNCTIONS ->
                    changed.ifPresent(file -> subjects.addAll(ofFunctions(whole, file.functions())));
            }
        }
        return together.isEmpty() ? subjects : List.of(ofSlices(together));
    }

    static Subject ofSlices(List<Slice> slices) {
        return new Subject(slices, Counters.sum(slices, Slice::counters), null);
    }

    /** The files of a scope, changed or not. */
    static List<Slice> slices(Scope scope, Project project) {
        return Slice.of(project, scope.component(), scope.label()).stream()
                .filter(slice -> scope.holds(slice.file()))
                .toList();
    }

    static List<Subject> ofFunctions(Slice file, List<AnalysedFunction> functions) {
        return functions.stream()
                .map(function -> new Subject(List.of(file), file.counters(), function))
                .toList();
    }

    private static Subject ofFile(Slice file) {
        return new Subject(List.of(file), file.counters(), null);
    }

    /** The file that it is, or that its function lies in. */
    public Slice file() {
        return slices.get(0);
    }

    Counter counter(Metric metric) {
        if (function == null) {
            return counters.get(metric);
        }
        FileCoverage coverage = file().coverage();
        if (metric == Metric.LINES && coverage.equals(file().file().coverage())) {
            return function.lines();
        }
        LineRange extent = file().file().extentOf(function);
        return coverage.retain(extent::contains).counters().get(metric);
    }
}
