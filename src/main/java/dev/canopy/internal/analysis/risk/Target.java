package dev.canopy.internal.analysis.risk;

import dev.canopy.api.Counter;
import dev.canopy.internal.analysis.AnalysedFunction;
import dev.canopy.internal.model.LineRange;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Code that one test would be written for: a function with its callbacks, or what lies outside a file's functions.
 *
 * @param function null for the latter
 * @param ownLines its extent without the nested functions that are targets of their own; empty if it is no function or has no place
 * @param callbacks how many are folded into it
 * @param complexity with the decisions of its callbacks; 0 if unknown
 * @param covered empty if only mutants say anything about it
 * @param missed its lines that never ran, ascending; fewer than it misses if the report does not place them
 * @param partial its lines that ran, but have a missed branch or condition, a callback that never ran, or a surviving mutant
 */
record Target(
        @Nullable AnalysedFunction function,
        List<LineRange> ownLines,
        int callbacks,
        int complexity,
        Counter covered,
        List<Integer> missed,
        List<Integer> partial,
        Shortfall shortfall) {

    /** What is left on the lines that ran. */
    record Shortfall(long branches, long conditions, long mutants, long callbacks) {
        static final Shortfall NONE = new Shortfall(0, 0, 0, 0);

        Shortfall plus(Shortfall other) {
            return new Shortfall(
                    branches + other.branches,
                    conditions + other.conditions,
                    mutants + other.mutants,
                    callbacks + other.callbacks);
        }
    }

    boolean hasGap() {
        return covered.missed() > 0 || !partial.isEmpty();
    }

    /** The same code, with only the gaps that lie on some lines. */
    Target narrowedTo(BitSet lines) {
        return new Target(
                function,
                ownLines,
                callbacks,
                complexity,
                covered,
                missed.stream().filter(lines::get).toList(),
                partial.stream().filter(lines::get).toList(),
                shortfall);
    }
}
