package dev.canopy.internal.analysis;

import static dev.canopy.internal.analysis.FunctionNames.bareName;

import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.FunctionCoverage;
import dev.canopy.internal.model.Hits;
import dev.canopy.internal.model.LineRange;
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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Joins the functions that a report lists with those found in the source, so that each is shown once. */
final class FunctionMatcher {

    /** More overloads than any class is written with; comparing each with each would take too long. */
    private static final int MOST_NAMESAKES = 300;

    /** Comments may stand between an arrow function and the token before it. */
    private static final int LINES_BEFORE_ARROW = 10;

    private final Lines lines;
    private final List<SourceFunction> inSource;
    private final Map<String, List<Integer>> byName = new HashMap<>();
    private final Map<String, List<Integer>> accessors = new HashMap<>();

    /** For each function in the source, what the report says about it. */
    private final @Nullable FunctionCoverage[] reported;

    private final long[] hits;

    private final FunctionsByLine byLine;
    private final BitSet listedAgain = new BitSet();
    private final List<FunctionCoverage> unmatched = new ArrayList<>();

    // A minified file has thousands of functions on one line, so the choices for a line are listed only once.
    private final Map<String, FunctionsByLine> namesakes = new HashMap<>();
    private final Map<String, Choices> choicesByNameAndLine = new HashMap<>();
    private final Map<String, Choices> choicesByExtent = new HashMap<>();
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

    FunctionMatcher(FileCoverage coverage, List<SourceFunction> inSource) {
        this.lines = coverage.lines();
        this.inSource = inSource;
        this.reported = new FunctionCoverage[inSource.size()];
        this.hits = new long[inSource.size()];
        this.byLine = new FunctionsByLine(
                inSource, IntStream.range(0, inSource.size()).boxed().toList());
        for (int i = 0; i < inSource.size(); i++) {

            if (!inSource.get(i).anonymous()) {
                byName.computeIfAbsent(bareName(inSource.get(i).simpleName()), name -> new ArrayList<>(1))
                        .add(i);
                addIfAccessor(i);
            }
        }
        match(coverage.functions().list());
    }

    private void addIfAccessor(int index) {
        String name = FunctionNames.jvmNameOfAccessor(inSource.get(index));
        if (!name.isEmpty()) {
            accessors.computeIfAbsent(name, _ -> new ArrayList<>(1)).add(index);
        }
    }

    private void match(List<FunctionCoverage> all) {
        List<FunctionCoverage> rest = new ArrayList<>();
        for (FunctionCoverage function : all) {
            link(FunctionNames.isLambda(function) ? -1 : byNameAndPlace(function), function, rest);
        }
        List<FunctionCoverage> undeclared = new ArrayList<>();
        linkByDeclaration(rest, undeclared);
        List<FunctionCoverage> unplaced = new ArrayList<>();
        undeclared.forEach(function -> link(byEnd(function), function, unplaced));
        Map<String, String> withoutArity = FunctionNames.withoutArity(all);
        for (FunctionCoverage function : unplaced) {
            int match = byPlace(function);
            link(match >= 0 ? match : byNameAlone(function, withoutArity), function, unmatched);
        }
    }

    /** The reported functions that the source does not show, in line order. */
    List<FunctionCoverage> unmatched() {
        return unmatched;
    }

    /** What the report says about a function of the source; the first, if it lists several. */
    @Nullable
    FunctionCoverage reported(int index) {
        return reported[index];
    }

    long hits(int index) {
        return hits[index];
    }

    boolean isListedOnce(int index) {
        return !listedAgain.get(index);
    }

    /** Whether its decisions are already counted in a function of the source. */
    boolean liesInSourceFunction(FunctionCoverage function) {
        int around = lastStartingBy(function.line());
        return around >= 0 && inSource.get(around).contains(function.line());
    }

    /** For a method that a report puts on no line, or a constructor that it puts on a field's. The best fits are linked first. */
    private void linkByDeclaration(List<FunctionCoverage> functions, List<FunctionCoverage> rest) {
        record Fit(int reported, int inSource, int score) {}
        List<Fit> fits = new ArrayList<>();
        for (int i = 0; i < functions.size(); i++) {
            FunctionCoverage function = functions.get(i);
            for (int candidate : freeNamesakes(function)) {
                fits.add(new Fit(i, candidate, FunctionNames.fit(function, inSource.get(candidate))));
            }
        }
        fits.sort(Comparator.comparingInt(fit -> -fit.score()));
        BitSet linked = new BitSet();
        for (Fit fit : fits) {
            if (fit.score() >= 0 && !linked.get(fit.reported()) && reported[fit.inSource()] == null) {
                link(fit.inSource(), functions.get(fit.reported()), rest);
                linked.set(fit.reported());
            }
        }
        IntStream.range(0, functions.size()).filter(i -> !linked.get(i)).forEach(i -> rest.add(functions.get(i)));
    }

