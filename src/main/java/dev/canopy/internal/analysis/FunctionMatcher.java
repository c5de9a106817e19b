package dev.canopy.internal.analysis;

import dev.canopy.api.Counter;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.FunctionCoverage;
import dev.canopy.internal.model.Hits;
import dev.canopy.internal.model.Lines;
import dev.canopy.internal.syntax.measure.SourceFunction;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Joins the functions that a report lists with those found in the source, so that each is shown once. */
final class FunctionMatcher {
    private static final Comparator<AnalysedFunction> BY_LINE =
            (first, second) -> Integer.compare(first.line(), second.line());

    private final Lines lines;
    private final List<SourceFunction> inSource;
    private final Map<String, List<Integer>> byName = new HashMap<>();

    /** For each function in the source, what the report says about it. */
    private final @Nullable FunctionCoverage[] reported;

    private final long[] hits;

    private final FunctionsByLine byLine;
    private final BitSet spansLines = new BitSet();

    // A minified file has thousands of functions on one line, so the choices for a line are listed only once.
    private final Map<String, FunctionsByLine> namesakes = new HashMap<>();
    private final Map<String, Choices> choicesByNameAndLine = new HashMap<>();
    private final Map<Integer, Choices> choicesByLine = new HashMap<>();

    /** Functions of the source, the likeliest first. */
    private final class Choices {
        private final List<Integer> indexes;
        private final int last;
        private int next;

        Choices(List<Integer> indexes) {
            this.indexes = indexes;
            this.last = indexes.isEmpty() ? -1 : Collections.max(indexes);
        }

        /** The first that no reported function has taken, or -1. */
        int free() {
            while (next < indexes.size() && reported[indexes.get(next)] != null) {
                next++;
            }
            return next < indexes.size() ? indexes.get(next) : -1;
        }
    }

    private FunctionMatcher(Lines lines, List<SourceFunction> inSource) {
        this.lines = lines;
        this.inSource = inSource;
        this.reported = new FunctionCoverage[inSource.size()];
        this.hits = new long[inSource.size()];
        this.byLine = new FunctionsByLine(
                inSource, IntStream.range(0, inSource.size()).boxed().toList());
        for (int i = 0; i < inSource.size(); i++) {
            spansLines.set(i, inSource.get(i).lastLine() > inSource.get(i).line());
            if (!inSource.get(i).anonymous()) {
                byName.computeIfAbsent(bareName(inSource.get(i).simpleName()), name -> new ArrayList<>(1))
                        .add(i);
            }
        }
    }

    /** In line order. */
    static List<AnalysedFunction> of(FileCoverage coverage, List<SourceFunction> inSource) {
        FunctionMatcher matcher = new FunctionMatcher(coverage.lines(), inSource);
        List<FunctionCoverage> all = coverage.functions().list();
        List<FunctionCoverage> rest = new ArrayList<>();
        for (FunctionCoverage function : all) {
            matcher.link(matcher.byNameAndPlace(function), function, rest);
        }
        List<FunctionCoverage> unmatched = new ArrayList<>();
        for (FunctionCoverage function : rest) {
            int match = matcher.byPlace(function);
            matcher.link(match >= 0 ? match : matcher.byNameAlone(function), function, unmatched);
        }
        List<AnalysedFunction> joined = new ArrayList<>();
        for (int i = 0; i < inSource.size(); i++) {
            joined.add(matcher.fromSource(i));
        }
        for (int i = 0; i < unmatched.size(); i++) {
            joined.add(matcher.fromReport(
                    unmatched.get(i),
                    i + 1 < unmatched.size() ? unmatched.get(i + 1).line() : Integer.MAX_VALUE));
        }
        joined.sort(BY_LINE);
        return Collections.unmodifiableList(joined);
    }

    /** Several entries may be one function: the instances of a template, or a constructor's variants. */
    private void link(int index, FunctionCoverage function, List<FunctionCoverage> unmatched) {
        if (index < 0) {
            unmatched.add(function);
        } else {
            reported[index] = reported[index] == null ? function : reported[index];
            hits[index] = Hits.add(hits[index], function.hits());
        }
    }

