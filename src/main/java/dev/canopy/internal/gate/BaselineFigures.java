package dev.canopy.internal.gate;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.analysis.Slice;
import dev.canopy.internal.analysis.UnitGroup;
import dev.canopy.internal.analysis.change.Baseline;
import dev.canopy.internal.history.Snapshot;
import dev.canopy.internal.history.UnitKey;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.model.FileCoverage;
import java.util.Map;
import java.util.Optional;

/** Finds the baseline's figure for what a gate judges. */
record BaselineFigures(Baseline baseline, Scope scope, Project project, Map<String, String> oldPaths) {
    /** Whether the baseline is detailed enough for the scope. */
    boolean suffice() {
        return stored().isPresent()
                || (scope.label().isEmpty()
                        ? baseline.figures().hasFiles()
                        : !baseline.coverage().isEmpty());
    }

    /** A baseline that left files out says nothing about them, so they go; but a file that the change adds is new to any baseline. */
    Subject comparablePartOf(Subject subject) {
        if (!baseline.measuredLess()) {
            return subject;
        }
        return subject.reducedTo(subject.slices().stream()
                .filter(slice -> isComparable(slice.path()))
                .toList());
    }

    private boolean isComparable(String path) {
        if (!baseline.narrower()) {
            return !baseline.caveats().overlooked().contains(path);
        }
        String oldPath = oldPaths.getOrDefault(path, path);
        return oldPath.isEmpty() || !baseline.figures().file(oldPath).isEmpty();
    }

    /**
     * A lost shard of poorly covered files would hide a fall, and a file that drops out with its only test is one. So the
     * figure is taken with and without the files that are no longer measured, and the higher one stands.
     */
    Counter of(Subject subject, Metric metric) {
        Counter without = of(subject).get(metric);
        Counter with = new BaselineFigures(baseline.withUnmeasuredFiles(), scope, project, oldPaths)
                .of(subject)
                .get(metric);
        return without.isEmpty() || (!with.isEmpty() && with.ratio() > without.ratio()) ? with : without;
    }

    private Counters of(Subject subject) {
        if (scope.target().isPerFile()) {
            return ofFile(
                    oldPaths.getOrDefault(subject.file().path(), subject.file().path()));
        }
        Subject.Group group = subject.group();
        if (group != null) {
            return storedFor(group).orElseGet(() -> ofFilesOf(subject));
        }
        return stored().orElseGet(() -> Counters.sum(
                baseline.figures().snapshot().files().keySet().stream()
                        .filter(this::held)
                        .toList(),
                this::ofFile));
    }

    /** A snapshot keeps a group's whole figure, which is of no use where the gate judges only some of it. */
    private Optional<Counters> storedFor(Subject.Group group) {
        Snapshot snapshot = baseline.figures().snapshot();
        UnitGroup unit = group.unit();
        boolean narrowed = !scope.label().isEmpty()
                || !scope.component().isEmpty()
                || !scope.paths().isEmpty()
                || (unit == null && !scope.module().isEmpty());
        if (narrowed) {
            return Optional.empty();
        }
        return Optional.ofNullable(
                unit == null
                        ? snapshot.components().get(group.name())
                        : snapshot.units().get(unit.key()));
    }

    /** What its files had then. That says nothing of a class that shares its file. */
    private Counters ofFilesOf(Subject subject) {
        return subject.slices().stream().anyMatch(Slice::isPartOfFile)
                ? Counters.EMPTY
                : Counters.sum(subject.slices(), slice -> ofFile(oldPaths.getOrDefault(slice.path(), slice.path())));
    }

    /** The figure that a snapshot keeps for the whole project, a module, a component or a label. */
    private Optional<Counters> stored() {
        Snapshot snapshot = baseline.figures().snapshot();
        if (scope.target() != Scope.Target.TOTAL || !scope.paths().isEmpty()) {
            return Optional.empty();
        }
        if (!scope.module().isEmpty()) {
            return Optional.ofNullable(snapshot.units().get(UnitKey.ofModule(scope.module())))
                    .filter(whole ->
                            scope.label().isEmpty() && scope.component().isEmpty());
        }
        if (scope.label().isEmpty()) {
            return Optional.ofNullable(
                    scope.component().isEmpty()
                            ? snapshot.totals()
                            : snapshot.components().get(scope.component()));
        }
        return Optional.ofNullable(
                scope.component().isEmpty() ? snapshot.labels().get(scope.label()) : null);
    }

    /** Only its path can place a file that is gone. */
    private boolean held(String path) {
        return project.file(path)
                .map(scope::holds)
                .orElse(scope.component().isEmpty() && scope.module().isEmpty() && scope.holdsPath(path));
    }

    private Counters ofFile(String path) {
        if (scope.label().isEmpty()) {
            return baseline.figures().file(path);
        }
        return Optional.ofNullable(baseline.coverage().get(path))
                .map(file -> file.labels().get(scope.label()))
                .map(FileCoverage::counters)
                .orElse(Counters.EMPTY);
    }
}
