package dev.canopy.internal.cli.reportgenerator;

import dev.canopy.api.Counter;
import dev.canopy.internal.analysis.AnalysedFunction;
import dev.canopy.internal.analysis.Slice;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The figures that ReportGenerator gives for a row.
 *
 * @param fullMethods the methods of which every line ran
 * @param totalLines the length of the sources that were found
 */
record Tally(Counter lines, Counter branches, Counter methods, Counter fullMethods, long totalLines) {
    private static final Tally EMPTY = new Tally(Counter.EMPTY, Counter.EMPTY, Counter.EMPTY, Counter.EMPTY, 0);

    static Tally of(List<Slice> slices) {
        return slices.stream().map(Tally::of).reduce(EMPTY, Tally::plus);
    }

    private static Tally of(Slice slice) {
        Counter methods = slice.counters().functions();
        return new Tally(
                slice.counters().lines(),
                slice.counters().branches(),
                methods,
                new Counter(Math.max(0, methods.covered() - ranPartly(slice)), methods.total()),
                slice.file().sourceLines());
    }

    /** The instances of a template are one function in the source, but the report counts each. */
    private static long ranPartly(Slice slice) {
        List<Integer> lines = slice.functions().stream()
                .filter(function -> function.hits() > 0 && function.lines().missed() > 0)
                .map(AnalysedFunction::line)
                .toList();
        Set<Integer> declarations = new HashSet<>(lines);
        long instances = slice.coverage().functions().list().stream()
                .filter(function ->
                        function.hits() > 0 && function.line() > 0 && declarations.contains(function.line()))
                .count();
        return Math.max(lines.size(), instances);
    }

    private Tally plus(Tally other) {
        return new Tally(
                lines.plus(other.lines),
                branches.plus(other.branches),
                methods.plus(other.methods),
                fullMethods.plus(other.fullMethods),
                totalLines + other.totalLines);
    }
}
