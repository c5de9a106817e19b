package dev.canopy.internal.syntax.measure;

import dev.canopy.internal.syntax.lex.Symbol;
import dev.canopy.internal.syntax.lex.SymbolSet;
import dev.canopy.internal.syntax.lex.TokenStream;
import java.util.Arrays;

/** The two complexities of one function, counted token by token. */
final class ComplexityCounter {
    /** Cost one, plus one for each level of nesting, and nest what they control. */
    private static final SymbolSet STRUCTURES = SymbolSet.of(
            "if unless guard for foreach while until loop switch select match when catch except rescue ?",
            Symbol.INLINE_IF);
    /** Cost one wherever they stand, and nest what they control. */
    private static final SymbolSet ALTERNATIVES = SymbolSet.of("else elif elsif elseif");

    private static final SymbolSet LOGICAL = SymbolSet.of("&& || and or");
    private static final SymbolSet ENDS_SEQUENCE = SymbolSet.of("; , { } ? : = return");
    private static final SymbolSet JUMPS = SymbolSet.of("break continue goto");
    private static final SymbolSet BEFORE_LOOP_BODY = SymbolSet.of("do repeat");

    private final Grammar grammar;
    private final TokenStream code;
    private final SymbolSet decisions;

    int cyclomatic = 1;
    int cognitive;

    /** The first and last tokens of the bodies that are open or about to be, innermost last. */
    private int[] bodies = {};

    private int bodyCount;

    ComplexityCounter(Grammar grammar) {
        this.grammar = grammar;
        this.code = grammar.code;
        this.decisions = grammar.decisions();
    }

    /** Whether {@link #count} would do anything with this symbol. */
    static SymbolSet symbolsOfInterest(Grammar grammar) {
        return STRUCTURES
                .plus(ALTERNATIVES)
                .plus(LOGICAL)
                .plus(JUMPS)
                .plus(BEFORE_LOOP_BODY)
                .plus(grammar.decisions());
    }

    void count(int i, Symbol symbol) {
        if (decisions.has(symbol) || symbol == Symbol.INLINE_IF) {
            cyclomatic++;
        }
        if (LOGICAL.has(symbol)) {
            cognitive += continuesSequence(i) ? 0 : 1;
        } else if (JUMPS.has(symbol)) {
            cognitive += isLabel(i + 1) ? 1 : 0;
        } else if (symbol == Symbol.INLINE_IF) {
            cognitive += 1 + nesting(i);
        } else if (symbol == Symbol.IF && code.is(i - 1, Symbol.ELSE) && !grammar.has(Grammar.Trait.ELSE_NESTS_IF)) {
            nestControlled(i);
        } else if (ALTERNATIVES.has(symbol)) {
            alternative(i);
        } else if (BEFORE_LOOP_BODY.has(symbol)) {
            doLoop(i);
        } else if (STRUCTURES.has(symbol) && grammar.isStructure(i)) {
            cognitive += 1 + nesting(i);
            nestControlled(i);
        }
    }

    private boolean isLabel(int i) {
        return !code.startsLine(i) && (code.isName(i) || code.is(i, Symbol.ANNOTATION));
    }

    private void alternative(int i) {
        cognitive++;
        if (!code.is(i + 1, Symbol.IF) || grammar.has(Grammar.Trait.ELSE_NESTS_IF)) {
            nestControlled(i);
        }
    }

    /** The loop's cost comes with its {@code while}; Swift's {@code do} is no loop. */
    private void doLoop(int i) {
        if (code.is(i + 1, Symbol.OPEN_BRACE) && code.is(code.next(i + 1), Symbol.WHILE)) {
            nest(i + 1, code.partner(i + 1));
        }
    }

    /** Whether the logical operator before this one, in the same expression, is the same. */
    private boolean continuesSequence(int operator) {
        for (int i = operator - 1; i >= 0; i = code.previous(i)) {
            Symbol symbol = code.symbol(i);
            if (LOGICAL.has(symbol)) {
                return symbol == code.symbol(operator);
            }
            if (symbol.opens()
                    || ENDS_SEQUENCE.has(symbol)
                    || STRUCTURES.has(symbol)
                    || (grammar.endsStatementBefore(i + 1) && i + 1 < operator)) {
                break;
            }
        }
        return false;
    }

    private void nestControlled(int keyword) {
        int first = grammar.controlled(keyword);
        nest(first, grammar.controlledEnd(keyword, first));
    }

    void nest(int first, int last) {
        if (last < first) {
            return;
        }
        if (bodyCount == bodies.length) {
            bodies = Arrays.copyOf(bodies, bodyCount * 2 + 8);
        }

        bodies[bodyCount++] = first;
        bodies[bodyCount++] = last;
    }

    private int nesting(int i) {
        int kept = 0;
        int depth = 0;
        for (int b = 0; b < bodyCount; b += 2) {
            code.spend();
            if (bodies[b + 1] >= i) {
                depth += bodies[b] <= i ? 1 : 0;
                bodies[kept++] = bodies[b];
                bodies[kept++] = bodies[b + 1];
            }
        }
        bodyCount = kept;
        return depth;
    }
}
