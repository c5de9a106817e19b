package dev.canopy.internal.site.page;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.AnalysedFunction;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.analysis.SnapshotFigures;
import dev.canopy.internal.analysis.Trend;
import dev.canopy.internal.analysis.change.Baseline;
import dev.canopy.internal.analysis.change.ChangedFile;
import dev.canopy.internal.analysis.change.Move;
import dev.canopy.internal.analysis.risk.RiskyFunction;
import dev.canopy.internal.git.Revision;
import dev.canopy.internal.load.LeftOut;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.review.Review;
import dev.canopy.internal.site.chart.LineChart;
import dev.canopy.internal.site.chart.Sparkline;
import dev.canopy.internal.site.html.Addresses;
import dev.canopy.internal.site.html.Links;
import dev.canopy.internal.site.html.Markdown;
import dev.canopy.internal.site.html.Markup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What all the pages of one site draw on: the review, and the choices that follow from it and the options. */
public final class Site {
    /** How many rows a page of a long list holds. assets/scripts/controls.js draws as many at first. */
    static final int LIST_ROWS = 200;

    private static final List<Metric> MAIN_METRICS =
            List.of(Metric.LINES, Metric.BRANCHES, Metric.FUNCTIONS, Metric.MUTANTS);
    private static final int USUAL_COLUMNS = 3;

    private final Review review;
    private final Appearance appearance;
    private final boolean withSource;
    private final Units units;
    private final Past past;
    private final Moves moves = new Moves(this);
    private final Metric size;
    private final Metric headline;
    private final List<Metric> columns;
    private final Map<String, ChangedFile> changedFiles = new HashMap<>();
    private final Map<String, Optional<Sparkline>> sparklines = new ConcurrentHashMap<>();
    private final Map<String, LineChart.RunLabel> runs = new ConcurrentHashMap<>();
    private final Map<String, int[]> unstable = new HashMap<>();
    private final Map<String, String> oldPaths;
    private final Map<String, List<LeftOut>> exclusions;

    public Site(Review review, Appearance appearance, boolean withSource) {
        this.review = review;
        this.appearance = appearance;
        this.withSource = withSource;
        this.past = new Past(review.trend(), true);
        this.units = new Units(review.project());
        Counters totals = review.project().totals();
        this.size = totals.isEmpty() ? Metric.LINES : totals.present().getFirst();
        this.headline = totals.has(appearance.headline()) ? appearance.headline() : size;
        Set<Metric> shown = new LinkedHashSet<>(List.of(headline));
        MAIN_METRICS.stream().filter(totals::has).forEach(shown::add);
        for (Metric metric : totals.present()) {
            if (shown.size() < USUAL_COLUMNS) {
                shown.add(metric);
            }
        }
        this.columns = List.copyOf(shown);
        this.oldPaths = review.change() == null ? Map.of() : review.change().oldPaths();
        this.exclusions = review.project().exclusions().stream().collect(Collectors.groupingBy(LeftOut::path));
        review.movedLines(Move::unstable).forEach(file -> unstable.put(file.path(), file.lines()));
        if (review.change() != null) {
            review.change().files().forEach(file -> changedFiles.put(file.path(), file));
        }
    }

    Review review() {
        return review;
    }

    Project project() {
        return review.project();
    }

    Units units() {
        return units;
    }

    /** All the runs of the trend, and the baseline. */
    Past past() {
        return past;
    }

    Moves moves() {
        return moves;
    }

    Appearance appearance() {
        return appearance;
    }

    boolean withSource() {
        return withSource;
    }

    /** What sizes and misses are counted in: lines, unless no report has them. */
    Metric size() {
        return size;
    }

    Metric headline() {
        return headline;
    }

    /** The metrics that tables have room for, the headline first. */
    List<Metric> columns() {
        return columns;
    }

    /** All the metrics that something has, the headline first. */
    List<Metric> metricsOf(Counters counters) {
        List<Metric> metrics = new ArrayList<>(counters.present());
        if (counters.has(headline)) {
            metrics.remove(headline);
            metrics.addFirst(headline);
        }
        return metrics;
    }

    @Nullable
    ChangedFile changeTo(AnalysedFile file) {
        return changedFiles.get(file.path());
    }

    int[] unstableIn(AnalysedFile file) {
        return unstable.getOrDefault(file.path(), new int[0]);
    }

    List<LeftOut> exclusionsIn(AnalysedFile file) {
        return exclusions.getOrDefault(file.path(), List.of());
    }

    double crapThreshold() {
        return review.hotspots().options().crapThreshold();
    }

