package dev.canopy.internal.site.page;

import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.Trend;
import dev.canopy.internal.history.Snapshot;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.site.chart.LineChart;
import dev.canopy.internal.site.html.Addresses;
import dev.canopy.internal.site.html.Links;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Coverage over time, on all branches or on one.
 *
 * @param branches the filter; empty if there is only one branch
 * @param moves the runs that moved the headline figure most
 * @param runs newest first
 */
record HistoryPage(
        List<Link> branches,
        List<LineChart> charts,
        List<FileTable.Column> columns,
        List<RunRow> moves,
        List<RunRow> runs) {
    /** Only the branches that ran last get a page, since a busy project leaves hundreds behind. */
    private static final int MOST_BRANCHES = 12;

    private static final int MOST_MOVES = 5;
    private static final int MOST_SERIES = 8;

    /** {@code change} is the movement since the run before on the same branch. */
    record RunRow(
            RevisionView revision,
            String files,
            List<Figure> cells,
            @Nullable Movement change) {}

    /** The branches that have a page of their own. */
    static List<String> branchesOf(Site site) {
        List<Snapshot> all = site.review().trend().all();
        Set<String> branches = new LinkedHashSet<>();
        for (int i = all.size() - 1; i >= 0; i--) {
            branches.add(all.get(i).revision().branch());
        }
        return branches.size() < 2
                ? List.of()
                : branches.stream()
                        .filter(name -> !name.isEmpty())
                        .limit(MOST_BRANCHES)
                        .sorted()
                        .toList();
    }

    /** The empty name stands for all branches. */
    static String addressOf(String branch) {
        return branch.isEmpty() ? Addresses.HISTORY : "history-" + Addresses.ofName(branch) + ".html";
    }

    static HistoryPage of(Site site, String branch, Links links) {
        List<Snapshot> snapshots = site.review().trend().all().stream()
                .filter(snapshot ->
                        branch.isEmpty() || snapshot.revision().branch().equals(branch))
                .toList();
        List<Link> branches = new ArrayList<>();
        branchesOf(site).forEach(name -> branches.add(new Link(name, links.to(addressOf(name)), name.equals(branch))));
        if (!branches.isEmpty()) {
            branches.add(0, new Link("All branches", links.to(Addresses.HISTORY), branch.isEmpty()));
        }
        List<RunRow> moves = new Trend(snapshots, List.of())
                .moves(site.headline()).stream()
                        .limit(MOST_MOVES)
                        .map(move -> run(site, move.before(), move.after()))
                        .toList();
        List<RunRow> runs = new ArrayList<>();
        Map<String, Snapshot> latest = new HashMap<>();
        snapshots.forEach(
                snapshot -> runs.add(run(site, latest.put(snapshot.revision().branch(), snapshot), snapshot)));
        Collections.reverse(runs);
        return new HistoryPage(branches, charts(site, snapshots), FileTable.Column.of(site), moves, runs);
    }

    private static RunRow run(Site site, @Nullable Snapshot before, Snapshot after) {
        Metric metric = site.headline();
        return new RunRow(
                RevisionView.of(after.revision(), site.review().repository()),
                Text.grouped(after.fileCount()),
                site.cells(after.totals()),
                before == null
                        ? null
                        : Movement.between(
                                before.totals().get(metric), after.totals().get(metric)));
    }

    private static List<LineChart> charts(Site site, List<Snapshot> snapshots) {
        List<Trend.Point> points = snapshots.stream()
                .map(snapshot -> new Trend.Point(snapshot.revision(), snapshot.totals()))
                .toList();
        LineChart coverage = TrendCharts.ofCoverage(site, points);
        if (coverage == null) {
            return List.of();
        }
        List<LineChart.RunLabel> runs = snapshots.stream()
                .map(snapshot -> site.runOf(snapshot.revision()))
                .toList();
        Metric size = site.size();
        List<LineChart.Series> sizes = List.of(
                TrendCharts.counts(
                        "Coverable " + size.key(),
                        snapshots,
                        snapshot -> snapshot.totals().get(size).total()),
                TrendCharts.counts(
                        "Covered",
                        snapshots,
                        snapshot -> snapshot.totals().get(size).covered()),
                TrendCharts.counts("Source lines", snapshots, Snapshot::sourceLines));
        List<LineChart> charts = new ArrayList<>(List.of(coverage, LineChart.of("Code size", "", runs, sizes)));
        addCharts("Components", seriesOf(site, snapshots, Snapshot::components), runs, charts);
        addCharts("Labels", seriesOf(site, snapshots, Snapshot::labels), runs, charts);
        return charts;
    }

    private static List<LineChart.Series> seriesOf(
            Site site, List<Snapshot> snapshots, Function<Snapshot, Map<String, Counters>> groupsOf) {
        return groupsOf.apply(snapshots.get(snapshots.size() - 1)).keySet().stream()
                .sorted()
                .map(name -> TrendCharts.percentages(
                        name,
                        snapshots,
                        snapshot -> groupsOf.apply(snapshot)
                                .getOrDefault(name, Counters.EMPTY)
                                .get(site.headline())))
                .toList();
    }

    /** More lines than a reader can tell apart go into further charts. */
    private static void addCharts(
            String title, List<LineChart.Series> series, List<LineChart.RunLabel> runs, List<LineChart> charts) {
        for (int first = 0; first < series.size(); first += MOST_SERIES) {
            List<LineChart.Series> some = series.subList(first, Math.min(series.size(), first + MOST_SERIES));
            charts.add(LineChart.of(first == 0 ? title : title + ", continued", "%", runs, some));
        }
    }
}
