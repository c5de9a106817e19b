package dev.canopy.internal.cli.reportgenerator;

import dev.canopy.api.Counter;
import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.AnalysedFunction;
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

    static Tally of(List<AnalysedFile> files) {
        return files.stream().map(Tally::of).reduce(EMPTY, Tally::plus);
    }

    static Tally of(AnalysedFile file) {
        Counter methods = file.counters().functions();
        return new Tally(
                file.counters().lines(),
                file.counters().branches(),
                methods,
                new Counter(Math.max(0, methods.covered() - ranPartly(file)), methods.total()),
                file.sourceLines());
    }

    /** The instances of a template are one function in the source, but the report counts each. */
    private static long ranPartly(AnalysedFile file) {
        List<Integer> lines = file.functions().stream()
                .filter(function -> function.hits() > 0 && function.lines().missed() > 0)
                .map(AnalysedFunction::line)
                .toList();
        Set<Integer> declarations = new HashSet<>(lines);
        long instances = file.coverage().functions().list().stream()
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
