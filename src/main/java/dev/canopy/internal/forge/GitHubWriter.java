package dev.canopy.internal.forge;

import dev.canopy.api.Metric;
import dev.canopy.api.Warning;
import dev.canopy.internal.analysis.change.Change;
import dev.canopy.internal.analysis.change.ChangeAnalyser;
import dev.canopy.internal.analysis.risk.Advice;
import dev.canopy.internal.analysis.risk.Hotspots;
import dev.canopy.internal.analysis.risk.Suggestion;
import dev.canopy.internal.gate.Verdict;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.model.LineRange;
import dev.canopy.internal.model.Percent;
import dev.canopy.internal.model.WarningCode;
import dev.canopy.internal.review.Review;
import dev.canopy.internal.text.ChangeSections;
import dev.canopy.internal.text.ChangeWriter;
import dev.canopy.internal.text.Doubts;
import dev.canopy.internal.text.Table;
import dev.canopy.internal.text.VerdictWording;
import dev.canopy.internal.text.VerdictWriter;
import dev.canopy.internal.text.Wording;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What GitHub Actions shows of a run, each part within the limit past which GitHub would drop it.
 *
 * @param rootFolder the root's path in the repository, ending in {@code /}; empty at its top
 * @param withSource whether the summary may quote code
 */
public record GitHubWriter(Review review, Metric headline, String rootFolder, boolean withSource) {
    private static final int ANNOTATIONS_OF_A_LEVEL = 10;
    private static final int ROWS = 50;
    private static final int SUGGESTIONS = 5;
    private static final int LONGEST_CELL = 300;

    /** The pull-request comment where there is a change, else the totals; then what to test next. */
    public String summary() {
        Change change = review.change();
        String lead = change != null ? new ChangeWriter(review, change, headline, withSource).markdown() : totals();
        Table next = new Table()
                .column("Test these next")
                .column("Place")
                .column("Why")
                .column("Start with");
        Hotspots hotspots = review.hotspots();
        for (Advice advice :
                hotspots.adviceOn(hotspots.next().stream().limit(SUGGESTIONS).toList(), withSource)) {
            Suggestion row = advice.suggestion();
            next.row(cut(row.name()), Wording.place(cut(row.path()), row.line()), row.reason(), cut(advice.describe()));
        }
        return lead + (next.isEmpty() ? "" : "\n" + next.markdown()) + "\n"
                + Wording.total(review.project().totals(), headline) + "\n";
    }

    /** Workflow commands: an error for each failed gate, and a warning on the longest runs of missed changed lines. */
    public String annotations() {
        StringBuilder commands = new StringBuilder();
        review.verdicts().stream()
                .filter(verdict -> verdict.outcome() == Verdict.Outcome.FAILED)
                .limit(ANNOTATIONS_OF_A_LEVEL)
                .map(VerdictWording::new)
                .forEach(words -> commands.append("::error title=Coverage gate::")
                        .append(data(words.rule() + ": " + words.figureAndRemedy()))
                        .append('\n'));
        review.warnings().stream()
                .filter(warning -> WarningCode.of(warning) == WarningCode.BASE_MISSING)
                .forEach(warning -> commands.append(annotation(warning)));
        List<Map.Entry<String, LineRange>> gaps = Stream.ofNullable(review.change())
                .flatMap(change -> change.slices().stream())
                .flatMap(slice -> ChangeAnalyser.runs(slice.coverage().lines().missed()).stream()
                        .map(range -> Map.entry(slice.path(), range)))
                .sorted(Comparator.comparingInt(
                        gap -> gap.getValue().first() - gap.getValue().last()))
                .toList();
        gaps.stream()
                .limit(ANNOTATIONS_OF_A_LEVEL)
                .forEach(gap -> commands.append(warning(review.placeOf(gap.getKey(), gap.getValue()))));
        if (gaps.size() > ANNOTATIONS_OF_A_LEVEL) {
            commands.append("::notice title=Not covered::")
                    .append(gaps.size() - ANNOTATIONS_OF_A_LEVEL)
                    .append(" more gaps are in the job summary.\n");
        }
        return commands.toString();
    }

    /** The workflow command that shows one of Canopy's own warnings. */
    public static String annotation(Warning warning) {
        return "::warning title=Canopy " + warning.code() + "::" + data(warning.message()) + "\n";
    }

    /** Lines for GITHUB_OUTPUT: each metric's percentage, {@code patch}, and {@code passed}. All are numbers or booleans. */
    public String outputs() {
        StringBuilder lines = new StringBuilder();
        Counters totals = review.project().totals();
        for (Metric metric : Metric.values()) {
            lines.append(totals.has(metric) ? metric.key() + "=" + Percent.number(totals.get(metric)) + "\n" : "");
        }
        Change change = review.change();
        if (change != null && change.totals().has(Metric.LINES)) {
            lines.append("patch=")
                    .append(Percent.number(change.totals().lines()))
                    .append('\n');
        }
        return lines + "passed=" + !Verdict.anyFailed(review.verdicts()) + "\n";
    }

    private String totals() {
        VerdictWriter verdicts = new VerdictWriter(review.verdicts(), List.of());
        String gates = review.verdicts().isEmpty()
                ? ""
                : ": " + verdicts.headline() + "\n\n" + verdicts.gateTable().markdown(ROWS);
        return "## Coverage" + gates + "\n\n" + Wording.tests(review.project().tests(), "\n")
                + ChangeSections.groups(review, headline).markdown(ROWS) + Doubts.markdown(review);
    }

    private String warning(Review.Place place) {
        LineRange lines = place.lines();
        String file = data(rootFolder + place.path()).replace(":", "%3A").replace(",", "%2C");
        String which = lines.first() == lines.last() ? "line " + lines : "lines " + lines;
        return "::warning file=" + file + ",line=" + lines.first() + ",endLine=" + lines.last()
                + ",title=Not covered::No test runs " + which + ".\n";
    }

    private static String data(String text) {
        return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
    }

    private static String cut(String text) {
        return Wording.clipped(text, LONGEST_CELL);
    }
}
