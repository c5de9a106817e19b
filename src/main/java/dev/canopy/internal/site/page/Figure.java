package dev.canopy.internal.site.page;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.Percent;
import dev.canopy.internal.model.Watermarks;
import dev.canopy.internal.site.chart.Sparkline;
import org.jspecify.annotations.Nullable;

/**
 * One metric of one thing, ready to show.
 *
 * @param tenths the percentage in tenths, for bars and sorting
 * @param level {@code low}, {@code medium} or {@code high} by the watermarks; {@code none} with nothing to cover
 * @param atLeast whether merging could only prove a lower bound
 */
record Figure(
        String metric,
        String name,
        String percent,
        int tenths,
        String covered,
        String total,
        String level,
        boolean empty,
        boolean atLeast,
        @Nullable Movement change,
        @Nullable Sparkline trend) {
    static Figure of(Metric metric, Counter counter, Watermarks watermarks) {
        return new Figure(
                metric.key(),
                nameOf(metric),
                Percent.text(counter),
                Percent.tenths(counter),
                Text.grouped(counter.covered()),
                Text.grouped(counter.total()),
                levelOf(counter, watermarks),
                counter.isEmpty(),
                false,
                null,
                null);
    }

    /** A figure whose values a script fills in. */
    static Figure blank(Metric metric, boolean empty) {
        return new Figure(metric.key(), nameOf(metric), "", 0, "", "", "", empty, false, null, null);
    }

    static String levelOf(Counter counter, Watermarks watermarks) {
        return counter.isEmpty() ? "none" : watermarks.level(counter).key();
    }

    static String nameOf(Metric metric) {
        return metric.name().charAt(0) + metric.key().substring(1);
    }

    Figure with(boolean lowerBound, @Nullable Movement newChange, @Nullable Sparkline newTrend) {
        return new Figure(metric, name, percent, tenths, covered, total, level, empty, lowerBound, newChange, newTrend);
    }
}