    RiskyFunction scored(AnalysedFile file, AnalysedFunction function) {
        return new RiskyFunction(file, function, function.crap(), crapThreshold());
    }

    boolean isRisky(AnalysedFile file, AnalysedFunction function) {
        return function.hasCrap() && scored(file, function).band() == RiskyFunction.Band.HIGH;
    }

    Figure figure(Metric metric, Counter counter) {
        return Figure.of(metric, counter, appearance.watermarks());
    }

    /** One figure for each column. */
    List<Figure> cells(Counters counters) {
        List<Figure> cells = new ArrayList<>();
        for (Metric metric : columns) {
            cells.add(figure(metric, counters.get(metric)));
        }
        return cells;
    }

    /** The figures at the top of a file's or folder's page, with their movement. A file has room for one trend. */
    List<Figure> figures(TreeNode node) {
        return figures(node, past);
    }

    List<Figure> figures(TreeNode node, Past shown) {
        List<Figure> figures = new ArrayList<>();
        List<Trend.Point> trend = node.isFolder() ? shown.of(node) : List.of();
        for (Metric metric : metricsOf(node.counters())) {
            Metric doubtful = metric == Metric.COMBINED ? Metric.BRANCHES : metric;
            boolean lowerBound = project().lowerBounds().contains(doubtful) && node.isLowerBound(doubtful);
            figures.add(figure(metric, node.counters().get(metric))
                    .with(
                            lowerBound,
                            shown.withChange() ? changeOf(node, metric) : null,
                            metric == headline ? sparkline(node, shown) : sparkline(trend, metric)));
        }
        return figures;
    }

    List<Trend.Point> trendOf(TreeNode node) {
        return past.of(node);
    }

    @Nullable
    Sparkline sparkline(TreeNode node, Past shown) {
        boolean whole = shown.trend().recent().size() == past.trend().recent().size();
        return whole ? sparkline(node) : sparkline(shown.of(node), headline);
    }

    /** The trend of the headline figure, which a node's page, its row and the scripts' data all show. */
    @Nullable
    Sparkline sparkline(TreeNode node) {
        String key = node.isFolder() ? node.path() + "/" : node.path();
        return sparklines
                .computeIfAbsent(key, _ -> Optional.ofNullable(sparkline(trendOf(node), headline)))
                .orElse(null);
    }

    static @Nullable Sparkline sparkline(List<Trend.Point> trend, Metric metric) {
        List<Counter> counters = new ArrayList<>(trend.size());
        for (Trend.Point point : trend) {
            counters.add(point.counters().get(metric));
        }
        return Sparkline.of(counters);
    }

    /** A run as charts name it. Every folder's chart names the same few. */
    LineChart.RunLabel runOf(Revision revision) {
        return runs.computeIfAbsent(
                revision.date().getEpochSecond() + " " + revision.commit(), _ -> RevisionView.runOf(revision));
    }

    /** Whether single files and folders can be compared with a baseline. */
    boolean comparesFiles() {
        return review.baseline() != null && review.baseline().figures().hasFiles();
    }

    /** The movement since the baseline; null if that is not known. */
    @Nullable
    Movement changeOf(TreeNode node, Metric metric) {
        Baseline baseline = review.baseline();
        if (baseline == null || !(comparesFiles() || node.path().isEmpty())) {
            return null;
        }
        SnapshotFigures then = baseline.figures();
        Counters before =
                node.isFolder() ? then.folder(node.path()) : then.file(oldPaths.getOrDefault(node.path(), node.path()));
        return Movement.between(before.get(metric), node.counters().get(metric));
    }

    /** The folders above a path, from the top. */
    static List<Link> crumbs(String path, Links links) {
        List<Link> crumbs = new ArrayList<>();
        for (int start = 0, end; (end = path.indexOf('/', start + 1)) >= 0; start = end + 1) {
            crumbs.add(new Link(path.substring(start, end), links.toFolder(path.substring(0, end))));
        }
        return crumbs;
    }

    /** The link to a line of a file; empty if the file has no page. */
    String linkTo(String path, int line, Links links) {
        return project().file(path).isPresent() ? links.toLine(path, line) : "";
    }

    /** The user's Markdown, whose links to the site's fixed pages and to covered files are kept. */
    Markup markdown(String text, Links links) {
        Set<String> pages = Set.of(Addresses.OVERVIEW, Addresses.FILES, Addresses.HOTSPOTS, Addresses.HISTORY);
        return Markdown.render(text, target -> {
            String path = target.startsWith("./") ? target.substring(2) : target;
            return pages.contains(path)
                    ? Optional.of(links.to(path))
                    : project().file(path).map(file -> links.toFile(path));
        });
    }
}
