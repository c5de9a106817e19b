package dev.canopy.internal.model;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One counter for each metric. A metric with nothing to cover is absent. */
public final class Counters {
    /** The metrics that reports carry; {@link Metric#COMBINED} is worked out from two of them. */
    public static final List<Metric> MEASURED = Arrays.stream(Metric.values())
            .filter(metric -> metric != Metric.COMBINED)
            .toList();

    public static final Counters EMPTY = of(metric -> Counter.EMPTY);

    private final Counter[] byMetric;

    private Counters(Counter[] byMetric) {
        this.byMetric = byMetric;
    }

    /** Asks for the counter of each measured metric. */
    public static Counters of(Function<Metric, Counter> counterOf) {
        Counter[] byMetric = new Counter[Metric.values().length];
        for (Metric metric : MEASURED) {
            byMetric[metric.ordinal()] = counterOf.apply(metric);
        }
        byMetric[Metric.COMBINED.ordinal()] =
                byMetric[Metric.LINES.ordinal()].plus(byMetric[Metric.BRANCHES.ordinal()]);
        return new Counters(byMetric);
    }

    public static <T> Counters sum(Iterable<T> items, Function<T, Counters> countersOf) {
        Counters sum = EMPTY;
        for (T item : items) {
            sum = sum.plus(countersOf.apply(item));
        }
        return sum;
    }

    public Counter get(Metric metric) {
        return byMetric[metric.ordinal()];
    }

    public Counter lines() {
        return get(Metric.LINES);
    }

    public Counter branches() {
        return get(Metric.BRANCHES);
    }

    public Counter functions() {
        return get(Metric.FUNCTIONS);
    }

    public boolean has(Metric metric) {
        return !get(metric).isEmpty();
    }

    /** The measured metrics that have something to cover, in their declared order. */
    public List<Metric> present() {
        List<Metric> present = new ArrayList<>();
        for (Metric metric : MEASURED) {
            if (has(metric)) {
                present.add(metric);
            }
        }
        return present;
    }

    public boolean isEmpty() {
        return present().isEmpty();
    }

    public Counters with(Metric changed, Counter counter) {
        return of(metric -> metric == changed ? counter : get(metric));
    }

    public Counters plus(Counters other) {
        return of(metric -> get(metric).plus(other.get(metric)));
    }

    /** Two counts of the same code may overlap, so together they prove only the larger of each figure. */
    Counters max(Counters other) {
        return other.equals(EMPTY) ? this : of(metric -> max(get(metric), other.get(metric)));
    }

    /** The larger of each figure, for two counts that may overlap. */
    public static Counter max(Counter first, Counter second) {
        if (second.isEmpty()) {
            return first;
        }
        return new Counter(Math.max(first.covered(), second.covered()), Math.max(first.total(), second.total()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Counters counters && Arrays.equals(byMetric, counters.byMetric);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(byMetric);
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ");
        present()
                .forEach(metric -> text.add(metric.key() + " " + get(metric).covered() + "/"
                        + get(metric).total()));
        return text.toString();
    }
}
