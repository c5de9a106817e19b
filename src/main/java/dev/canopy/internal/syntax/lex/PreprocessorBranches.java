package dev.canopy.internal.syntax.lex;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Picks the tokens that form a program. Every branch of a preprocessor condition is kept, unless it is {@code #if 0}
 * or the branches are rival openings of one block, which would leave the brackets unbalanced.
 */
final class PreprocessorBranches {
    private static final class OpenCondition {
        int depthAtStart;
        boolean skipping;
        boolean insideSkipped;
    }

    private final Deque<OpenCondition> open = new ArrayDeque<>();
    private boolean skipping;

    boolean skipping() {
        return skipping;
    }

    /** Takes note of a directive, met at the given bracket depth. */
    void read(String directive, int depth) {
        String text = directive.startsWith("#") ? directive.substring(1).strip() : "";
        if (text.startsWith("if")) {
            OpenCondition condition = new OpenCondition();
            condition.depthAtStart = depth;
            condition.insideSkipped = skipping;
            condition.skipping = skipping || text.equals("if 0") || text.equals("if false");
            open.push(condition);
        } else if (text.startsWith("el") && !open.isEmpty()) {
            OpenCondition condition = open.element();
            condition.skipping = condition.insideSkipped || depth != condition.depthAtStart;
        } else if (text.startsWith("endif")) {
            open.poll();
        }
        skipping = !open.isEmpty() && open.element().skipping;
    }
}
