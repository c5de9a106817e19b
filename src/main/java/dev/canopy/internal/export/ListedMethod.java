package dev.canopy.internal.export;

import dev.canopy.api.Counter;
import dev.canopy.internal.analysis.AnalysedFunction;
import dev.canopy.internal.analysis.Slice;
import dev.canopy.internal.model.Declaration;
import dev.canopy.internal.model.FunctionCoverage;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A function that a report lists. The pages show a template's instances as one function, but the totals count each, and so
 * does an export.
 *
 * @param line its declaration; 0 if unknown
 * @param endLine 0 if unknown
 */
record ListedMethod(
        FunctionCoverage reported,
        String name,
        int line,
        int endLine,
        Counter lines,
        Counter branches,
        int complexity) {
    /** In line order. */
    static List<ListedMethod> of(Slice slice) {
        Map<FunctionCoverage, AnalysedFunction> shown = new HashMap<>();
        for (AnalysedFunction function : slice.functions()) {
            if (function.reported() != null) {
                shown.put(function.reported(), function);
            }
        }
        return slice.coverage().functions().list().stream()
                .map(function -> of(function, shown.get(function), slice))
                .sorted(Comparator.comparingInt(ListedMethod::line))
                .toList();
    }

    /** A further instance has no complexity, since the first has that of the source. */
    private static ListedMethod of(FunctionCoverage function, @Nullable AnalysedFunction shown, Slice slice) {
        if (shown != null) {
            return new ListedMethod(
                    function,
                    shown.name(),
                    shown.line(),
                    shown.endLine(),
                    shown.lines(),
                    shown.branches(),
                    shown.complexity());
        }
        int first = function.line();
        int last = function.endLine();
        Counter lines = function.own().linesWithin(slice.coverage().lines().counter(first, last));
        Counter branches =
                function.own().branchesWithin(slice.coverage().branches().counter(first, last));
        return new ListedMethod(function, function.name(), first, last, lines, branches, 0);
    }

    long hits() {
        return reported.hits();
    }

    boolean ran() {
        return hits() > 0;
    }

    Declaration declaration() {
        return reported.declaration();
    }

    /** For a format without signatures. Where the report declares the method, its name there has the parameters. */
    String fullName() {
        return declaration().isKnown() ? reported.name() : name;
    }

    /** Only the source of a function that ran shows which of its lines did. */
    Counter ifRun(Counter counter) {
        return ran() ? counter : new Counter(0, counter.total());
    }
}
