package dev.canopy.internal.site.listing;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.EditEstimate;
import dev.canopy.internal.io.SourceText;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.CoveringTest;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.LineRange;
import dev.canopy.internal.model.LineStatus;
import dev.canopy.internal.model.Mutant;
import dev.canopy.internal.model.Probe;
import dev.canopy.internal.model.Probes;
import dev.canopy.internal.model.Span;
import dev.canopy.internal.text.MissedConditions;
import dev.canopy.internal.text.MissedConditions.MissedCondition;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** What there is to say about the lines of a file, besides whether they ran. */
public final class Remarks {
    static final Span[] NO_SPANS = {};

    private static final int MOST_NAMES = 20;
    private static final List<Metric> WITH_SPANS = List.of(Metric.STATEMENTS, Metric.REGIONS, Metric.BRANCHES);

    /** How a remark is shown. */
    enum RemarkStyle {
        PLAIN,
        /** Something that a test should be written for. */
        GAP,
        /** Who ran the line, which is shown on request. */
        RUNNER
    }

    /** A few words, and perhaps a list that opens from them. */
    record Remark(RemarkStyle style, String text, List<String> details) {}

    private final FileCoverage coverage;
    private final boolean quoteCode;
    private final BitSet remarked = new BitSet();
    private final Map<Integer, List<Remark>> remarks = new HashMap<>();
    private final Map<Integer, List<Span>> missedParts = new HashMap<>();
    private final BitSet changed = new BitSet();
    private final BitSet ignored = new BitSet();

    /**
     * Without {@code quoteCode}, the names of branches and mutants are left out, as they may hold source text.
     *
     * @param source empty if there is none to show
     */
    public Remarks(FileCoverage coverage, SourceText source, boolean quoteCode) {
        this.coverage = coverage;
        this.quoteCode = quoteCode;
        addBranches();
        addConditions(source);
        addPartlyRun();
        addLabels();
        addMutants();
        addTests();
        WITH_SPANS.forEach(this::addMissedParts);
    }

    /** Marks the lines that the change under review added or modified. */
    public void markChanged(Set<Integer> lines) {
        lines.forEach(changed::set);
    }

    /** Marks lines that were left out of the figures, and says why on the first. */
    public void markIgnored(LineRange lines, String why) {
        ignored.set(lines.first(), lines.last() + 1);
        add(lines.first(), RemarkStyle.PLAIN, why, List.of());
    }

    /** Marks the lines whose coverage is a guess, because they were edited after the tests ran. */
    public void markEstimated(EditEstimate estimate) {
        for (int i = 0; i < coverage.lines().size(); i++) {
            int line = coverage.lines().number(i);
            if (estimate.confidence(line) != EditEstimate.Confidence.HIGH) {
                String confidence = estimate.confidence(line).name().toLowerCase(Locale.ROOT);
                add(line, RemarkStyle.PLAIN, "estimate, " + confidence + " confidence", List.of());
            }
        }
    }

    /** Marks lines that go back and forth between covered and missed while their text stays the same. */
    public void markUnstable(int[] lines) {
        for (int line : lines) {
            add(line, RemarkStyle.PLAIN, "unstable: covered in some runs only", List.of());
        }
    }

    FileCoverage coverage() {
        return coverage;
    }

    /** The lines that have a remark. */
    BitSet lines() {
        return (BitSet) remarked.clone();
    }

    List<Remark> at(int line) {
        return remarked.get(line) ? remarks.getOrDefault(line, List.of()) : List.of();
    }

    Span[] missedParts(int line) {
        return missedParts.isEmpty() || !missedParts.containsKey(line)
                ? NO_SPANS
                : missedParts.get(line).toArray(NO_SPANS);
    }

    /** The lines that are more than their text: about any other there is nothing to ask. */
    BitSet markedLines() {
        BitSet marked = lines();
        marked.or(changed);
        marked.or(ignored);
        missedParts.keySet().stream().filter(line -> line > 0).forEach(marked::set);
        return marked;
    }

    boolean isChanged(int line) {
        return changed.get(line);
    }

    boolean isIgnored(int line) {
        return ignored.get(line);
    }

    private void add(int line, RemarkStyle style, String text, List<String> details) {
        if (line > 0) {
            remarked.set(line);
            remarks.computeIfAbsent(line, _ -> new ArrayList<>(1)).add(new Remark(style, text, details));
        }
    }

    private void addBranches() {
        Probes probes = coverage.branches();
        for (int line : probes.lines()) {
            Counter counter = probes.at(line);
            String text = counter.covered() + " of " + Text.plural(counter.total(), "branch");
            if (isGap(line, counter)) {
                add(line, RemarkStyle.GAP, text + missedArms(probes.detailAt(line)), List.of());
            } else {
                add(line, RemarkStyle.PLAIN, text, List.of());
            }
        }
    }

