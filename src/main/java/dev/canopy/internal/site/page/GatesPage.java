package dev.canopy.internal.site.page;

import dev.canopy.api.Metric;
import dev.canopy.internal.gate.Verdict;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.site.html.Links;
import dev.canopy.internal.text.VerdictWording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/**
 * The gates' verdicts, worst first, and each component's distance from its target.
 *
 * @param outcome the worst: {@code failed}, {@code warned}, {@code waived}, {@code skipped} or {@code passed}
 * @param summary such as "5 gates pass"
 */
record GatesPage(String outcome, String summary, List<Gate> gates, List<DebtRow> debts) {

    record Gate(String rule, String outcome, String figure, String remedy, String waiver, List<Place> places) {}

    /** {@code href} is empty if the file has no page. */
    record Place(String path, String href, String detail) {}

    record DebtRow(String component, Figure lines, String target, String missing) {}

    static GatesPage of(Site site, Links links) {
        List<Verdict> verdicts = new ArrayList<>(site.review().verdicts());
        verdicts.sort(Comparator.comparing(Verdict::outcome).reversed());
        Verdict.Outcome worst = verdicts.isEmpty()
                ? Verdict.Outcome.PASSED
                : verdicts.getFirst().outcome();
        return new GatesPage(
                keyOf(worst),
                summary(worst, verdicts),
                verdicts.stream().map(verdict -> gate(site, verdict, links)).toList(),
                site.review().debts().stream()
                        .map(debt -> new DebtRow(
                                debt.component(),
                                site.figure(Metric.LINES, debt.lines()),
                                debt.target().stripTrailingZeros().toPlainString() + "%",
                                Text.grouped(debt.missing())))
                        .toList());
    }

    private static String summary(Verdict.Outcome worst, List<Verdict> verdicts) {
        long count =
                verdicts.stream().filter(verdict -> verdict.outcome() == worst).count();
        String all = Text.plural(verdicts.size(), "gate");
        return (count == verdicts.size() ? all : count + " of " + all) + " " + keyOf(worst);
    }

    private static Gate gate(Site site, Verdict verdict, Links links) {
        VerdictWording words = new VerdictWording(verdict);
        List<Place> places = words.offenders().stream()
                .map(place -> new Place(place.path(), site.linkTo(place.path(), place.line(), links), place.detail()))
                .toList();
        return new Gate(words.rule(), keyOf(verdict.outcome()), words.figure(), words.remedy(), words.waiver(), places);
    }

    private static String keyOf(Verdict.Outcome outcome) {
        return outcome.name().toLowerCase(Locale.ROOT);
    }
}
