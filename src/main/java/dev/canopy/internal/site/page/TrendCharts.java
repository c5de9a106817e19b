package dev.canopy.internal.site.page;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.Trend;
import dev.canopy.internal.history.RunScope;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.model.Percent;
import dev.canopy.internal.site.chart.LineChart;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Charts of figures over time. */
final class TrendCharts {
    private TrendCharts() {}

    /** Each metric of a file or folder; null until there are two runs. */
    static @Nullable LineChart ofCoverage(Site site, List<Trend.Point> points) {
        if (points.size() < 2) {
            return null;
        }
        List<LineChart.Series> series = new ArrayList<>();
        Counters ever = Counters.sum(points, Trend.Point::counters);
        for (Metric metric : site.metricsOf(ever)) {
            series.add(percentages(
                    Figure.nameOf(metric), points, point -> point.counters().get(metric)));
        }
        return LineChart.of("Coverage over time", "%", labelsOf(site, points), series);
    }

    /** A run is marked if it measured something else than the one before it. */
    static List<LineChart.RunLabel> labelsOf(Site site, List<Trend.Point> points) {
        List<LineChart.RunLabel> labels = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            RunScope scope = points.get(i).scope();
            LineChart.RunLabel label = site.runOf(points.get(i).revision());
            labels.add(
                    i == 0 || scope.isLike(points.get(i - 1).scope())
                            ? label
                            : label.marked("measured " + scope.describe()));
        }
        return labels;
    }

    static <T> LineChart.Series percentages(String name, List<T> runs, Function<T, Counter> counterOf) {
        List<Counter> counters = runs.stream().map(counterOf).toList();
        return new LineChart.Series(
                name,
                counters.stream()
                        .map(counter -> counter.isEmpty() ? Double.NaN : 100 * counter.ratio())
                        .toList(),
                counters.stream().map(Percent::text).toList());
    }

    /** A count of 0 means that the run did not measure it. */
    static <T> LineChart.Series counts(String name, List<T> runs, Function<T, Long> countOf) {
        List<Long> counts = runs.stream().map(countOf).toList();
        return new LineChart.Series(
                name,
                counts.stream()
                        .map(count -> count == 0 ? Double.NaN : count.doubleValue())
                        .toList(),
                counts.stream().map(Text::grouped).toList());
    }
}
