package dev.canopy.internal.syntax;

import java.util.Arrays;

/** The two complexities of one function, counted token by token. */
final class Tally {
    /** Cost one, plus one for each level of nesting, and nest what they control. */
    private static final WordSet STRUCTURES =
            WordSet.of("if unless guard for foreach while until loop switch select match when catch except rescue ?");
    /** Cost one wherever they stand, and nest what they control. */
    private static final WordSet ALTERNATIVES = WordSet.of("else elif elsif elseif");

    private static final WordSet LOGICAL = WordSet.of("&& || and or");
    private static final WordSet ENDS_SEQUENCE = WordSet.of("; , { } ? : = return");
    private static final WordSet JUMPS = WordSet.of("break continue goto");
    private static final WordSet BEFORE_LOOP_BODY = WordSet.of("do repeat");

    private final Grammar grammar;
    private final Code code;
    private final WordSet decisions;

    int cyclomatic = 1;
    int cognitive;

    /** The first and last tokens of the bodies that are open or about to be, innermost last. */
    private int[] bodies = {};

    private int bodyCount;

    Tally(Grammar grammar) {
        this.grammar = grammar;
        this.code = grammar.code;
        this.decisions = grammar.decisions();
    }

    /** Whether {@link #count} would do anything with this word. */
    static WordSet wordsOfInterest(Grammar grammar) {
        return WordSet.of("", Word.INLINE_IF)
                .plus(STRUCTURES)
                .plus(ALTERNATIVES)
                .plus(LOGICAL)
                .plus(JUMPS)
                .plus(BEFORE_LOOP_BODY)
                .plus(grammar.decisions());
    }

    void count(int i, Word word) {
        if (decisions.has(word) || word == Word.INLINE_IF) {
            cyclomatic++;
        }
        if (LOGICAL.has(word)) {
            cognitive += continuesSequence(i) ? 0 : 1;
        } else if (JUMPS.has(word)) {
            cognitive += isLabel(i + 1) ? 1 : 0;
        } else if (word == Word.INLINE_IF) {
            cognitive += 1 + nesting(i);
        } else if (word == Word.IF && code.is(i - 1, Word.ELSE) && grammar.chainsElseIf()) {
            nestControlled(i);
        } else if (ALTERNATIVES.has(word)) {
            alternative(i);
        } else if (BEFORE_LOOP_BODY.has(word)) {
            doLoop(i);
        } else if (STRUCTURES.has(word) && grammar.isStructure(i)) {
            cognitive += 1 + nesting(i);
            nestControlled(i);
        }
    }

    private boolean isLabel(int i) {
        return !code.startsLine(i) && (code.isName(i) || code.is(i, Word.ANNOTATION));
    }

    private void alternative(int i) {
        cognitive++;
        if (!code.is(i + 1, Word.IF) || !grammar.chainsElseIf()) {
            nestControlled(i);
        }
    }

    /** The loop's cost comes with its {@code while}; Swift's {@code do} is no loop. */
    private void doLoop(int i) {
        if (code.is(i + 1, Word.OPEN_BRACE) && code.is(code.next(i + 1), Word.WHILE)) {
            nest(i + 1, code.partner(i + 1));
        }
    }

    /** Whether the logical operator before this one, in the same expression, is the same. */
    private boolean continuesSequence(int operator) {
        for (int i = operator - 1; i >= 0; i = code.previous(i)) {
            Word word = code.word(i);
            if (LOGICAL.has(word)) {
                return word == code.word(operator);
            }
            if (word.opens()
                    || ENDS_SEQUENCE.has(word)
                    || STRUCTURES.has(word)
                    || word == Word.INLINE_IF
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
