package dev.canopy.internal.app;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.SnapshotFigures;
import dev.canopy.internal.analysis.change.Change;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.site.badge.Badge;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Works out what one badge shows.
 *
 * @param label the words that the user asked for with a flag; those of canopy.yml name only the headline figure's badge
 */
public record MakeBadge(Assessment assessment, Optional<String> label) {
    public Badge ofPatch() {
        Change change = assessment
                .change()
                .orElseThrow(() -> new Refusal(
                        ErrorCode.NO_CHANGE, "--metric patch needs a change: pass --base REF or --patch FILE"));
        return new Badge(label.orElse(Badge.PATCH_LABEL), change.totals().lines());
    }

    /** With no metric it shows the headline figure, and with no component the project. */
    public Badge ofMetric(Optional<Metric> chosen, Optional<String> component, boolean withTrend) {
        Metric metric = chosen.orElseGet(assessment::headline);
        Counter counter = component
                .map(this::countersOf)
                .orElse(assessment.project().totals())
                .get(metric);
        if (counter.isEmpty()) {
            throw new Refusal(
                    ErrorCode.UNMEASURABLE,
                    "no report carries " + metric.key() + " for " + component.orElse("this project"),
                    "choose another --metric");
        }
        String words = component.map(name -> name + " ").orElse("")
                + chosen.map(Badge::labelOf).orElse(Badge.HEADLINE_LABEL);
        boolean isHeadline = component.isEmpty() && metric == assessment.headline();
        Optional<String> named = isHeadline
                ? Optional.ofNullable(assessment.options().site().badges().label())
                : label;
        return new Badge(named.orElse(words), counter, withTrend ? trendOf(metric, component) : List.of());
    }

    private Counters countersOf(String component) {
        Map<String, Counters> components = assessment.project().components();
        Counters counters = components.get(component);
        if (counters == null) {
            throw new Refusal(
                    ErrorCode.UNKNOWN_NAME,
                    "no component called " + component + " has files",
                    components.isEmpty()
                            ? "name components in canopy.yml"
                            : "choose from " + String.join(", ", components.keySet()));
        }
        return counters;
    }

    private List<Counter> trendOf(Metric metric, Optional<String> component) {
        return assessment.trend().recent().stream()
                .map(SnapshotFigures::snapshot)
                .map(snapshot -> component
                        .map(name -> snapshot.components().getOrDefault(name, Counters.EMPTY))
                        .orElse(snapshot.totals()))
                .map(counters -> counters.get(metric))
                .toList();
    }
}
