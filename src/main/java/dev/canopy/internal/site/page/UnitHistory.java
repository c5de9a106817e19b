package dev.canopy.internal.site.page;

import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.SnapshotFigures;
import dev.canopy.internal.analysis.Trend;
import dev.canopy.internal.analysis.UnitGroup;
import dev.canopy.internal.analysis.change.Baseline;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.site.chart.LineChart;
import dev.canopy.internal.site.chart.Sparkline;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How modules, packages and classes moved. */
record UnitHistory(Site site, Past past) {
    /** As the page of a module, package or class shows it. */
    static UnitHistory onPageOf(Site site, UnitGroup group) {
        return new UnitHistory(site, site.moves().pastOf(group));
    }

    boolean withChange() {
        return past.withChange() && site.comparesFiles();
    }

    /** The movement since the baseline; null if that is not known. */
    @Nullable
    Movement changeOf(UnitGroup group, Metric metric) {
        Baseline baseline = site.review().baseline();
        if (baseline == null || !withChange()) {
            return null;
        }
        SnapshotFigures then = baseline.figures();
        Counters before = then.of(group);
        return before.isEmpty() && !isSurelyNew(group, then)
                ? null
                : Movement.between(before.get(metric), group.counters().get(metric));
    }

    /** A snapshot that names no class cannot tell what a file that it knows held. */
    private static boolean isSurelyNew(UnitGroup group, SnapshotFigures then) {
        return group.slices().stream().allMatch(slice -> then.file(slice.path()).isEmpty())
                || then.snapshot().units().keySet().stream()
                        .anyMatch(key -> key.level().equals(Text.keyword(UnitGroup.Level.CLASS)));
    }

    List<Trend.Point> trendOf(UnitGroup group) {
        return past.withTrend() ? past.trend().unit(group) : List.of();
    }

    @Nullable
    Sparkline sparkline(UnitGroup group) {
        return Site.sparkline(trendOf(group), site.headline());
    }

    /** The figures at the top of its page. */
    List<Figure> figures(UnitGroup group) {
        List<Trend.Point> trend = trendOf(group);
        List<Figure> figures = new ArrayList<>();
        for (Metric metric : site.metricsOf(group.counters())) {
            Metric doubtful = metric == Metric.COMBINED ? Metric.BRANCHES : metric;
            boolean lowerBound = site.project().lowerBounds().contains(doubtful)
                    && group.slices().stream()
                            .anyMatch(slice -> slice.coverage().isLowerBound(doubtful));
            figures.add(site.figure(metric, group.counters().get(metric))
                    .with(lowerBound, changeOf(group, metric), Site.sparkline(trend, metric)));
        }
        return figures;
    }

    /** Null if it never moved. */
    @Nullable
    LineChart chart(UnitGroup group) {
        List<Trend.Point> trend = trendOf(group);
        boolean moved = trend.stream().map(Trend.Point::counters).distinct().count() > 1;
        return moved ? TrendCharts.ofCoverage(site, trend) : null;
    }
}
