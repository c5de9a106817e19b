package dev.canopy.internal.site.page;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.Watermarks;
import dev.canopy.internal.site.chart.Sparkline;
import dev.canopy.internal.site.html.Addresses;
import dev.canopy.internal.site.portfolio.Listed;
import dev.canopy.internal.site.portfolio.Standing;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A project on the portfolio's page. Of one that cannot be read, only the names, the link and the fault are known.
 *
 * @param place its folder's name, if that is not its title
 * @param cautions what makes its figures less than whole
 * @param change the movement over the whole trend
 * @param days its age; 0 without a revision
 */
record PortfolioRow(
        String title,
        String place,
        String href,
        String fault,
        List<String> cautions,
        List<Figure> cells,
        @Nullable Sparkline trend,
        @Nullable Movement change,
        GateCell gates,
        @Nullable RevisionView revision,
        long days,
        @Nullable RiskCell risk) {
    private static final int LONGEST_TEXT = 120;
    private static final Pattern UNPRINTABLE =
            Pattern.compile("[\\p{Cc}\\p{Cs}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]");

    /**
     * The worst outcome of a project's gates.
     *
     * @param outcome {@code unknown} or {@code none} where there is no verdict
     * @param rank higher for a worse outcome
     */
    record GateCell(String outcome, String summary, String href, int rank) {
        /** From the best to the worst. */
        private static final List<String> OUTCOMES =
                List.of("passed", "none", "skipped", "unknown", "waived", "warned", "failed");

        static GateCell of(@Nullable List<String> outcomes, String href) {
            if (outcomes == null || outcomes.isEmpty()) {
                return outcomes == null ? named("unknown", "Not recorded", "") : named("none", "No gates", "");
            }
            if (outcomes.stream().allMatch(Standing.WAITING::equals)) {
                return named("none", "Only on changes", href);
            }

            // The main branch never has a change, so a gate that waits for one says nothing of the project's health.
            List<Integer> ranks = outcomes.stream()
                    .filter(each -> !each.equals(Standing.WAITING))
                    .map(each -> OUTCOMES.indexOf(OUTCOMES.contains(each) ? each : "unknown"))
                    .toList();
            int worst = Collections.max(ranks);
            int count = Collections.frequency(ranks, worst);
            String share = count == ranks.size() ? count + " " : count + " of " + ranks.size() + " ";
            return named(OUTCOMES.get(worst), share + OUTCOMES.get(worst), href);
        }

        private static GateCell named(String outcome, String summary, String href) {
            return new GateCell(outcome, summary, href, OUTCOMES.indexOf(outcome));
        }
    }

    record RiskCell(String name, String path, String href, String crap, boolean risky) {}

    static PortfolioRow of(Listed project, List<Metric> columns, Watermarks watermarks, Instant now) {
        Standing standing = project.standing();
        Optional<Standing.Run> run = Optional.ofNullable(standing.run());
        String title = standing.title().isBlank() ? project.name() : standing.title();
        List<Counter> trend = trendOf(standing);
        return new PortfolioRow(
                shown(title),
                title.equals(project.name()) ? "" : shown(project.name()),
                project.linkTo(Addresses.OVERVIEW),
                project.fault(),
                cautionsOn(standing),
                columns.stream()
                        .map(metric -> PortfolioPage.sumOf(List.of(standing), metric, watermarks))
                        .toList(),
                Sparkline.of(trend),
                trend.size() < 2 ? null : Movement.between(trend.getFirst(), trend.getLast()),
                GateCell.of(standing.gates(), project.linkTo(Addresses.GATES)),
                run.map(PortfolioRow::revisionOf).orElse(null),
                run.map(it -> Duration.between(it.revision().date(), now).toDays())
                        .orElse(0L),
                run.map(Standing.Run::risk)
                        .filter(risk -> Double.isFinite(risk.crap()) && risk.crap() >= 0)
                        .map(risk -> cellOf(risk, project))
                        .orElse(null));
    }

    /** Of the lines, or of the first metric that the project has. */
    private static List<Counter> trendOf(Standing standing) {
        if (standing.run() == null || standing.totals().isEmpty()) {
            return List.of();
        }
        Metric metric = standing.totals().present().getFirst();
        return standing.run().trend().stream()
                .map(totals -> totals.get(metric))
                .filter(counter -> !counter.isEmpty())
                .toList();
    }

    private static List<String> cautionsOn(Standing standing) {
        List<String> cautions = new ArrayList<>();
        if (standing.run() != null && !standing.run().whole()) {
            cautions.add("partial run");
        }
        if (standing.failedTests() > 0) {
            cautions.add(Text.plural(standing.failedTests(), "failed test"));
        }
        if (standing.warnings() > 0) {
            cautions.add(Text.plural(standing.warnings(), "warning"));
        }
        return cautions;
    }

    private static RevisionView revisionOf(Standing.Run run) {
        RevisionView view = RevisionView.of(run.revision(), null);
        return new RevisionView(shown(view.branch()), shown(view.commit()), "", "", "", view.date(), view.time());
    }

    /** The address is worked out from the path, so that no summary can make the page link elsewhere. */
    private static RiskCell cellOf(Standing.Risk risk, Listed project) {
        return new RiskCell(
                shown(risk.name()),
                shown(risk.path()),
                project.linkTo(Addresses.ofFile(risk.path()) + (risk.line() > 0 ? "#L" + risk.line() : "")),
                Text.decimal(risk.crap(), 1),
                risk.overThreshold());
    }

    /** One project's text must neither swamp the page nor reorder what stands around it. */
    private static String shown(String text) {
        String cut = text.codePointCount(0, text.length()) > LONGEST_TEXT
                ? text.substring(0, text.offsetByCodePoints(0, LONGEST_TEXT)) + "\u2026"
                : text;
        return UNPRINTABLE.matcher(cut).replaceAll("\uFFFD");
    }
}
