package dev.canopy.internal.site.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.canopy.internal.history.RunScope;
import dev.canopy.internal.history.Snapshot;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.site.chart.LineChart;
import dev.canopy.internal.site.html.Markup;
import dev.canopy.internal.site.html.Templates;
import dev.canopy.internal.site.html.Theme;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** The totals over time, as a file that stands outside any site. */
public final class HistoryChart {
    private static final int MOST_RUNS = 100;
    /** Lines, branches and functions, where the reports have them. */
    private static final int MOST_SERIES = 3;

    private static final List<String> STYLES = List.of("styles/theme.css", "styles/layout.css", "styles/charts.css");

    record View(LineChart chart, Markup stylesheet) {}

    private final LineChart chart;
    private final Theme theme;

    /** Takes one run or more, oldest first. */
    public HistoryChart(String title, List<Snapshot> all, Theme theme) {
        List<Snapshot> runs = all.subList(Math.max(0, all.size() - MOST_RUNS), all.size());
        List<Counters> totals =
                new ArrayList<>(runs.stream().map(Snapshot::totals).toList());
        List<LineChart.RunLabel> labels = labelsOf(runs);
        if (runs.size() == 1) {
            // An axis needs two ends, so a first run stands at the right of an empty one.
            totals.addFirst(Counters.EMPTY);
            labels.addFirst(new LineChart.RunLabel("", ""));
        }
        List<LineChart.Series> series = Counters.sum(runs, Snapshot::totals).present().stream()
                .limit(MOST_SERIES)
                .map(metric -> TrendCharts.percentages(Figure.nameOf(metric), totals, counters -> counters.get(metric)))
                .toList();
        this.chart = LineChart.of(title, "%", labels, series);
        this.theme = theme;
    }

    public void writeSvg(OutputStream out) throws IOException {
        new Templates(theme).write("history-chart.ftlx", new View(chart, Markup.trusted("")), out);
    }

    public void writeHtml(OutputStream out) throws IOException {
        // A user's stylesheet must not end the element that holds it.
        String styles = new String(theme.bundle("history-chart.css", STYLES), UTF_8).replace("</", "<\\/");
        new Templates(theme).write("history-chart.ftlh", new View(chart, Markup.trusted(styles)), out);
    }

    private static List<LineChart.RunLabel> labelsOf(List<Snapshot> runs) {
        List<LineChart.RunLabel> labels = new ArrayList<>();
        RunScope before = runs.getFirst().scope();
        for (Snapshot run : runs) {
            LineChart.RunLabel plain = RevisionView.runOf(run.revision());
            String name = (plain.name() + " " + run.revision().tag()).strip();
            String mark =
                    run.scope().isLike(before) ? "" : "measured " + run.scope().describe();
            labels.add(new LineChart.RunLabel(plain.date(), name, mark));
            before = run.scope();
        }
        return labels;
    }
}