    /** The last part of a name, without its parameters and type arguments. */
    private static String bareName(String name) {
        int depth = 0;
        int start = 0;
        int end = name.length();
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c == '(' || c == '<' || c == '[') {
                if (depth == 0 && i > start) {
                    end = Math.min(end, i);
                }
                depth++;
            } else if (c == ')' || c == '>' || c == ']') {
                depth = Math.max(0, depth - 1);
            } else if (depth == 0 && (c == '.' || c == ':' || c == '#')) {
                start = i + 1;
                end = name.length();
            }
        }
        return name.substring(start, end);
    }

    /** The inner of two functions wins, unless the outer is still free and the inner is taken or on the same line. */
    private int byNameAndPlace(FunctionCoverage function) {
        String name = bareName(function.name());
        List<Integer> named = byName.getOrDefault(name, List.of());
        if (named.size() < 2) {
            return !named.isEmpty() && inSource.get(named.get(0)).contains(function.line()) ? named.get(0) : -1;
        }
        Choices choices = choicesByNameAndLine.computeIfAbsent(
                function.line() + " " + name,
                unused -> innermostFirst(namesakes
                        .computeIfAbsent(name, key -> new FunctionsByLine(inSource, named))
                        .containing(function.line())));
        return choices.free() >= 0 ? choices.free() : choices.last;
    }

    private Choices innermostFirst(List<Integer> indexes) {
        return new Choices(indexes.stream()
                .sorted(Comparator.comparingInt(
                                (Integer index) -> -inSource.get(index).line())
                        .thenComparingInt(index -> index))
                .toList());
    }

    /** Producers put a function on its declaration or on its first statement. */
    private int byPlace(FunctionCoverage function) {
        return choicesByLine.computeIfAbsent(function.line(), this::startingAt).free();
    }

    /** Those that start on the line, and then the last one before it. */
    private Choices startingAt(int line) {
        int before = lastStartingBy(line - 1);
        return new Choices(
                IntStream.concat(IntStream.rangeClosed(before + 1, lastStartingBy(line)), IntStream.of(before))
                        .filter(index -> index >= 0 && mayBeReportedAt(inSource.get(index), line))
                        .boxed()
                        .toList());
    }

    private boolean mayBeReportedAt(SourceFunction function, int line) {
        return !function.fieldValue()
                && function.contains(line)
                && (line <= function.bodyLine()
                        || lines.counter(function.line(), line - 1).isEmpty());
    }

    private int lastStartingBy(int line) {
        return byLine.countStartingBy(line) - 1;
    }

    /** For a report that gives no lines, or lines from before an edit. */
    private int byNameAlone(FunctionCoverage function) {
        List<Integer> named = byName.getOrDefault(bareName(function.name()), List.of());
        return named.size() == 1 && reported[named.get(0)] == null ? named.get(0) : -1;
    }

    private AnalysedFunction fromSource(int index) {
        SourceFunction function = inSource.get(index);
        FunctionCoverage report = reported[index];
        Counter own = ownLines(index);
        if (report != null && lines.isEmpty()) {
            own = report.lines();
        }

        return new AnalysedFunction(
                name(function, report),
                function.line(),
                function.lastLine(),
                report == null ? -1 : hits[index],
                neverRan(index) ? new Counter(0, own.total()) : own,
                function.cyclomatic(),
                function.cognitive(),
                report == null ? 0 : report.npath());
    }

    /** In a script, a function's first line runs when it is defined, which is no call, so only the body counts. */
    private boolean neverRan(int index) {
        SourceFunction function = inSource.get(index);
        Counter body = lines.counter(function.bodyLine(), function.lastLine());
        if (reported[index] == null) {
            return !body.isEmpty() && body.covered() == 0;
        }
        boolean bodyOnFirstLine = function.line() == function.bodyLine();
        return hits[index] == 0 && (body.covered() == 0 || bodyOnFirstLine);
    }

    /** The report's name tells overloads apart by their parameters. */
    private String name(SourceFunction function, @Nullable FunctionCoverage report) {
        if (report == null || function.anonymous()) {
            return function.name();
        }
        String bare = bareName(function.simpleName());
        int call =
                byName.getOrDefault(bare, List.of()).size() > 1 ? report.name().lastIndexOf(bare + "(") : -1;
        return call < 0 ? function.name() : function.name() + report.name().substring(call + bare.length());
    }

    /** The lines of a nested function count for that function, as its decisions do. */
    private Counter ownLines(int index) {
        SourceFunction function = inSource.get(index);
        Counter own = Counter.EMPTY;
        int from = function.line();
        for (int i = spansLines.nextSetBit(index + 1);
                i >= 0 && inSource.get(i).firstLine() <= function.lastLine();
                i = spansLines.nextSetBit(i + 1)) {
            SourceFunction nested = inSource.get(i);
            if (nested.line() >= from - 1 && nested.lastLine() <= function.lastLine()) {

                own = own.plus(lines.counter(from, nested.line()));
                from = nested.lastLine() + 1;
            }
        }
        return own.plus(lines.counter(from, function.lastLine()));
    }

    /** A lambda that the report lists apart has no complexity of its own: its decisions are its function's. */
    private AnalysedFunction fromReport(FunctionCoverage function, int nextLine) {
        Counter own = function.lines();
        if (own.isEmpty() && function.line() > 0) {
            boolean runsToTheNext = function.endLine() == 0 && inSource.isEmpty();
            own = lines.counter(function.line(), runsToTheNext ? nextLine - 1 : function.endLine());
            // What ran between it and the next function was not its own code.
            if (runsToTheNext && function.hits() == 0) {
                own = new Counter(0, own.total());
            }
        }
        int around = lastStartingBy(function.line());
        boolean counted = around >= 0 && inSource.get(around).contains(function.line());
        return new AnalysedFunction(
                function.name(),
                function.line(),
                function.endLine(),
                function.hits(),
                own,
                counted ? 0 : function.complexity(),
                -1,
                function.npath());
    }
}
