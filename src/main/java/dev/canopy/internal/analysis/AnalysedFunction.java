package dev.canopy.internal.analysis;

import dev.canopy.api.Counter;
import dev.canopy.internal.model.Declaration;
import dev.canopy.internal.model.FunctionCoverage;
import org.jspecify.annotations.Nullable;

/**
 * A function as it is shown: from the report, the source, or both.
 *
 * @param line its declaration; 0 if unknown
 * @param endLine 0 if unknown
 * @param hits how often it ran; negative if no report lists it
 * @param lines its own coverable lines; empty if unknown
 * @param branches its own branches
 * @param scored the lines that its CRAP rests on: also those of its lambdas, whose decisions count in its complexity
 * @param owner the class that holds it, such as {@code Cart.Line}; empty for none
 * @param reported what the report says of it; null if it lists no such function
 * @param complexity cyclomatic; 0 if unknown
 * @param cognitive negative if unknown
 *
 */
public record AnalysedFunction(
        String name,
        int line,
        int endLine,
        long hits,
        Counter lines,
        Counter branches,
        Counter scored,
        int complexity,
        int cognitive,
        String owner,
        @Nullable FunctionCoverage reported) {

    /** The producer's NPath complexity; 0 if unknown. */
    public long npath() {
        return reported == null ? 0 : reported.npath();
    }

    public Declaration declaration() {
        return reported == null ? Declaration.NONE : reported.declaration();
    }

    /** The same function, had these been its lines. */
    public AnalysedFunction covering(Counter others) {
        return new AnalysedFunction(
                name, line, endLine, -1, others, branches, others, complexity, cognitive, owner, null);
    }

    /** Its lines; without any, whether it ran at all. */
    public Counter covered() {
        if (!scored.isEmpty()) {
            return scored;
        }
        return new Counter(hits == 0 ? 0 : 1, 1);
    }

    /** From 0 to 1. */
    public double coverage() {
        return covered().ratio();
    }

    public boolean hasCrap() {
        return complexity > 0 && (hits >= 0 || !scored.isEmpty());
    }

    public double crap() {
        double missed = 1 - coverage();
        return (double) complexity * complexity * missed * missed * missed + complexity;
    }

    /** Rounding must not push a score that is exactly at a bound over it. */
    public boolean crapExceeds(double bound) {
        return hasCrap() && crap() > bound + 1e-9;
    }
}
