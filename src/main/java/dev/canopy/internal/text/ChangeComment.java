package dev.canopy.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.change.Baseline;
import dev.canopy.internal.gate.Verdict;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.model.LineRange;
import dev.canopy.internal.model.Percent;
import dev.canopy.internal.review.Review;
import dev.canopy.internal.text.ChangeSections.Section;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The pull-request comment: the verdict, then the product code that the tests miss, with the rest folded away. */
final class ChangeComment {
    /** GitHub refuses more than 65,536 characters; the rest is room for what a workflow adds. */
    private static final int SIZE_LIMIT = 64_000;

    private static final int ROWS_AT_FIRST = 200;
    private static final int OPEN_ROWS = 10;

    private final Review review;
    private final Metric headline;
    private final ChangeSections parts;
    private final MissedCode missedCode;

    ChangeComment(ChangeSections parts, boolean withSource) {
        this.review = parts.review();
        this.headline = parts.headline();
        this.parts = parts;
        this.missedCode = new MissedCode(parts, withSource);
    }

    /** Tables and lists lose rows from their ends until the whole fits a comment. */
    String markdown() {
        List<Section> sections = new ArrayList<>(parts.sections());
        sections.add(new Section("Gates that passed", gates(true), true));
        sections.removeIf(section -> section.table().isEmpty());
        sections.sort(Comparator.comparing(Section::folded));
        int rows = ROWS_AT_FIRST;
        String comment = markdown(sections, rows);
        while (rows > 0 && comment.getBytes(UTF_8).length > SIZE_LIMIT) {
            rows /= 2;
            comment = markdown(sections, rows);
        }
        return comment;
    }

    private String markdown(List<Section> sections, int mostRows) {
        StringBuilder text =
                new StringBuilder(ChangeWriter.MARKER + "\n" + verdict() + figures() + Doubts.markdown(review));
        Table inView = gates(false);
        if (!inView.isEmpty()) {
            text.append('\n').append(inView.markdown(mostRows));
        }
        text.append(missedCode.markdown(mostRows));
        for (Section section : sections) {
            text.append(
                    section.folded() ? folded(section.title(), section.table(), mostRows) : open(section, mostRows));
        }
        return text.toString();
    }

    private String verdict() {
        if (review.verdicts().isEmpty()) {
            return "## " + parts.patchLine() + "\n\n";
        }
        VerdictWriter verdicts = new VerdictWriter(review.verdicts(), List.of());
        return "## " + verdicts.symbol() + " Coverage: " + verdicts.headline() + "\n\n**" + parts.patchLine()
                + "**\n\n";
    }

    private String figures() {
        Counters product = parts.change().product();
        return (product.has(headline) ? "Changed product code alone: " + Wording.share(product, headline) + "\n\n" : "")
                + Wording.tests(review.project().tests(), "\n")
                + Wording.total(review.project().totals(), headline)
                + movement()
                + "\n";
    }

    private String movement() {
        Baseline baseline = review.baseline();
        Counters totals = review.project().totals();
        if (baseline == null || !baseline.totals().has(headline) || !totals.has(headline)) {
            return "";
        }
        return ", " + Percent.change(baseline.totals().get(headline), totals.get(headline)) + " points since "
                + Escape.markdown(baseline.name());
    }

    private Table gates(boolean cleared) {
        List<Verdict> verdicts = review.verdicts().stream()
                .filter(verdict -> isCleared(verdict) == cleared)
                .toList();
        return new VerdictWriter(verdicts, List.of()).gateTable(this::lineInRequest);
    }

    private int lineInRequest(VerdictWording.Offender place) {
        int line = place.line();
        return line == 0
                ? 0
                : review.placeOf(place.path(), new LineRange(line, line))
                        .lines()
                        .first();
    }

    /** A pass that saw only some of the files stays in view. */
    private static boolean isCleared(Verdict verdict) {
        return verdict.outcome() == Verdict.Outcome.PASSED && !verdict.reach().isPartial();
    }

    private static String open(Section section, int mostRows) {
        Table table = section.table();
        String heading = "\n### " + Escape.markdown(section.title()) + "\n\n";
        if (table.size() <= OPEN_ROWS || mostRows <= OPEN_ROWS) {
            return heading + table.markdown(mostRows);
        }
        return heading
                + table.part(0, OPEN_ROWS).markdown()
                + folded(
                        "And " + Text.grouped(table.size() - OPEN_ROWS) + " more",
                        table.part(OPEN_ROWS, table.size()),
                        mostRows - OPEN_ROWS);
    }

    /** The summary is HTML, in which Markdown's backslashes would show. */
    private static String folded(String title, Table table, int mostRows) {
        return "\n<details><summary>" + Escape.html(title) + "</summary>\n\n" + table.markdown(mostRows)
                + "\n</details>\n";
    }
}
