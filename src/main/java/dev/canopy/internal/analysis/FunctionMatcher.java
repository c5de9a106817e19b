package dev.canopy.internal.analysis;

import dev.canopy.api.Counter;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.FunctionCoverage;
import dev.canopy.internal.model.Hits;
import dev.canopy.internal.model.Lines;
import dev.canopy.internal.syntax.measure.SourceFunction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

    private FunctionMatcher(Lines lines, List<SourceFunction> inSource) {
        this.lines = lines;
        this.inSource = inSource;
        this.reported = new FunctionCoverage[inSource.size()];
        this.hits = new long[inSource.size()];
        for (int i = 0; i < inSource.size(); i++) {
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

    private int byNameAndPlace(FunctionCoverage function) {
        int best = -1;
        for (int index : byName.getOrDefault(bareName(function.name()), List.of())) {
            if (inSource.get(index).contains(function.line()) && (best < 0 || !isBetter(best, index))) {
                best = index;
            }
        }
        return best;
    }

    /** The inner of two functions wins, unless the outer is still free and the inner is taken or on the same line. */
    private boolean isBetter(int outer, int inner) {
        boolean sameLine = inSource.get(outer).line() == inSource.get(inner).line();
        return reported[outer] == null && (reported[inner] != null || sameLine);
    }

    /** Producers put a function on its declaration or on its first statement. */
    private int byPlace(FunctionCoverage function) {
        int line = function.line();
        int best = -1;
        for (int i = lastStartingBy(line); i >= 0 && (inSource.get(i).firstLine() == line || best < 0); i--) {
            SourceFunction candidate = inSource.get(i);
            boolean atStart = line <= candidate.bodyLine()
                    || lines.counter(candidate.line(), line - 1).isEmpty();
            if (reported[i] == null && !candidate.fieldValue() && candidate.contains(line) && atStart) {
                best = i;
            } else if (candidate.firstLine() < line) {
                break;
            }
        }
        return best;
    }

    private int lastStartingBy(int line) {
        int low = 0;
        int high = inSource.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (inSource.get(middle).firstLine() <= line) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low - 1;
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
        for (int i = index + 1; i < inSource.size() && inSource.get(i).firstLine() <= function.lastLine(); i++) {
            SourceFunction nested = inSource.get(i);
            if (nested.line() >= from - 1
                    && nested.lastLine() > nested.line()
                    && nested.lastLine() <= function.lastLine()) {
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
