package dev.canopy.internal.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Names the regions that a grammar found, and gives each token's decisions to the function that owns it. */
final class Measurer {
    private static final Comparator<Region> OUTERMOST_FIRST = (a, b) ->
            a.first() != b.first() ? Integer.compare(a.first(), b.first()) : Integer.compare(b.last(), a.last());

    /** Names stop growing here, so that deep nesting costs no more than it must. */
    private static final int LONGEST_PREFIX = 200;

    /**
     * @param prefix the qualified name of the nearest named region
     * @param tally where decisions go, if anywhere
     */
    private record Open(
            Region region,
            String name,
            String simpleName,
            String prefix,
            @Nullable Tally tally,
            int countFrom) {}

    private final Grammar grammar;
    private final Code code;
    private final List<Open> functions = new ArrayList<>();

    private Measurer(Grammar grammar) {
        this.grammar = grammar;
        this.code = grammar.code;
    }

    /** The functions, in the order in which they start. */
    static List<SourceFunction> functions(Grammar grammar) {
        Measurer measurer = new Measurer(grammar);
        measurer.sweep();
        List<SourceFunction> found = new ArrayList<>();
        for (Open function : measurer.functions) {
            found.add(measurer.describe(function, Objects.requireNonNull(function.tally())));
        }
        return found;
    }

    private void sweep() {
        List<Region> regions = grammar.regions();
        regions.sort(OUTERMOST_FIRST);
        WordSet ofInterest = Tally.wordsOfInterest(grammar);
        Deque<Open> outer = new ArrayDeque<>();
        Open current = new Open(new Region(Region.Kind.SCOPE, "", 0, 0, 0, code.size()), "", "", "", null, 0);
        int next = 0;
        int nextFirst = firstOf(regions, next);
        for (int i = 0; i < code.size(); i++) {
            Word word = code.word(i);
            if (i != nextFirst && !ofInterest.has(word)) {
                continue;
            }
            while (current.region().last() < i) {
                current = outer.pop();
            }
            for (; nextFirst == i; nextFirst = firstOf(regions, next)) {
                outer.push(current);
                current = open(regions.get(next++), current);
            }
            Tally tally = current.tally();
            if (tally != null && i >= current.countFrom()) {
                tally.count(i, word);
            }
        }
    }

    private static int firstOf(List<Region> regions, int index) {
        return index < regions.size() ? regions.get(index).first() : Code.NONE;
    }

    private Open open(Region region, Open around) {
        Tally outerTally = around.tally();
        Region.Kind kind = region.kind();
        if (kind == Region.Kind.BLOCK || (kind == Region.Kind.LAMBDA && outerTally != null)) {
            if (outerTally != null) {
                outerTally.nest(region.body(), region.last());
            }
            return new Open(region, "", "", around.prefix(), outerTally, around.countFrom());
        }
        if (kind == Region.Kind.SCOPE) {
            return new Open(region, "", "", qualified(around.prefix(), region.name()), null, 0);
        }
        String simpleName = region.name().isEmpty() ? Names.binding(code, region.first()) : region.name();
        boolean named = !simpleName.isEmpty();
        String name = named ? qualified(around.prefix(), simpleName) : inRole(around.prefix(), region);

        int countFrom = grammar.countsParameters() ? region.anchor() : region.body();
        Open function =
                new Open(region, name, simpleName, named ? name : around.prefix(), new Tally(grammar), countFrom);
        functions.add(function);
        return function;
    }

    private String qualified(String prefix, String name) {
        if (prefix.isEmpty() || prefix.length() > LONGEST_PREFIX) {
            return name;
        }
        return name.isEmpty() ? prefix : prefix + grammar.separator() + name;
    }

    private String inRole(String prefix, Region region) {
        String role = Names.role(code, region.first());
        return prefix.isEmpty() ? role : prefix + " (" + role + ")";
    }

    private SourceFunction describe(Open function, Tally tally) {
        Region region = function.region();
        boolean bodyIsMark = region.kind() != Region.Kind.LAMBDA || code.is(region.body(), Word.OPEN_BRACE);
        int firstCode = Math.min(bodyIsMark ? region.body() + 1 : region.body(), region.last());
        return new SourceFunction(
                function.name(),
                function.simpleName(),
                code.line(region.anchor()),
                code.line(region.first()),
                code.line(firstCode),
                code.endLine(region.last()),
                tally.cyclomatic,
                tally.cognitive,
                region.kind() == Region.Kind.INITIALIZER);
    }
}
