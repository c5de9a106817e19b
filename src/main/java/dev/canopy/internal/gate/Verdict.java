package dev.canopy.internal.gate;

import java.util.List;

/**
 * What one gate found.
 *
 * @param rule the rule in words, such as "line coverage of the project at least 80%"
 * @param figure what was measured, such as "71.2% (132 of 185)"
 * @param remedy what would pass it, such as "cover 16 more lines"; empty if it passes
 * @param places where to start, worst first; empty if it passes
 * @param waiver the waiver's reason and last day in words, whether or not it has expired; empty without one
 */
public record Verdict(String rule, Outcome outcome, String figure, String remedy, List<Place> places, String waiver) {
    public enum Outcome {
        PASSED,
        /** Not applied, because it needs a change or a baseline that this run does not have. */
        SKIPPED,
        /** Broken, but a waiver that has not expired excuses it. */
        WAIVED,
        /** Broken, but the rule only warns. */
        WARNED,
        FAILED
    }

    /**
     * A file or function behind a broken rule.
     *
     * @param line 0 for the whole file
     * @param detail such as "24 lines missed" or "Cart.total has CRAP 42.0"
     */
    public record Place(String path, int line, String detail) {}

    public static boolean anyFailed(List<Verdict> verdicts) {
        return verdicts.stream().anyMatch(verdict -> verdict.outcome() == Outcome.FAILED);
    }
}
