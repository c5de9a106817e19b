package dev.canopy.internal.site.page;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.analysis.change.Change;
import dev.canopy.internal.analysis.change.Move;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.load.LeftOut;
import dev.canopy.internal.load.ReportUse;
import dev.canopy.internal.review.Review;
import dev.canopy.internal.site.chart.LineChart;
import dev.canopy.internal.site.html.Addresses;
import dev.canopy.internal.site.html.Links;
import dev.canopy.internal.site.html.Markup;
import dev.canopy.internal.text.Wording;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The first page: how things stand, what changed, and what to test next.
 *
 * @param reports such as "4 reports"
 * @param cautions what makes the figures less than whole, each leading to its details
 * @param tests such as "120 passed, 2 failed, 3 skipped"; empty if no results were given
 * @param shortIntro whether the intro is short enough to stand above the figures
 * @param product the lines of the product code alone, where the figures hold other code too
 * @param baseline what the movements are counted from; empty if nothing
 * @param lost leads to the untouched lines that lost their coverage; null if there are none
 */
record OverviewPage(
        String files,
        Link reports,
        @Nullable Link exclusions,
        List<Link> cautions,
        String tests,
        boolean testsFailed,
        @Nullable GatesPage gates,
        String gatesHref,
        @Nullable Markup intro,
        boolean shortIntro,
        List<Figure> figures,
        @Nullable Figure product,
        @Nullable Figure patch,
        String patchHref,
        String baseline,
        @Nullable Link lost,
        List<HotspotsPage.AdviceRow> next,
        String hotspotsHref,
        @Nullable Treemap map,
        List<Link> groupings,
        FileTable table,
        List<GroupTable> groups,
        @Nullable LineChart trend,
        String historyHref) {
    private static final int SHORT_INTRO = 400;
    private static final int NEXT = 4;

    /** The intro is Markdown, and empty if there is none. */
    static OverviewPage of(Site site, String intro, Links links) {
        Review review = site.review();
        Project project = site.project();
        TreeNode root = TreeNode.of(project.root());
        Change change = review.change();
        Counter product = project.product().lines();
        return new OverviewPage(
                Text.plural(project.files().size(), "file"),
                new Link(Text.plural(count(project, ReportUse.Status.USED), "report"), links.to(Addresses.INPUTS)),
                project.exclusions().isEmpty()
                        ? null
                        : new Link(
                                Text.plural(project.exclusions().size(), "exclusion"), links.to(Addresses.EXCLUSIONS)),
                cautions(site, links),
                project.tests().isEmpty() ? "" : Wording.outcomes(project.tests()),
                project.tests().failed() > 0,
                review.verdicts().isEmpty() ? null : GatesPage.of(site, links),
                links.to(Addresses.GATES),
                intro.isBlank() ? null : site.markdown(intro, links),
                intro.length() <= SHORT_INTRO && intro.strip().lines().count() <= 6,
                site.figures(root),
                product.isEmpty() ? null : site.figure(Metric.LINES, product),
                change == null
                        ? null
                        : site.figure(Metric.LINES, change.totals().lines()),
                links.to(Addresses.CHANGES),
                review.baseline() == null ? "" : review.baseline().name(),
                lost(review, links),
                HotspotsPage.next(site, NEXT, links),
                links.to(Addresses.HOTSPOTS),
                Treemap.forOverview(site, links),
                site.units().groupings(Addresses.FILES, links),
                FileTable.forOverview(site, links),
                GroupTable.allOf(site, links),
                TrendCharts.ofCoverage(site, site.trendOf(root)),
                links.to(Addresses.HISTORY));
    }

    private static @Nullable Link lost(Review review, Links links) {
        long lines = Move.count(review.movedLines(Move::lost));
        return lines == 0
                ? null
                : new Link(Text.plural(lines, "line") + " lost coverage", links.to(Addresses.CHANGES, "lost"));
    }

    private static List<Link> cautions(Site site, Links links) {
        List<Link> cautions = new ArrayList<>();
        long failed = count(site.project(), ReportUse.Status.FAILED);
        if (failed > 0) {
            cautions.add(new Link(Text.plural(failed, "unreadable report") + " left out", links.to(Addresses.INPUTS)));
        }
        long carried = site.project().files().stream()
                .filter(file -> file.coverage().origin().carried())
                .count();
        if (carried > 0) {
            cautions.add(new Link(Text.plural(carried, "file") + " carried forward", links.to(Addresses.INPUTS)));
        }
        int modules =
                LeftOut.paths(site.project().leftOut(), LeftOut.Kind.MODULE).size();
        if (modules > 0) {
            cautions.add(new Link(
                    Text.plural(modules, "module") + " without a report", links.to(Addresses.INPUTS, "modules")));
        }
        int warnings = site.review().warnings().size();
        if (warnings > 0) {
            cautions.add(new Link(Text.plural(warnings, "warning"), links.to(Addresses.INPUTS, "warnings")));
        }
        return cautions;
    }

    private static long count(Project project, ReportUse.Status status) {
        return project.reports().stream()
                .filter(report -> report.status() == status)
                .count();
    }
}