    private List<Integer> freeNamesakes(FunctionCoverage function) {
        if (!function.declaration().isKnown() || FunctionNames.isLambda(function)) {
            return List.of();
        }
        List<Integer> locals = localNamesakes(function);
        // The body of an open suspend function lies in a method of its own, which may be all that is listed.
        String name = FunctionNames.nameInSource(function).replace("$suspendImpl", "");
        List<Integer> named = locals.isEmpty() ? byName.getOrDefault(name, List.of()) : locals;
        List<Integer> ofProperties = accessors.getOrDefault(name, List.of());
        return named.size() + ofProperties.size() > MOST_NAMESAKES
                ? List.of()
                : Stream.concat(named.stream(), ofProperties.stream())
                        .filter(index -> reported[index] == null)
                        .toList();
    }

    /** Only the source tells Kotlin's local function {@code total$tax} from {@code total} of the module {@code tax}. */
    private List<Integer> localNamesakes(FunctionCoverage function) {
        String name = FunctionNames.nameIfLocal(function);
        List<Integer> named = name.isEmpty() ? List.of() : byName.getOrDefault(name, List.of());
        return named.isEmpty() || named.size() > MOST_NAMESAKES
                ? List.of()
                : named.stream()
                        .filter(index -> FunctionNames.liesWhereItsNameSays(function, inSource.get(index)))
                        .toList();
    }

    /** Vitest starts an arrow function at the token before it, which may be on another function's line, but ends it right. */
    private int byEnd(FunctionCoverage function) {
        if (function.endLine() == 0 || function.declaration().isKnown()) {
            return -1;
        }
        return choicesByExtent
                .computeIfAbsent(
                        new LineRange(function.line(), function.endLine()).toString(), _ -> endingWith(function))
                .free();
    }

    private Choices endingWith(FunctionCoverage function) {
        int first = lastStartingBy(function.line() - 1) + 1;
        int last = lastStartingBy(Math.min(function.endLine(), function.line() + LINES_BEFORE_ARROW));
        return new Choices(IntStream.rangeClosed(first, last)
                .filter(index ->
                        !inSource.get(index).fieldValue() && inSource.get(index).lastLine() == function.endLine())
                .boxed()
                .toList());
    }

    /** Several entries may be one function: the instances of a template, or a constructor's variants. */
    private void link(int index, FunctionCoverage function, List<FunctionCoverage> rest) {
        if (index < 0) {
            rest.add(function);
        } else {
            listedAgain.set(index, reported[index] != null);
            reported[index] = reported[index] == null ? function : reported[index];
            hits[index] = Hits.add(hits[index], function.hits());
        }
    }

    /** The inner of two functions wins, unless the outer is still free and the inner is taken or on the same line. */
    private int byNameAndPlace(FunctionCoverage function) {
        String name = localNamesakes(function).isEmpty()
                ? FunctionNames.nameInSource(function)
                : FunctionNames.nameIfLocal(function);
        List<Integer> named = byName.getOrDefault(name, List.of());
        if (named.size() < 2) {
            return !named.isEmpty() && inSource.get(named.getFirst()).contains(function.line()) ? named.getFirst() : -1;
        }
        Choices choices = choicesByNameAndLine.computeIfAbsent(
                function.line() + " " + name,
                _ -> innermostFirst(namesakes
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
        int index =
                choicesByLine.computeIfAbsent(function.line(), this::startingAt).free();
        return index >= 0 && FunctionNames.mayBeTheSame(function, inSource.get(index)) ? index : -1;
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
    private int byNameAlone(FunctionCoverage function, Map<String, String> withoutArity) {
        String bare = bareName(function.name());
        List<Integer> named = byName.getOrDefault(
                byName.containsKey(bare) ? bare : withoutArity.getOrDefault(function.name(), bare), List.of());
        return !function.declaration().isKnown() && named.size() == 1 && reported[named.getFirst()] == null
                ? named.getFirst()
                : -1;
    }

    /** The report's name tells overloads apart by their parameters. */
    String name(int index) {
        SourceFunction function = inSource.get(index);
        FunctionCoverage report = reported[index];
        if (report == null || function.anonymous()) {
            return function.name();
        }
        String bare = bareName(function.simpleName());
        int call =
                byName.getOrDefault(bare, List.of()).size() > 1 ? report.name().lastIndexOf(bare + "(") : -1;
        return call < 0 ? function.name() : function.name() + report.name().substring(call + bare.length());
    }
}
