package dev.canopy.internal.site.page;

import dev.canopy.api.Metric;
import dev.canopy.internal.git.Revision;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.io.Version;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.model.Watermarks;
import dev.canopy.internal.site.portfolio.Listed;
import dev.canopy.internal.site.portfolio.Standing;
import java.time.Instant;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * The variables of portfolio.ftlh.
 *
 * @param assets the folder of its stylesheet, script and badge, with the last slash
 * @param now what the ages are counted to
 * @param count such as "4 projects"
 * @param totals one for each column
 * @param failing how many projects failed a gate
 * @param unreadable how many are in no total, because their sites cannot be read
 */
public record PortfolioPage(
        String title,
        String assets,
        String logo,
        String version,
        RevisionView now,
        String count,
        List<Total> totals,
        long failing,
        long unreadable,
        List<PortfolioRow> rows) {
    private static final Set<Metric> USUAL_COLUMNS = EnumSet.of(Metric.LINES, Metric.BRANCHES, Metric.FUNCTIONS);

    /** The sum of a metric over the projects that have it. {@code reach} says how many those are, unless it is all. */
    record Total(Figure figure, String reach) {}

    /** Ages are counted to {@code now}, or to the latest run if that is later. */
    public static PortfolioPage of(
            List<Listed> projects, Appearance appearance, String assets, String logo, Instant now) {
        List<Standing> standings = projects.stream().map(Listed::standing).toList();
        Instant latest = standings.stream()
                .map(Standing::run)
                .filter(Objects::nonNull)
                .map(run -> run.revision().date())
                .reduce(now, (one, other) -> one.isAfter(other) ? one : other);
        List<Metric> columns = columnsOf(standings);
        List<PortfolioRow> rows = projects.stream()
                .map(project -> PortfolioRow.of(project, columns, appearance.watermarks(), latest))
                .sorted(Comparator.comparing(PortfolioRow::title, String.CASE_INSENSITIVE_ORDER)
                        .thenComparing(PortfolioRow::place)
                        .thenComparing(PortfolioRow::href))
                .toList();
        return new PortfolioPage(
                appearance.title(),
                assets,
                logo,
                Version.number(),
                RevisionView.of(new Revision("", "", latest, "", ""), null),
                Text.plural(projects.size(), "project"),
                columns.stream()
                        .map(metric -> totalOf(standings, metric, appearance.watermarks()))
                        .toList(),
                rows.stream()
                        .filter(row -> row.gates().outcome().equals("failed"))
                        .count(),
                rows.stream().filter(row -> !row.fault().isEmpty()).count(),
                rows);
    }

    /** The usual metrics that any project has, and the first of each project, so that every one shows a figure. */
    private static List<Metric> columnsOf(List<Standing> standings) {
        Set<Metric> columns = EnumSet.noneOf(Metric.class);
        for (Standing standing : standings) {
            List<Metric> present = standing.totals().present();
            present.stream().limit(1).forEach(columns::add);
            present.stream().filter(USUAL_COLUMNS::contains).forEach(columns::add);
        }
        return List.copyOf(columns);
    }

    private static Total totalOf(List<Standing> standings, Metric metric, Watermarks watermarks) {
        long measured =
                standings.stream().filter(each -> each.totals().has(metric)).count();
        return new Total(
                sumOf(standings, metric, watermarks),
                measured == standings.size() ? "" : measured + " of " + Text.plural(standings.size(), "project"));
    }

    static Figure sumOf(List<Standing> standings, Metric metric, Watermarks watermarks) {
        return Figure.of(metric, Counters.sum(standings, Standing::totals).get(metric), watermarks)
                .with(standings.stream().anyMatch(each -> each.lowerBounds().contains(metric.key())), null, null);
    }
}
