package dev.canopy.internal.analysis;

import dev.canopy.api.Counter;

/**
 * A function as it is shown: from the report, the source, or both.
 *
 * @param line its declaration; 0 if unknown
 * @param endLine 0 if unknown
 * @param hits how often it ran; negative if no report lists it
 * @param lines its coverable lines; empty if unknown
 * @param complexity cyclomatic; 0 if unknown
 * @param cognitive negative if unknown
 * @param npath 0 if unknown
 */
public record AnalysedFunction(
        String name, int line, int endLine, long hits, Counter lines, int complexity, int cognitive, long npath) {

    /** Its lines; without any, whether it ran at all. */
    public Counter covered() {
        if (!lines.isEmpty()) {
            return lines;
        }
        return new Counter(hits == 0 ? 0 : 1, 1);
    }

    /** From 0 to 1. */
    public double coverage() {
        return covered().ratio();
    }

    public boolean hasCrap() {
        return complexity > 0 && (hits >= 0 || !lines.isEmpty());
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
