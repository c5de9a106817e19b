package dev.canopy.internal.syntax.measure;

import dev.canopy.internal.syntax.lex.Symbol;
import dev.canopy.internal.syntax.lex.SymbolSet;
import dev.canopy.internal.syntax.lex.TokenStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Names the constructs that a grammar found, and gives each token's decisions to the function that owns it. */
final class Measurer {
    private static final Comparator<Construct> OUTERMOST_FIRST = (a, b) ->
            a.first() != b.first() ? Integer.compare(a.first(), b.first()) : Integer.compare(b.last(), a.last());

    /** Names stop growing here, so that deep nesting costs no more than it must. */
    private static final int LONGEST_PREFIX = 200;

    /**
     * @param prefix the qualified name of the nearest named construct
     * @param owner the qualified name of the nearest type
     * @param counter where decisions go, if anywhere
     */
    private record OpenConstruct(
            Construct construct,
            String name,
            String simpleName,
            String prefix,
            String owner,
            @Nullable ComplexityCounter counter,
            int countFrom) {}

    private final Grammar grammar;
    private final TokenStream code;
    private final List<OpenConstruct> functions = new ArrayList<>();

    private Measurer(Grammar grammar) {
        this.grammar = grammar;
        this.code = grammar.code;
    }

    /** The functions, in the order in which they start. */
    static List<SourceFunction> functions(Grammar grammar) {
        Measurer measurer = new Measurer(grammar);
        measurer.sweep();
        List<SourceFunction> found = new ArrayList<>();
        Map<String, Integer> uses = new HashMap<>();
        measurer.functions.forEach(function -> uses.merge(function.name(), 1, Integer::sum));
        for (OpenConstruct function : measurer.functions) {
            boolean overloaded = !function.simpleName().isEmpty() && uses.getOrDefault(function.name(), 0) > 1;
            found.add(measurer.describe(function, overloaded ? measurer.parametersOf(function.construct()) : ""));
        }
        return found;
    }

    private void sweep() {
        List<Construct> constructs = grammar.constructs();
        constructs.sort(OUTERMOST_FIRST);
        SymbolSet ofInterest = ComplexityCounter.symbolsOfInterest(grammar);
        Deque<OpenConstruct> outer = new ArrayDeque<>();
        OpenConstruct current = new OpenConstruct(
                new Construct(ConstructKind.SCOPE, "", "", 0, 0, 0, code.size()), "", "", "", "", null, 0);
        int next = 0;
        int nextFirst = firstOf(constructs, next);
        for (int i = 0; i < code.size(); i++) {
            Symbol symbol = code.symbol(i);
            if (i != nextFirst && !ofInterest.has(symbol)) {
                continue;
            }
            while (current.construct().last() < i) {
                current = outer.pop();
            }
            for (; nextFirst == i; nextFirst = firstOf(constructs, next)) {
                outer.push(current);
                current = open(constructs.get(next++), current);
            }
            ComplexityCounter counter = current.counter();
            if (counter != null && i >= current.countFrom()) {
                counter.count(i, symbol);
            }
        }
    }

    private static int firstOf(List<Construct> constructs, int index) {
        return index < constructs.size() ? constructs.get(index).first() : TokenStream.NONE;
    }

    private OpenConstruct open(Construct construct, OpenConstruct around) {
        ComplexityCounter outerCounter = around.counter();
        ConstructKind kind = construct.kind();
        if (kind == ConstructKind.BLOCK || (kind == ConstructKind.LAMBDA && outerCounter != null)) {
            if (outerCounter != null) {
                outerCounter.nest(construct.body(), construct.last());
            }
            return new OpenConstruct(
                    construct, "", "", around.prefix(), around.owner(), outerCounter, around.countFrom());
        }
        if (kind == ConstructKind.SCOPE) {
            String owner = construct.type().isEmpty() ? around.owner() : qualified(around.prefix(), construct.type());
            return new OpenConstruct(construct, "", "", qualified(around.prefix(), construct.name()), owner, null, 0);
        }
        String simpleName =
                construct.name().isEmpty() ? AnonymousNames.binding(code, construct.first()) : construct.name();
        boolean named = !simpleName.isEmpty();
        String name = named ? qualified(around.prefix(), simpleName) : inRole(around.prefix(), construct);

        int countFrom = grammar.has(Grammar.Trait.PARAMETERS_DECIDE) ? construct.anchor() : construct.body();
        OpenConstruct function = new OpenConstruct(
                construct,
                name,
                simpleName,
                named ? name : around.prefix(),
                isAccessor(construct) ? around.owner() : ownerOf(simpleName, around),
                new ComplexityCounter(grammar),
                countFrom);
        functions.add(function);
        return function;
    }

    /** Kotlin and Swift put a property's name before an accessor's keyword, as in {@code total.get}. */
    private boolean isAccessor(Construct function) {
        int dot = function.name().lastIndexOf('.');
        return dot > 0 && function.name().substring(dot + 1).equals(code.text(function.anchor()));
    }

    /** Go, C++ and Ruby name a method's type with the method. */
    private String ownerOf(String simpleName, OpenConstruct around) {
        int end = Math.max(simpleName.lastIndexOf("::"), simpleName.lastIndexOf('.'));
        return end > 0 ? qualified(around.owner(), simpleName.substring(0, end)) : around.owner();
    }

    private String qualified(String prefix, String name) {
        if (prefix.isEmpty() || prefix.length() > LONGEST_PREFIX) {
            return name;
        }
        String separator = grammar.has(Grammar.Trait.COLONS_JOIN_NAMES) ? "::" : ".";
        return name.isEmpty() ? prefix : prefix + separator + name;
    }

    private String inRole(String prefix, Construct construct) {
        String role = AnonymousNames.role(code, construct.first());
        return prefix.isEmpty() ? role : prefix + " (" + role + ")";
    }

    private String parametersOf(Construct function) {
        for (int i = function.anchor(); i < function.body(); i++) {
            if (code.is(i, Symbol.OPEN_PAREN)) {
                return receiverOf(function, i - 1) + code.source().substring(code.end(i), code.start(code.partner(i)));
            }
        }
        return "";
    }

    /** The type before the name of Kotlin's extension function is its first parameter. */
    private String receiverOf(Construct function, int name) {
        int first = code.pastAngles(function.anchor() + 1);
        boolean extension = first < name - 1 && code.text(name - 1).endsWith(".");
        return extension ? code.source().substring(code.start(first), code.start(name - 1)) + "," : "";
    }

    private SourceFunction describe(OpenConstruct function, String parameters) {
        ComplexityCounter counter = Objects.requireNonNull(function.counter());
        Construct construct = function.construct();
        boolean bodyIsMark = construct.kind() != ConstructKind.LAMBDA || code.is(construct.body(), Symbol.OPEN_BRACE);
        int firstCode = Math.min(bodyIsMark ? construct.body() + 1 : construct.body(), construct.last());
        return new SourceFunction(
                function.name(),
                function.simpleName(),
                code.line(construct.anchor()),
                code.line(construct.first()),
                code.line(firstCode),
                code.endLine(construct.last()),
                counter.cyclomatic,
                counter.cognitive,
                construct.kind() == ConstructKind.INITIALIZER,
                function.owner(),
                parameters);
    }
}
