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
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Coverage over time, on all branches or on one.
 *
 * @param branches the filter; empty if there is only one branch
 * @param moves the runs that moved the headline figure most
 * @param runs the latest, newest first
 * @param olderRuns such as "700 older runs"; empty if all are listed
 */
record HistoryPage(
        List<Link> branches,
        List<LineChart> charts,
        List<FileTable.Column> columns,
        List<RunRow> moves,
        List<RunRow> runs,
        String olderRuns) {
    /** Only the branches that ran last get a page, since a busy project leaves hundreds behind. */
    private static final int MOST_BRANCHES = 12;

    /** A longer history is charted by a sample of its runs, and only the latest are listed. */
    private static final int MOST_RUNS = 250;

    private static final int MOST_MOVES = 5;
    private static final int MOST_SERIES = 8;

    /** {@code change} is the movement since the run before on the same branch; {@code scope} is empty for a whole, clean run. */
    record RunRow(
            RevisionView revision,
            String files,
            List<Figure> cells,
            @Nullable Movement change,
            String scope) {}

    /** The branches that have a page of their own. */
    static List<String> branchesOf(Site site) {
        List<Snapshot> all = site.review().trend().all();
        Set<String> branches = new LinkedHashSet<>();
        for (int i = all.size() - 1; i >= 0; i--) {
            branches.addAll(all.get(i).branches());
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
                .filter(snapshot -> branch.isEmpty() || snapshot.branches().contains(branch))
                .toList();
        List<Link> branches = new ArrayList<>();
        branchesOf(site).forEach(name -> branches.add(new Link(name, links.to(addressOf(name)), name.equals(branch))));
        if (!branches.isEmpty()) {
            branches.addFirst(new Link("All branches", links.to(Addresses.HISTORY), branch.isEmpty()));
        }
        Function<Snapshot, String> lineOf = snapshot -> branch.isEmpty() ? snapshot.branch() : branch;
        List<RunRow> moves = new Trend(snapshots, List.of())
                .moves(site.headline(), lineOf).stream()
                        .limit(MOST_MOVES)
                        .map(move -> run(site, move.before(), move.after()))
                        .toList();
        List<RunRow> runs = new ArrayList<>();
        Map<String, Snapshot> latest = new HashMap<>();
        int older = Math.max(0, snapshots.size() - MOST_RUNS);
        for (int i = 0; i < snapshots.size(); i++) {
            Snapshot before = latest.put(lineOf.apply(snapshots.get(i)), snapshots.get(i));
            if (i >= older) {
                runs.add(run(site, before, snapshots.get(i)));
            }
        }
        Collections.reverse(runs);
        return new HistoryPage(
                branches,
                charts(site, sampleOf(snapshots)),
                FileTable.Column.of(site),
                moves,
                runs,
                older == 0 ? "" : Text.plural(older, "older run"));
    }

    /** Evenly spaced, with the first and the last. */
    private static List<Snapshot> sampleOf(List<Snapshot> snapshots) {
        long last = snapshots.size() - 1L;
        return last < MOST_RUNS
                ? snapshots
                : IntStream.range(0, MOST_RUNS)
                        .mapToObj(i -> snapshots.get((int) (i * last / (MOST_RUNS - 1))))
                        .toList();
    }

    private static RunRow run(Site site, @Nullable Snapshot before, Snapshot after) {
        Metric metric = site.headline();
        return new RunRow(
                RevisionView.of(after.revision(), site.review().repository()),
                Text.grouped(after.fileCount()),
                site.cells(after.totals()),
                before == null || !before.scope().isLike(after.scope())
                        ? null
                        : Movement.between(
                                before.totals().get(metric), after.totals().get(metric)),
                after.scope().remark());
    }

    private static List<LineChart> charts(Site site, List<Snapshot> snapshots) {
        List<Trend.Point> points = snapshots.stream()
                .map(snapshot -> new Trend.Point(snapshot.revision(), snapshot.scope(), snapshot.totals()))
                .toList();
        LineChart coverage = TrendCharts.ofCoverage(site, points);
        if (coverage == null) {
            return List.of();
        }
        List<LineChart.RunLabel> runs = TrendCharts.labelsOf(site, points);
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
        return List.copyOf(charts);
    }

    private static List<LineChart.Series> seriesOf(
            Site site, List<Snapshot> snapshots, Function<Snapshot, Map<String, Counters>> groupsOf) {
        return groupsOf.apply(snapshots.getLast()).keySet().stream()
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