    private void addConditions(SourceText source) {
        Probes probes = coverage.probes(Metric.CONDITIONS);
        if (probes.isEmpty()) {
            return;
        }
        List<String> lines = source.toString().lines().toList();
        MissedConditions conditions = new MissedConditions(coverage, lines, quoteCode);
        for (int line : probes.lines()) {
            Counter counter = probes.at(line);
            String text = counter.covered() + " of " + Text.plural(counter.total(), "condition");
            if (isGap(line, counter)) {
                List<MissedCondition> missed = conditions.at(line);
                List<String> names =
                        shortened(missed.stream().map(MissedCondition::name).toList());
                add(
                        line,
                        RemarkStyle.GAP,
                        text + (names.isEmpty() ? "" : ", no pair for " + String.join(", ", names)),
                        shortened(missed.stream().map(MissedCondition::advice).toList()));
            } else {
                add(line, RemarkStyle.PLAIN, text, List.of());
            }
        }
    }

    /** On a line that never ran, all is missed, and that needs no remark. */
    private boolean isGap(int line, Counter counter) {
        return counter.missed() > 0 && coverage.status(line) != LineStatus.MISSED;
    }

    /** JaCoCo can tell that only a part of a line ran, but not which. */
    private void addPartlyRun() {
        Probes instructions = coverage.probes(Metric.INSTRUCTIONS);
        for (int line : instructions.lines()) {
            Counter counter = instructions.at(line);
            if (counter.missed() > 0 && !remarked.get(line) && coverage.status(line) == LineStatus.PARTIAL) {
                add(
                        line,
                        RemarkStyle.GAP,
                        counter.covered() + " of " + Text.plural(counter.total(), "instruction"),
                        List.of());
            }
        }
    }

    private String missedArms(List<Probe> arms) {
        List<String> missed = new ArrayList<>();
        for (int i = 0; i < arms.size(); i++) {
            Probe arm = arms.get(i);
            if (arm.hits() == 0) {
                missed.add((quoteCode || arm.isException()) && !arm.label().isEmpty() ? arm.label() : "#" + (i + 1));
            }
        }
        return missed.isEmpty() ? "" : ", missed: " + String.join(", ", shortened(missed));
    }

    private void addMutants() {
        Map<Integer, List<String>> survivors = new TreeMap<>();
        for (Mutant mutant : coverage.mutants()) {
            if (mutant.outcome() != Mutant.Fate.DETECTED) {
                String what = quoteCode && !mutant.description().isEmpty() ? mutant.description() : "A mutant";
                String outcome = mutant.outcome() == Mutant.Fate.SURVIVED ? " (survived)" : " (no test ran it)";
                survivors.computeIfAbsent(mutant.line(), _ -> new ArrayList<>()).add(what + outcome);
            }
        }
        survivors.forEach(
                (line, all) -> add(line, RemarkStyle.GAP, Text.plural(all.size(), "surviving mutant"), shortened(all)));
    }

    private void addLabels() {
        Map<Integer, String> labelsOf = new TreeMap<>();
        coverage.labels().forEach((label, part) -> {
            for (int i = 0; i < part.lines().size(); i++) {
                if (part.lines().hits(i) > 0) {
                    labelsOf.merge(part.lines().number(i), label, (first, second) -> first + ", " + second);
                }
            }
        });
        labelsOf.forEach((line, labels) -> add(line, RemarkStyle.RUNNER, labels, List.of()));
    }

    private void addTests() {
        Map<Integer, List<String>> testsOf = new TreeMap<>();
        for (CoveringTest run : coverage.tests()) {
            testsOf.computeIfAbsent(run.line(), _ -> new ArrayList<>()).add(run.test());
        }
        testsOf.forEach((line, tests) -> {
            if (tests.size() == 1) {
                add(line, RemarkStyle.RUNNER, tests.getFirst(), List.of());
            } else {
                add(line, RemarkStyle.RUNNER, Text.plural(tests.size(), "test"), shortened(tests));
            }
        });
    }

    private void addMissedParts(Metric metric) {
        Probes probes = coverage.probes(metric);
        if (!probes.hasSpans()) {
            return;
        }
        for (int line : probes.lines()) {
            for (Probe probe : probes.detailAt(line)) {
                Span span = probe.span();
                if (span != null && probe.hits() == 0 && coverage.status(span.startLine()) != LineStatus.MISSED) {
                    List<Span> spans = missedParts.computeIfAbsent(span.startLine(), _ -> new ArrayList<>());
                    int place = Collections.binarySearch(spans, span);
                    spans.add(place < 0 ? -place - 1 : place, span);
                }
            }
        }
    }

    private static List<String> shortened(List<String> names) {
        if (names.size() <= MOST_NAMES) {
            return names;
        }
        List<String> first = new ArrayList<>(names.subList(0, MOST_NAMES));
        first.add("and " + Text.grouped((long) names.size() - MOST_NAMES) + " more");
        return first;
    }
}
