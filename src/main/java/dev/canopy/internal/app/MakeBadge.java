package dev.canopy.internal.app;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.analysis.Slice;
import dev.canopy.internal.analysis.SnapshotFigures;
import dev.canopy.internal.analysis.UnitGroup;
import dev.canopy.internal.analysis.change.Change;
import dev.canopy.internal.history.Snapshot;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.site.badge.Badge;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Works out what one badge shows.
 *
 * @param label the words that the user asked for with a flag; those of canopy.yml name only the headline figure's badge
 */
public record MakeBadge(Assessment assessment, Optional<String> label) {
    /** The part of the project that a badge is about. Each name is empty for all. */
    public record Subject(String component, String module, String label) {
        public List<String> names() {
            return Stream.of(component, module, label)
                    .filter(name -> !name.isEmpty())
                    .toList();
        }
    }

    public Badge ofPatch() {
        Change change = assessment
                .change()
                .orElseThrow(() -> new Refusal(
                        ErrorCode.NO_CHANGE, "--metric patch needs a change: pass --base REF or --patch FILE"));
        return new Badge(label.orElse(Badge.PATCH_LABEL), change.totals().lines());
    }

    /** With no metric it shows the headline figure. */
    public Badge ofMetric(Optional<Metric> chosen, Subject subject, boolean withTrend) {
        Metric metric = chosen.orElseGet(assessment::headline);
        String names = String.join(" ", subject.names());
        Counter counter = countersOf(subject).get(metric);
        if (counter.isEmpty()) {
            throw new Refusal(
                    ErrorCode.UNMEASURABLE,
                    "no report carries " + metric.key() + " for " + (names.isEmpty() ? "this project" : names),
                    "choose another --metric");
        }
        String words = (names + " " + chosen.map(Badge::labelOf).orElse(Badge.HEADLINE_LABEL)).strip();
        boolean isHeadline = names.isEmpty() && metric == assessment.headline();
        Optional<String> named = isHeadline
                ? Optional.ofNullable(assessment.options().site().badges().label())
                : label;
        return new Badge(named.orElse(words), counter, withTrend ? trendOf(metric, subject) : List.of());
    }

    private Counters countersOf(Subject subject) {
        Project project = assessment.project();
        requireKnown("component", subject.component(), project.components().keySet(), "name components in canopy.yml");
        requireKnown("label", subject.label(), project.labels().keySet(), "pass --label NAME=REPORT");
        List<Slice> slices = Slice.of(project, subject.component(), subject.label());
        if (subject.module().isEmpty()) {
            return Counters.sum(slices, Slice::counters);
        }
        List<String> modules = UnitGroup.of(Slice.of(project, "", ""), UnitGroup.Level.MODULE).stream()
                .map(module -> module.unit().module())
                .filter(name -> !name.isEmpty())
                .toList();
        requireKnown(
                "module",
                subject.module(),
                modules,
                "neither the reports nor the build name any; name components in canopy.yml");
        return moduleIn(slices, subject.module()).map(UnitGroup::counters).orElse(Counters.EMPTY);
    }

    private static Optional<UnitGroup> moduleIn(List<Slice> slices, String name) {
        return UnitGroup.of(slices, UnitGroup.Level.MODULE).stream()
                .filter(module -> module.name().equals(name))
                .findFirst();
    }

    private static void requireKnown(String kind, String name, Collection<String> known, String remedyForNone) {
        if (!name.isEmpty() && !known.contains(name)) {
            throw new Refusal(
                    ErrorCode.UNKNOWN_NAME,
                    "no " + kind + " called " + name + " has files",
                    known.isEmpty() ? remedyForNone : "choose from " + String.join(", ", known));
        }
    }

    private List<Counter> trendOf(Metric metric, Subject subject) {
        if (subject.names().size() > 1) {
            throw new Refusal(
                    ErrorCode.USAGE,
                    "the history has no figures for " + String.join(" together with ", subject.names()),
                    "leave out --trend, or pass only one of the --only flags");
        }
        if (!subject.module().isEmpty()) {
            UnitGroup module = moduleIn(Slice.of(assessment.project(), "", ""), subject.module())
                    .orElseThrow();
            return assessment.trend().unit(module).stream()
                    .map(point -> point.counters().get(metric))
                    .toList();
        }
        return assessment.trend().recent().stream()
                .map(figures -> countersThen(figures, subject).get(metric))
                .toList();
    }

    private static Counters countersThen(SnapshotFigures figures, Subject subject) {
        Snapshot snapshot = figures.snapshot();
        if (!subject.component().isEmpty()) {
            return snapshot.components().getOrDefault(subject.component(), Counters.EMPTY);
        }
        return subject.label().isEmpty()
                ? snapshot.totals()
                : snapshot.labels().getOrDefault(subject.label(), Counters.EMPTY);
    }
}
