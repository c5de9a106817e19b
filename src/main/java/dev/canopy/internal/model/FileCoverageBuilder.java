package dev.canopy.internal.model;

import static java.util.Objects.requireNonNull;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Collects what one report says about one file, in any order. Hit counts must not be negative. */
public final class FileCoverageBuilder {
    /** Far above the longest generated source files, and low enough for a range of lines to be walked. */
    public static final int MAX_LINE = 10_000_000;

    private final String path;
    private final LinesBuilder lines = new LinesBuilder();
    private final Map<Metric, ProbesBuilder> probes = new EnumMap<>(Metric.class);
    private final Map<Numbering, List<FunctionCoverage>> functions = new TreeMap<>();
    private final List<Mutant> mutants = new ArrayList<>();
    private final Set<CoveringTest> tests = new TreeSet<>();
    private final Map<Unit, FileCoverageBuilder> units = new TreeMap<>();
    private final Set<Integer> excluded = new TreeSet<>();
    private final Set<Checksum> checksums = new TreeSet<>();
    private Counters countsOnly = Counters.EMPTY;
    private boolean hitsAreCounts = true;

    public FileCoverageBuilder(String path) {
        this.path = path;
    }

    /** Adds hits to a line. */
    public FileCoverageBuilder line(int line, long hits) {
        return line(line, hits, false);
    }

    /** Adds hits to a line of which, if {@code partly}, only a part ran. */
    public FileCoverageBuilder line(int line, long hits, boolean partly) {
        lines.add(checked(line, 1), hits, partly);
        return this;
    }

    /** Raises a line to at least these hits: for several statements, ranges or classes on one line. */
    public FileCoverageBuilder lineAtLeast(int line, long hits, boolean partly) {
        lines.raise(checked(line, 1), hits, partly);
        return this;
    }

    /** Says that the report tells only whether a line ran, not how often. */
    public FileCoverageBuilder withoutHitCounts() {
        hitsAreCounts = false;
        return this;
    }

    /** Adds a probe, on line 0 if it has none; a repeated id on a line adds its hits. */
    public FileCoverageBuilder probe(Metric metric, int line, Numbering numbering, Probe probe) {
        probesOf(metric).add(checked(line, 0), numbering, probe);
        return this;
    }

    /** Adds probes known only as a count to those that the line already has. */
    public FileCoverageBuilder count(Metric metric, int line, Counter counter) {
        probesOf(metric).count(checked(line, 0), counter, Counter::plus);
        return this;
    }

    /** Gives a line probes known only as a count, where a repeat describes the same probes again. */
    public FileCoverageBuilder countAtLeast(Metric metric, int line, Counter counter) {
        probesOf(metric).count(checked(line, 0), counter, Counters::max);
        return this;
    }

    /** Adds a function; a repeated key adds its hits. */
    public FileCoverageBuilder function(Numbering numbering, FunctionCoverage function) {
        checked(function.line(), 0);
        checked(function.endLine(), 0);
        functions.computeIfAbsent(numbering, _ -> new ArrayList<>()).add(function);
        return this;
    }

    public FileCoverageBuilder mutant(Mutant mutant) {
        checked(mutant.line(), 1);
        mutants.add(mutant);
        return this;
    }

    public FileCoverageBuilder test(int line, String test) {
        tests.add(new CoveringTest(checked(line, 1), test));
        return this;
    }

    /** Says that the file holds a unit, and gives the builder for that unit's code. It is built with this one. */
    public FileCoverageBuilder unit(Unit unit) {
        return unit.equals(Unit.NONE) ? this : units.computeIfAbsent(unit, _ -> new FileCoverageBuilder(path));
    }

    /** Says that the producer was told to leave a line out. */
    public FileCoverageBuilder excluded(int line) {
        excluded.add(checked(line, 1));
        return this;
    }

    public FileCoverageBuilder checksum(Checksum checksum) {
        checksums.add(checksum);
        return this;
    }

    /** Gives the whole file's figure, for a report that does not say which lines ran. */
    public FileCoverageBuilder countOnly(Metric metric, Counter counter) {
        countsOnly = countsOnly.with(metric, Counters.max(countsOnly.get(metric), counter));
        return this;
    }

