package dev.canopy.internal.text;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.AnalysedFunction;
import dev.canopy.internal.analysis.Slice;
import dev.canopy.internal.gate.Gate;
import dev.canopy.internal.gate.Rule;
import dev.canopy.internal.gate.Rule.Measure;
import dev.canopy.internal.gate.Score;
import dev.canopy.internal.gate.Subject;
import dev.canopy.internal.gate.Verdict;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.LineRange;
import dev.canopy.internal.model.Percent;
import dev.canopy.internal.project.Role;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A verdict in the words that the terminal, Markdown, JSON and the site all use. */
public record VerdictWording(Verdict verdict) {
    private static final int MOST_PLACES = 10;

    /**
     * A file or function behind a broken rule.
     *
     * @param line 0 for the whole file
     * @param detail such as "24 lines missed" or "Cart.total: CRAP 42"
     */
    public record Offender(String path, int line, String detail) {}

    /** Such as "line coverage of the project at least 80%". */
    public String rule() {
        return verdict.gate().describe();
    }

    /** What was measured, such as "71.2% (132 of 185)". */
    public String figure() {
        Verdict.Skip skip = verdict.skip();
        if (skip != null) {
            return "not applied: " + reason(skip);
        }
        Verdict.Reach reach = verdict.reach();
        return measured()
                + (reach.isPartial()
                        ? "; only " + Text.grouped(reach.measured()) + " of " + Text.plural(reach.files(), "file")
                                + (reach.measured() == 1 ? " has" : " have") + " this figure"
                        : "");
    }

    private String measured() {
        List<Score> scores = verdict.scores();
        int broken = verdict.broken().size();
        if (scores.isEmpty()) {
            return gateRule().limitsRisk() ? "nothing to measure" : "nothing to cover";
        }
        if (gateRule().limitsRisk()) {
            return (broken == 0 ? "" : subjects(broken) + " over it; ") + "the highest is "
                    + rounded(scores.getFirst().value());
        }
        if (isWhole()) {
            return coverage(scores.getFirst());
        }
        return broken == 0
                ? subjects(scores.size()) + " checked"
                : broken + " of " + subjects(scores.size()) + " not met";
    }

    /** What would pass it, such as "cover 16 more lines"; empty if the rule holds. */
    public String remedy() {
        int broken = verdict.broken().size();
        if (broken == 0) {
            return "";
        }
        if (!gateRule().limitsRisk()) {
            return "cover " + more(verdict.missing());
        }
        return (measure() == Measure.CRAP || measure() == Measure.RISK ? "test or split " : "split ")
                + subjects(broken);
    }

    /** The figure, followed by the remedy if there is one. */
    public String figureAndRemedy() {
        return verdict.broken().isEmpty() ? figure() : figure() + "; " + remedy();
    }

    /** Where to start, worst first and product code before the rest; empty if the rule holds. */
    public List<Offender> offenders() {
        Stream<Score> broken = verdict.broken().stream();
        if (!isWhole()) {
            return broken.limit(MOST_PLACES).map(this::offender).toList();
        }
        return broken.flatMap(whole -> whole.subject().slices().stream())
                .filter(file -> missedIn(file) > 0)
                .sorted(Comparator.comparing((Slice file) -> file.file().facts().role() != Role.PRODUCT)
                        .thenComparingLong(file -> -missedIn(file)))
                .limit(MOST_PLACES)
                .map(this::offender)
                .toList();
    }

    /** The waiver's last day and reason, whether or not it has expired; empty if none was considered. */
    public String waiver() {
        Gate.Waiver waiver = verdict.gate().waiver();
        if (waiver == null || verdict.skip() != null) {
            return "";
        }
        return (verdict.waiverExpired() ? "the waiver expired on " : "waived until ") + waiver.expires() + ": "
                + waiver.reason();
    }

    private static String reason(Verdict.Skip skip) {
        return switch (skip.lack()) {
            case CHANGE -> "no change is under review";
            case FIGURE -> "no input carries its figure";
            case BASELINE -> "there is no baseline yet";
            case FIGURE_IN_BASELINE -> "the baseline (" + skip.baseline() + ") has no such figure";
        };
    }

