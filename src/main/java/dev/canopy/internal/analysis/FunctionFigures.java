package dev.canopy.internal.analysis;

import dev.canopy.api.Counter;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.FunctionCoverage;
import dev.canopy.internal.model.Lines;
import dev.canopy.internal.model.OwnCounts;
import dev.canopy.internal.model.Probes;
import dev.canopy.internal.syntax.measure.SourceFunction;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives each function of a file its figures, whether the report lists it, the source shows it, or both. */
final class FunctionFigures {
    private final Lines lines;
    private final Probes branches;
    private final List<SourceFunction> inSource;
    private final FunctionMatcher matches;
    private final BitSet altered;
    private final BitSet spansLines = new BitSet();
    private final Map<Integer, Counter> branchesByLine = new HashMap<>();

    private FunctionFigures(FileCoverage coverage, List<SourceFunction> inSource, BitSet altered) {
        this.lines = coverage.lines();
        this.branches = coverage.branches();
        this.inSource = inSource;
        this.matches = new FunctionMatcher(coverage, inSource);
        this.altered = altered;
        for (int i = 0; i < inSource.size(); i++) {
            spansLines.set(i, inSource.get(i).lastLine() > inSource.get(i).line());
        }
    }

    /**
     * In line order.
     *
     * @param altered the lines on which the report's own counts for a function no longer hold
     */
    static List<AnalysedFunction> of(FileCoverage coverage, List<SourceFunction> inSource, BitSet altered) {
        FunctionFigures figures = new FunctionFigures(coverage, inSource, altered);
        List<FunctionCoverage> unmatched = figures.matches.unmatched();
        List<AnalysedFunction> joined = new ArrayList<>();
        for (int i = 0; i < inSource.size(); i++) {
            joined.add(figures.fromSource(i));
        }
        for (int i = 0; i < unmatched.size(); i++) {
            int nextLine = i + 1 < unmatched.size() ? unmatched.get(i + 1).line() : Integer.MAX_VALUE;
            joined.add(figures.fromReport(unmatched.get(i), nextLine));
        }
        joined.sort((first, second) -> Integer.compare(first.line(), second.line()));
        return Collections.unmodifiableList(joined);
    }

    private AnalysedFunction fromSource(int index) {
        SourceFunction function = inSource.get(index);
        FunctionCoverage report = matches.reported(index);
        Counter stretch = withoutNested(index, lines::counter);
        Counter stretchBranches = withoutNested(index, this::branchesIn);
        if (neverRan(index)) {
            stretch = new Counter(0, stretch.total());
        }
        OwnCounts stated = statedFor(index);
        Counter own = stated.linesWithin(stretch);
        return new AnalysedFunction(
                matches.name(index),
                function.line(),
                function.lastLine(),
                report == null ? -1 : matches.hits(index),
                own,
                stated.branchesWithin(stretchBranches),
                stretch.total() > own.total() ? stretch : own,
                function.cyclomatic(),
                function.cognitive(),
                function.owner(),
                report);
    }

    private OwnCounts statedFor(int index) {
        SourceFunction function = inSource.get(index);
        FunctionCoverage report = matches.reported(index);
        int nextAltered = altered.nextSetBit(function.firstLine());
        boolean holds = matches.isListedOnce(index) && (nextAltered < 0 || nextAltered > function.lastLine());
        return report != null && (holds || lines.isEmpty()) ? report.own() : OwnCounts.NONE;
    }

    /** In a script, a function's first line runs when it is defined, which is no call, so only the body counts. */
    private boolean neverRan(int index) {
        SourceFunction function = inSource.get(index);
        Counter body = lines.counter(function.bodyLine(), function.lastLine());
        if (matches.reported(index) == null) {
            return !body.isEmpty() && body.covered() == 0;
        }
        boolean bodyOnFirstLine = function.line() == function.bodyLine();
        return matches.hits(index) == 0 && (body.covered() == 0 || bodyOnFirstLine);
    }

    /** A minified file has thousands of functions and branches on one line, so that line is counted only once. */
    private Counter branchesIn(int first, int last) {
        return first == last
                ? branchesByLine.computeIfAbsent(first, line -> branches.counter(line, line))
                : branches.counter(first, last);
    }

    private interface Stretches {
        Counter count(int first, int last);
    }

    /** The lines of a nested function count for that function, as its decisions do. */
    private Counter withoutNested(int index, Stretches stretches) {
        SourceFunction function = inSource.get(index);
        Counter own = Counter.EMPTY;
        int from = function.line();
        for (int i = spansLines.nextSetBit(index + 1);
                i >= 0 && inSource.get(i).firstLine() <= function.lastLine();
                i = spansLines.nextSetBit(i + 1)) {
            SourceFunction nested = inSource.get(i);
            if (nested.line() >= from - 1 && nested.lastLine() <= function.lastLine()) {
                own = own.plus(stretches.count(from, nested.line()));
                from = nested.lastLine() + 1;
            }
        }
        return own.plus(stretches.count(from, function.lastLine()));
    }

    /** A lambda that the report lists apart has no complexity of its own: its decisions are its function's. */
    private AnalysedFunction fromReport(FunctionCoverage function, int nextLine) {
        boolean runsToTheNext = function.endLine() == 0 && inSource.isEmpty();
        int last = runsToTheNext ? nextLine - 1 : function.endLine();
        Counter stretch = function.line() == 0 ? Counter.EMPTY : lines.counter(function.line(), last);
        // What ran between it and the next function was not its own code.
        if (runsToTheNext && function.hits() == 0) {
            stretch = new Counter(0, stretch.total());
        }
        Counter own = function.own().linesWithin(stretch);
        boolean counted = matches.liesInSourceFunction(function);
        return new AnalysedFunction(
                function.name(),
                function.line(),
                function.endLine(),
                function.hits(),
                own,
                function.own().branchesWithin(stretch.isEmpty() ? Counter.EMPTY : branchesIn(function.line(), last)),
                own,
                counted ? 0 : function.complexity(),
                -1,
                FunctionNames.ownerOf(function),
                function);
    }
}
