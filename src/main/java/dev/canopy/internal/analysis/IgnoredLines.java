package dev.canopy.internal.analysis;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.io.SourceText;
import dev.canopy.internal.load.LeftOut;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.LineRange;
import dev.canopy.internal.model.Probes;
import dev.canopy.internal.syntax.directive.IgnoredRange;
import dev.canopy.internal.syntax.measure.SourceFunction;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Takes the lines that comments and patterns ignore out of one file's coverage, and keeps a list of them. */
final class IgnoredLines {
    private final BitSet lines = new BitSet();
    private final BitSet branches = new BitSet();
    private final List<LeftOut> exclusions = new ArrayList<>();
    private final FileCoverage coverage;

    IgnoredLines(FileCoverage coverage, List<IgnoredRange> ignores, List<Pattern> patterns, SourceText text) {
        this.coverage = coverage;
        for (IgnoredRange ignore : ignores) {
            LineRange range = new LineRange(ignore.firstLine(), ignore.lastLine());
            if (ignore.reach() == IgnoredRange.Reach.BRANCHES) {
                branches.set(range.first(), range.last() + 1);
                exclusions.add(LeftOut.lines(coverage.path(), range, Counter.EMPTY, ignore.marker(), ignore.reason()));
            } else {
                exclusions.add(
                        LeftOut.lines(coverage.path(), range, ignoreLines(range), ignore.marker(), ignore.reason()));
            }
        }
        if (!patterns.isEmpty()) {
            match(patterns, text.toString().split("\n", -1));
            exclusions.sort(Comparator.comparingInt(
                    exclusion -> Objects.requireNonNull(exclusion.lines()).first()));
        }
    }

    /** Returns the coverable lines that go with the range. */
    private Counter ignoreLines(LineRange range) {
        lines.set(range.first(), range.last() + 1);
        return coverage.lines().counter(range.first(), range.last());
    }

    private void match(List<Pattern> patterns, String[] text) {
        BoundedPatternSearch search = new BoundedPatternSearch(coverage.path());
        for (int index = 0; index < coverage.lines().size(); index++) {
            int line = coverage.lines().number(index);
            for (Pattern pattern : patterns) {
                if (line <= text.length && !lines.get(line) && search.finds(pattern, text[line - 1], line)) {
                    LineRange range = new LineRange(line, line);
                    exclusions.add(LeftOut.lines(
                            coverage.path(), range, ignoreLines(range), "ignore-lines", pattern.pattern()));
                }
            }
        }
    }

    /** The lines on which something is ignored. */
    BitSet touched() {
        BitSet touched = (BitSet) lines.clone();
        touched.or(branches);
        return touched;
    }

    List<LeftOut> exclusions() {
        return exclusions;
    }

    /** The functions of which something still counts. */
    List<SourceFunction> remaining(List<SourceFunction> functions) {
        return lines.isEmpty()
                ? functions
                : functions.stream().filter(function -> !isIgnored(function)).toList();
    }

    private boolean isIgnored(SourceFunction function) {
        boolean anyCoverable = false;
        for (int line = function.bodyLine(); line <= function.lastLine(); line++) {
            if (coverage.lines().indexOf(line) >= 0) {
                if (!lines.get(line)) {
                    return false;
                }
                anyCoverable = true;
            }
        }
        return anyCoverable || lines.get(function.line());
    }

    /** A reported function is dropped only if all its lines are ignored, whichever of them the report puts it on. */
    FileCoverage apply(List<SourceFunction> functions) {
        if (exclusions.isEmpty()) {
            return coverage;
        }
        BitSet goneFunctions = (BitSet) lines.clone();
        for (SourceFunction function : functions) {
            goneFunctions.set(function.firstLine(), function.lastLine() + 1, isIgnored(function));
        }
        return without(coverage, goneFunctions);
    }

    private FileCoverage without(FileCoverage whole, BitSet goneFunctions) {
        FileCoverage own = whole.withLabels(Map.of());
        boolean anyLeft = own.lines().isEmpty()
                || !own.retain(line -> !lines.get(line)).lines().isEmpty();
        // What lies on no line goes with the last line.
        FileCoverage kept = own.retain(line -> line == 0 ? anyLeft : !lines.get(line));
        FileCoverage keptBranches = kept.retain(line -> !branches.get(line));
        Map<Metric, Probes> probes = new EnumMap<>(Metric.class);
        probes.putAll(kept.probes());
        probes.replaceAll((metric, all) ->
                metric == Metric.BRANCHES || metric == Metric.CONDITIONS ? keptBranches.probes(metric) : all);
        probes.values().removeIf(Probes::isEmpty);
        Map<String, FileCoverage> labels = new TreeMap<>(whole.labels());
        labels.replaceAll((label, part) -> without(part, goneFunctions));
        // Bare counts would stand in for the lines, once all of those are gone.
        Counters countsOnly = own.lines().isEmpty() ? own.countsOnly() : Counters.EMPTY;
        return new FileCoverage(
                kept.path(),
                kept.lines(),
                Collections.unmodifiableMap(probes),
                own.retain(line -> !goneFunctions.get(line)).functions(),
                kept.mutants(),
                kept.tests(),
                countsOnly,
                own.origin(),
                own.owners().map(part -> without(part, goneFunctions)),
                Collections.unmodifiableMap(labels));
    }
}
