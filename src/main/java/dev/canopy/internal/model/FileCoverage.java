package dev.canopy.internal.model;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;

/**
 * Everything that the reports say about one file. Build one with {@link FileCoverageBuilder}.
 *
 * @param probes the branches, statements, instructions, regions and conditions, and the functions that a report counts
 *     without listing them; only metrics that have any
 * @param mutants in line order
 * @param tests in line order
 * @param countsOnly figures from reports that do not say which lines ran; used only where no report does
 * @param owners the part of this coverage that belongs to each module, package and class
 * @param labels the part of this coverage that came from the inputs of each label, sorted by label
 */
public record FileCoverage(
        String path,
        Lines lines,
        Map<Metric, Probes> probes,
        Functions functions,
        List<Mutant> mutants,
        List<CoveringTest> tests,
        Counters countsOnly,
        Origin origin,
        Owners owners,
        Map<String, FileCoverage> labels) {

    public Probes probes(Metric metric) {
        return probes.getOrDefault(metric, Probes.EMPTY);
    }

    public Probes branches() {
        return probes(Metric.BRANCHES);
    }

    /** Counts the whole file; keep the result rather than asking again. */
    public Counters counters() {
        boolean detailed = !lines.isEmpty() || !probes.isEmpty();
        return Counters.of(metric -> {
            Counter counter = countDetail(metric);
            return counter.isEmpty() && !detailed ? countsOnly.get(metric) : counter;
        });
    }

    public boolean hasAnythingToCover() {
        return !lines.isEmpty() || !counters().isEmpty();
    }

    private Counter countDetail(Metric metric) {
        return switch (metric) {
            case LINES -> lines.counter();
            case FUNCTIONS -> functions.isEmpty() ? probes(metric).counter() : functions.counter();
            case MUTANTS -> countMutants();
            default -> probes(metric).counter();
        };
    }

    private Counter countMutants() {
        int detected = 0;
        for (Mutant mutant : mutants) {
            detected += mutant.outcome() == Mutant.Fate.DETECTED ? 1 : 0;
        }
        return new Counter(detected, mutants.size());
    }

    /** Whether merging could only prove the metric's figure to be at least what it is. */
    public boolean isLowerBound(Metric metric) {
        if (metric != Metric.FUNCTIONS || functions.isEmpty()) {
            return probes(metric).isLowerBound();
        }
        boolean othersRanUnlisted = probes(metric).counter().covered() > 0;
        return functions.isLowerBound()
                || (othersRanUnlisted && functions.counter().missed() > 0);
    }

    /** How a line is marked. One that holds branches but no statement is marked for its branches alone. */
    public LineStatus status(int line) {
        int index = lines.indexOf(line);
        if (index < 0) {
            return branches().missesAny(line) ? LineStatus.PARTIAL : LineStatus.NOT_COVERABLE;
        }
        return statusAt(index);
    }

    /** How the coverable line with this index in {@link #lines} is marked. */
    public LineStatus statusAt(int index) {
        if (lines.hits(index) == 0) {
            return LineStatus.MISSED;
        }
        int line = lines.number(index);
        boolean partly = lines.ranPartly(index)
                || branches().missesAny(line)
                || probes(Metric.CONDITIONS).missesAny(line);
        return partly ? LineStatus.PARTIAL : LineStatus.COVERED;
    }

    /** Adds another report's coverage of this file. Associative and commutative. */
    public FileCoverage merge(FileCoverage other) {
        Map<Metric, Probes> allProbes = new EnumMap<>(Metric.class);
        allProbes.putAll(probes);
        other.probes.forEach((metric, more) -> allProbes.merge(metric, more, Probes::merge));
        Map<String, FileCoverage> allLabels = new TreeMap<>(labels);
        other.labels.forEach((label, more) -> allLabels.merge(label, more, FileCoverage::merge));
        return new FileCoverage(
                path,
                lines.merge(other.lines),
                Collections.unmodifiableMap(allProbes),
                functions.merge(other.functions),
                SortedLists.union(mutants, other.mutants, Mutant.ORDER, Mutant::merge),
                SortedLists.union(tests, other.tests),
                countsOnly.max(other.countsOnly),
                origin.merge(other.origin),
                Owners.merge(this, other),
                Collections.unmodifiableMap(allLabels));
    }

    public FileCoverage withPath(String newPath) {
        return new FileCoverage(
                newPath,
                lines,
                probes,
                functions,
                mutants,
                tests,
                countsOnly,
                origin,
                owners.map(part -> part.withPath(newPath)),
                mapLabels(part -> part.withPath(newPath)));
    }

    public FileCoverage withLabels(Map<String, FileCoverage> newLabels) {
        Map<String, FileCoverage> sorted = Collections.unmodifiableMap(new TreeMap<>(newLabels));
        return new FileCoverage(path, lines, probes, functions, mutants, tests, countsOnly, origin, owners, sorted);
    }

    public FileCoverage with(Origin newOrigin, Owners newOwners) {
        return new FileCoverage(
                path, lines, probes, functions, mutants, tests, countsOnly, newOrigin, newOwners, labels);
    }

    /** The coverage alone, without a word on where it came from. */
    public FileCoverage bare() {
        return new FileCoverage(
                path, lines, probes, functions, mutants, tests, countsOnly, Origin.NONE, Owners.NONE, Map.of());
    }

    /** The {@linkplain #bare bare} part of each unit, sorted. What the reports file under none is {@link Unit#NONE}'s. */
    public Map<Unit, FileCoverage> byUnit() {
        if (!owners.parts().isEmpty()) {
            return owners.parts();
        }
        boolean blank = owners.sole().equals(Unit.NONE) && tests.isEmpty() && !hasAnythingToCover();
        return blank ? Map.of() : Map.of(owners.sole(), bare());
    }

    /** Files all of this coverage under a label, beside any labels that it already has. */
    public FileCoverage labelled(String label) {
        Map<String, FileCoverage> more = new TreeMap<>(labels);
        more.put(label, withLabels(Map.of()));
        return withLabels(more);
    }

    /** Without the labels that were carried forward. They are carried only into a run whose every report has a label, so the others hold the rest. */
    public FileCoverage withoutCarriedLabels() {
        if (labels.values().stream().noneMatch(part -> part.origin.carried())) {
            return this;
        }
        return labels.entrySet().stream()
                .filter(label -> !label.getValue().origin.carried())
                .map(label -> label.getValue().labelled(label.getKey()))
                .reduce(FileCoverage::merge)
                .orElse(this);
    }

    public FileCoverage asCarried() {
        return with(origin.asCarried(), owners);
    }

    /**
     * Keeps what lies on the lines that the test accepts. It is asked about line 0 for everything that has no line,
     * such as a file's bare counts.
     */
    public FileCoverage retain(IntPredicate keep) {
        return renumber(line -> keep.test(line) ? line : 0, keep.test(0));
    }

    /**
     * Moves everything to new line numbers, dropping what lies on a line for which the function returns 0.
     *
     * @param keepUnplaced whether what has no line stays
     */
    public FileCoverage renumber(IntUnaryOperator newNumber, boolean keepUnplaced) {
        Map<Metric, Probes> movedProbes = new EnumMap<>(Metric.class);
        probes.forEach((metric, all) -> movedProbes.put(metric, all.renumber(newNumber, keepUnplaced)));
        movedProbes.values().removeIf(Probes::isEmpty);
        return new FileCoverage(
                path,
                lines.renumber(newNumber),
                Collections.unmodifiableMap(movedProbes),
                functions.renumber(newNumber, keepUnplaced),
                mutants.stream()
                        .map(mutant -> mutant.movedTo(newNumber.applyAsInt(mutant.line())))
                        .filter(mutant -> mutant.line() > 0)
                        .toList(),
                tests.stream()
                        .map(run -> new CoveringTest(newNumber.applyAsInt(run.line()), run.test()))
                        .filter(run -> run.line() > 0)
                        .toList(),
                keepUnplaced ? countsOnly : Counters.EMPTY,
                origin.renumber(newNumber),
                owners.map(part -> part.renumber(newNumber, keepUnplaced)),
                mapLabels(part -> part.renumber(newNumber, keepUnplaced)));
    }

    /**
     * Without the lines that one producer lists as missed inside code that another saw run. It must come after all merging,
     * which is associative only while every line is kept.
     */
    public FileCoverage withoutFalseMisses() {
        BitSet gone = FalseMisses.in(this);
        if (gone.isEmpty() && labels.isEmpty()) {
            return this;
        }
        IntUnaryOperator kept = line -> gone.get(line) ? 0 : line;
        return new FileCoverage(
                path,
                lines.renumber(kept),
                probesWith(Metric.STATEMENTS, probes(Metric.STATEMENTS).renumber(kept, true)),
                functions,
                mutants,
                tests,
                countsOnly,
                origin,
                owners.map(part -> part.retain(line -> !gone.get(line))),
                mapLabels(FileCoverage::withoutFalseMisses));
    }

    public boolean hasExceptionBranches() {
        return !branches().without(Probe::isException).equals(branches());
    }

    /** Without the branches that are labelled {@link Probe#EXCEPTION}. */
    public FileCoverage withoutExceptionBranches() {
        return new FileCoverage(
                path,
                lines,
                probesWith(Metric.BRANCHES, branches().without(Probe::isException)),
                functions,
                mutants,
                tests,
                countsOnly,
                origin,
                owners.map(FileCoverage::withoutExceptionBranches),
                mapLabels(FileCoverage::withoutExceptionBranches));
    }

    private Map<Metric, Probes> probesWith(Metric metric, Probes replacement) {
        Map<Metric, Probes> all = new EnumMap<>(Metric.class);
        all.putAll(probes);
        all.put(metric, replacement);
        all.values().removeIf(Probes::isEmpty);
        return Collections.unmodifiableMap(all);
    }

    private Map<String, FileCoverage> mapLabels(UnaryOperator<FileCoverage> change) {
        if (labels.isEmpty()) {
            return labels;
        }
        Map<String, FileCoverage> changed = new TreeMap<>(labels);
        changed.replaceAll((label, part) -> change.apply(part));
        return Collections.unmodifiableMap(changed);
    }
}