    public FileCoverage build() {
        Origin origin = new Origin(List.copyOf(units.keySet()), List.copyOf(checksums), List.copyOf(excluded), false);
        Map<Unit, FileCoverageBuilder> parts = parts();
        if (parts.size() == 1) {
            Unit sole = parts.keySet().iterator().next();
            return requireNonNull(parts.get(sole)).buildBare(hitsAreCounts).with(origin, Owners.of(sole));
        }
        Map<Unit, FileCoverage> built = new TreeMap<>();
        parts.forEach((unit, part) -> built.put(unit, part.buildBare(hitsAreCounts)));
        return withAllUnits().buildBare(hitsAreCounts).with(origin, Owners.of(built));
    }

    /** What was given to the file and not to a unit is its only unit's, or else in each of its packages but in no class. */
    private Map<Unit, FileCoverageBuilder> parts() {
        if (units.isEmpty()) {
            return Map.of(Unit.NONE, this);
        }
        Map<Unit, FileCoverageBuilder> parts = new TreeMap<>(units);
        if (isBlank()) {
            parts.values().removeIf(FileCoverageBuilder::isBlank);
            return parts.isEmpty()
                    ? Map.of(units.keySet().iterator().next(), this)
                    : Collections.unmodifiableMap(parts);
        }
        if (units.size() == 1) {
            return Map.of(units.keySet().iterator().next(), withAllUnits());
        }
        parts.values().removeIf(FileCoverageBuilder::isBlank);
        units.keySet().forEach(unit -> parts.putIfAbsent(unit.withoutClass(), this));
        return Collections.unmodifiableMap(parts);
    }

    private boolean isBlank() {
        return lines.isEmpty()
                && probes.isEmpty()
                && functions.isEmpty()
                && mutants.isEmpty()
                && tests.isEmpty()
                && countsOnly.equals(Counters.EMPTY);
    }

    private FileCoverageBuilder withAllUnits() {
        FileCoverageBuilder all = new FileCoverageBuilder(path);
        all.addAll(this);
        units.values().forEach(all::addAll);
        // The counts of a unit whose lines are not known are among the file's lines.
        all.countsOnly = all.lines.isEmpty() ? all.countsOnly : countsOnly;
        return all;
    }

    private void addAll(FileCoverageBuilder other) {
        lines.addAll(other.lines);
        other.probes.forEach((metric, builder) -> probesOf(metric).addAll(builder));
        other.functions.forEach((numbering, list) -> list.forEach(function -> function(numbering, function)));
        mutants.addAll(other.mutants);
        tests.addAll(other.tests);
        countsOnly = countsOnly.max(other.countsOnly);
        hitsAreCounts &= other.hitsAreCounts;
    }

    private FileCoverage buildBare(boolean fileHasCounts) {
        Map<Metric, Probes> builtProbes = new EnumMap<>(Metric.class);
        probes.forEach((metric, builder) -> builtProbes.put(metric, builder.build()));
        builtProbes.values().removeIf(Probes::isEmpty);
        List<FunctionGroup> groups = new ArrayList<>();
        functions.forEach((numbering, list) -> groups.add(FunctionGroup.of(numbering, list)));
        return new FileCoverage(
                path,
                lines.build(hitsAreCounts && fileHasCounts),
                Collections.unmodifiableMap(builtProbes),
                Functions.of(groups),
                SortedLists.fold(mutants, Mutant.ORDER, Mutant::merge),
                List.copyOf(tests),
                countsOnly,
                Origin.NONE,
                Owners.NONE,
                Map.of());
    }

    private ProbesBuilder probesOf(Metric metric) {
        return probes.computeIfAbsent(metric, _ -> new ProbesBuilder());
    }

    private int checked(int line, int lowest) {
        if (line < lowest || line > MAX_LINE) {
            throw new Refusal(
                    ErrorCode.BAD_RECORD,
                    "line number " + line + " of " + path + " is not between " + lowest + " and " + MAX_LINE);
        }
        return line;
    }
}