    private Offender offender(Slice file) {
        List<LineRange> gaps =
                gateRule().metric() == Metric.LINES ? file.coverage().lines().gaps() : List.of();
        return new Offender(
                file.path(),
                gaps.isEmpty() ? 0 : gaps.getFirst().first(),
                Text.plural(missedIn(file), Rule.noun(gateRule().metric())) + " missed");
    }

    private Offender offender(Score score) {
        String path = score.subject().file().path();
        String figure = gateRule().limitsRisk() ? measure().words() + " " + rounded(score.value()) : coverage(score);
        String detail = figure + advice(score);
        Subject.Group group = score.subject().group();
        if (group != null) {
            Slice worst = Collections.max(score.subject().slices(), Comparator.comparingLong(this::missedIn));
            Offender place = offender(worst);
            return new Offender(
                    place.path(), place.line(), group.name().equals(path) ? detail : group.name() + ": " + detail);
        }
        AnalysedFunction function = score.subject().function();
        return function == null
                ? new Offender(path, 0, detail)
                : new Offender(path, function.line(), function.name() + ": " + detail);
    }

    private String advice(Score score) {
        AnalysedFunction function = score.subject().function();
        if (score.missing() > 0) {
            return ", needs " + more(score.missing());
        }
        return function != null && measure() == Measure.CRAP
                ? ", and no test can help at complexity " + function.complexity() + ": split it"
                : "";
    }

    private String coverage(Score score) {
        Counter now = score.coverage();
        return switch (gateRule().boundType()) {
            case MIN -> percent(score) + "% (" + Text.grouped(now.covered()) + " of " + Text.grouped(now.total()) + ")";
            case MAX -> Text.grouped(now.missed()) + " missed";
            case MAX_DROP ->
                Percent.text(now) + ", was " + Percent.text(score.before()) + " (" + Percent.change(score.before(), now)
                        + ")";
        };
    }

    /** It has as many decimals as it takes to be on its true side of the bound, of 0 and of 100. */
    private String percent(Score score) {
        BigDecimal shown = new BigDecimal(Percent.number(score.coverage()));
        for (int decimals = 2; misleads(shown, score); decimals++) {
            shown = score.value().setScale(decimals, RoundingMode.HALF_UP);
        }
        return shown.toPlainString();
    }

    private boolean misleads(BigDecimal shown, Score score) {
        // The baseline's total has endless decimals, and a figure that equals it needs none of them.
        boolean endless =
                !score.broken() && gateRule() instanceof Rule.Minimum minimum && minimum.basis() == Rule.Basis.BASELINE;
        return (!endless && (shown.compareTo(gateRule().bound()) < 0) != score.broken())
                || (shown.signum() == 0 && score.coverage().covered() > 0)
                || (shown.compareTo(BigDecimal.valueOf(100)) == 0
                        && score.coverage().missed() > 0);
    }

    /** A value just over the bound is rounded up, so that it never looks like the bound. */
    private String rounded(BigDecimal value) {
        BigDecimal nearest = value.setScale(2, RoundingMode.HALF_UP);
        BigDecimal shown =
                nearest.compareTo(gateRule().bound()) == 0 ? value.setScale(2, RoundingMode.CEILING) : nearest;
        return shown.stripTrailingZeros().toPlainString();
    }

    private String subjects(int count) {
        Subject first = verdict.scores().getFirst().subject();
        if (first.group() != null) {
            return Text.plural(count, verdict.gate().scope().target().noun());
        }
        return Text.plural(count, first.function() == null ? "file" : "function");
    }

    private String more(long count) {
        return Text.plural(count, "more " + Rule.noun(gateRule().metric()));
    }

    private long missedIn(Slice file) {
        return file.counters().get(gateRule().metric()).missed();
    }

    private boolean isWhole() {
        return verdict.gate().scope().target().isWhole();
    }

    private Measure measure() {
        return ((Rule.Maximum) gateRule()).measure();
    }

    private Rule gateRule() {
        return verdict.gate().rule();
    }
}
