package dev.canopy.internal.gate;

import static java.util.Objects.requireNonNull;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.AnalysedFunction;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.analysis.Slice;
import dev.canopy.internal.analysis.UnitGroup;
import dev.canopy.internal.analysis.change.Change;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.LineRange;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a gate judges: a whole scope, a group of files, a file or a function.
 *
 * @param slices the files that it is made of
 * @param function null unless it is one
 * @param group null unless it is one
 */
public record Subject(
        List<Slice> slices,
        Counters counters,
        @Nullable AnalysedFunction function,
        @Nullable Group group) {

    /**
     * A module, a package, a class or a component.
     *
     * @param unit null for a component
     */
    public record Group(String name, @Nullable UnitGroup unit) {}

    /** What a scope holds. Changed scopes need the change. */
    static List<Subject> of(Scope scope, Project project, @Nullable Change change) {
        List<Slice> slices = slices(scope, project);
        return switch (scope.target()) {
            case TOTAL -> together(slices);
            case EACH_MODULE -> ofUnits(slices, UnitGroup.Level.MODULE);
            case EACH_PACKAGE -> ofUnits(slices, UnitGroup.Level.PACKAGE);
            case EACH_CLASS -> ofUnits(slices, UnitGroup.Level.CLASS);
            case EACH_COMPONENT -> ofComponents(slices);
            case EACH_FILE -> slices.stream().map(Subject::ofFile).toList();
            case EACH_FUNCTION ->
                slices.stream()
                        .flatMap(file -> ofFunctions(file, file.file().functions()).stream())
                        .toList();
            case CHANGED_LINES, CHANGED_FILES, CHANGED_FUNCTIONS -> ofChange(scope, slices, requireNonNull(change));
        };
    }

    private static List<Subject> ofChange(Scope scope, List<Slice> slices, Change change) {
        List<Subject> subjects = new ArrayList<>();
        List<Slice> changedLines = new ArrayList<>();
        for (Slice whole : slices) {
            change.file(whole.path()).ifPresent(file -> {
                switch (scope.target()) {
                    case CHANGED_FILES -> subjects.add(ofFile(whole));
                    case CHANGED_FUNCTIONS -> subjects.addAll(ofFunctions(whole, file.functions()));
                    default ->
                        file.slice().under(scope.label()).flatMap(scope::partOf).ifPresent(changedLines::add);
                }
            });
        }
        return changedLines.isEmpty() ? subjects : together(changedLines);
    }

    private static List<Subject> together(List<Slice> slices) {
        return slices.isEmpty() ? List.of() : List.of(ofSlices(slices));
    }

    private static List<Subject> ofUnits(List<Slice> slices, UnitGroup.Level level) {
        return UnitGroup.of(slices, level).stream()
                .map(unit -> new Subject(unit.slices(), unit.counters(), null, new Group(unit.name(), unit)))
                .toList();
    }

    private static List<Subject> ofComponents(List<Slice> slices) {
        Map<String, List<Slice>> byName = new TreeMap<>();
        for (Slice slice : slices) {
            slice.file()
                    .components()
                    .forEach(name ->
                            byName.computeIfAbsent(name, _ -> new ArrayList<>()).add(slice));
        }
        List<Subject> subjects = new ArrayList<>();
        byName.forEach((name, files) ->
                subjects.add(new Subject(files, Counters.sum(files, Slice::counters), null, new Group(name, null))));
        return subjects;
    }

    /** The same subject, made of other slices. */
    Subject reducedTo(List<Slice> others) {
        return new Subject(others, Counters.sum(others, Slice::counters), null, group);
    }

    static Subject ofSlices(List<Slice> slices) {
        return new Subject(slices, Counters.sum(slices, Slice::counters), null, null);
    }

    /** The files of a scope, changed or not. */
    static List<Slice> slices(Scope scope, Project project) {
        return Slice.of(project, scope.component(), scope.label()).stream()
                .flatMap(slice -> scope.partOf(slice).stream())
                .toList();
    }

    static List<Subject> ofFunctions(Slice file, List<AnalysedFunction> functions) {
        return functions.stream()
                .map(function -> new Subject(List.of(file), file.counters(), function, null))
                .toList();
    }

    private static Subject ofFile(Slice file) {
        return new Subject(List.of(file), file.counters(), null, null);
    }

    /** The file that it is, or that its function lies in. */
    public Slice file() {
        return slices.getFirst();
    }

    Counter counter(Metric metric) {
        if (function == null) {
            return counters.get(metric);
        }
        FileCoverage coverage = file().coverage();
        if ((metric == Metric.LINES || metric == Metric.BRANCHES)
                && coverage.equals(file().file().coverage())) {
            return metric == Metric.LINES ? function.lines() : function.branches();
        }
        LineRange extent = file().file().extentOf(function);
        return coverage.retain(extent::contains).counters().get(metric);
    }
}
