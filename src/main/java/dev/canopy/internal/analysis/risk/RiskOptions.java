package dev.canopy.internal.analysis.risk;

import dev.canopy.internal.model.Counters;

/**
 * How to rank.
 *
 * @param crapThreshold a function over it is a hotspot
 * @param minLines a file with fewer coverable lines has no impact
 */
public record RiskOptions(double crapThreshold, Weights weights, int minLines, boolean includeGenerated) {
    public static final RiskOptions DEFAULT = new RiskOptions(30, new Weights(0.5, 0.3, 0.2), 10, false);

    /** What each kind of gap counts for in a file's impact. */
    public record Weights(double branches, double functions, double lines) {
        /** A metric that a file's report does not carry has no gap, so its weight goes to the others in proportion. */
        Weights forMetricsOf(Counters totals) {
            double keptBranches = totals.branches().isEmpty() ? 0 : branches;
            double keptFunctions = totals.functions().isEmpty() ? 0 : functions;
            double kept = keptBranches + keptFunctions + lines;
            double scale = kept == 0 ? 0 : (branches + functions + lines) / kept;
            return new Weights(keptBranches * scale, keptFunctions * scale, lines * scale);
        }
    }
}
