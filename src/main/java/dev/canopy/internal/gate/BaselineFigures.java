package dev.canopy.internal.gate;

import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.analysis.change.Baseline;
import dev.canopy.internal.history.Snapshot;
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
        if (!baseline.narrower()) {
            return subject;
        }
        return Subject.ofSlices(subject.slices().stream()
                .filter(slice -> {
                    String oldPath = oldPaths.getOrDefault(slice.path(), slice.path());
                    return oldPath.isEmpty()
                            || !baseline.figures().file(oldPath).isEmpty();
                })
                .toList());
    }

    Counters of(Subject subject) {
        if (scope.target().isPerFile()) {
            return ofFile(
                    oldPaths.getOrDefault(subject.file().path(), subject.file().path()));
        }
        return stored().orElseGet(() -> Counters.sum(
                baseline.figures().snapshot().files().keySet().stream()
                        .filter(this::held)
                        .toList(),
                this::ofFile));
    }

    /** The figure that a snapshot keeps for the whole project, a component or a label. */
    private Optional<Counters> stored() {
        Snapshot snapshot = baseline.figures().snapshot();
        if (scope.target() != Scope.Target.TOTAL
                || !scope.module().isEmpty()
                || !scope.paths().isEmpty()) {
            return Optional.empty();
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
