package dev.canopy.internal.gate;

import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.Slice;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.LineRange;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/**
 * Measures a rule that more coverage would satisfy.
 *
 * @param shortfall how many more of the metric a subject must cover
 * @param figure a subject's figure in words
 */
record CoverageCheck(Metric metric, ToLongFunction<Subject> shortfall, Function<Subject, String> figure) {
    Finding apply(Scope scope, List<Subject> all) {
        List<Subject> subjects = all.stream()
                .filter(subject -> !subject.counter(metric).isEmpty())
                .toList();
        if (subjects.isEmpty()) {
            return Finding.holds("nothing to cover");
        }
        boolean each = scope.kind().isPerFile() || scope.kind().isPerFunction();
        return each
                ? applyToEach(subjects, scope.kind().isPerFile() ? "file" : "function")
                : applyToWhole(subjects.get(0));
    }

    private Finding applyToWhole(Subject whole) {
        long missing = shortfall.applyAsLong(whole);
        if (missing == 0) {
            return Finding.holds(figure.apply(whole));
        }
        List<Verdict.Place> places = whole.slices().stream()
                .filter(slice -> slice.counters().get(metric).missed() > 0)
                .sorted(Comparator.comparingLong(
                        slice -> -slice.counters().get(metric).missed()))
                .map(this::place)
                .toList();
        return new Finding(figure.apply(whole), "cover " + Shortfall.more(missing, metric), places);
    }

    private Verdict.Place place(Slice slice) {
        List<LineRange> gaps = metric == Metric.LINES ? slice.coverage().lines().gaps() : List.of();
        String missed = Text.plural(slice.counters().get(metric).missed(), Shortfall.noun(metric)) + " missed";
        return new Verdict.Place(slice.path(), gaps.isEmpty() ? 0 : gaps.get(0).first(), missed);
    }

    private Finding applyToEach(List<Subject> subjects, String noun) {
        List<Subject> broken = subjects.stream()
                .filter(subject -> shortfall.applyAsLong(subject) > 0)
                .sorted(Comparator.comparingLong(shortfall).reversed())
                .toList();
        if (broken.isEmpty()) {
            return Finding.holds(Text.plural(subjects.size(), noun) + " checked");
        }
        return new Finding(
                broken.size() + " of " + Text.plural(subjects.size(), noun) + " not met",
                "cover " + Shortfall.more(broken.stream().mapToLong(shortfall).sum(), metric),
                broken.stream()
                        .map(subject -> subject.place(figure.apply(subject) + ", needs "
                                + Shortfall.more(shortfall.applyAsLong(subject), metric)))
                        .toList());
    }
}
