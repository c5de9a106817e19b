package dev.canopy.internal.analysis.risk;

import dev.canopy.api.Counter;
import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.git.Churn;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/**
 * A file with the factors of its risk.
 *
 * @param covered its lines; where a report has none, its first other metric
 * @param churn its changed lines over the project's maximum; 1 if there is no history
 * @param complexity the sum over its functions
 * @param relativeComplexity that sum over the project's maximum
 * @param weights those that apply, given the metrics that its report carries
 * @param impact 0 if the file is smaller than the minimum
 * @param gain the percentage points that the project's line coverage would gain if all its lines ran
 */
public record RiskyFile(
        AnalysedFile file,
        Counter covered,
        Churn.Activity changes,
        double churn,
        int complexity,
        double relativeComplexity,
        Coupling coupling,
        RiskOptions.Weights weights,
        Gaps gaps,
        double impact,
        double gain,
        Groups groups) {
    private static final double SEAM_RISK = 0.2;
    private static final double HARD_TO_TEST = 0.5;
    private static final int SMALL_LINES = 50;
    private static final double HIGH_IMPACT = 50;

    /** Rounding must not drop a score that is exactly at a bound below it. */
    private static final double SLACK = 1e-9;

    /** The least priority of the two upper groups. */
    record Groups(double actNow, double next) {
        static final Groups FIXED = new Groups(0.6, 0.2);

        /** A well-tested project has no high priorities, so the files that hold half of their sum come first there. */
        static Groups of(List<RiskyFile> files) {
            List<Double> descending = files.stream()
                    .map(RiskyFile::priority)
                    .filter(priority -> priority > 0)
                    .sorted(Comparator.reverseOrder())
                    .toList();
            if (descending.size() < Group.values().length) {
                return FIXED;
            }
            return new Groups(
                    Math.min(FIXED.actNow, leastWithin(descending, 0.5)),
                    Math.min(FIXED.next, leastWithin(descending, 0.9)));
        }

        private static double leastWithin(List<Double> descending, double share) {
            double left = share
                    * descending.stream().mapToDouble(priority -> priority).sum();
            for (double priority : descending) {
                left -= priority;
                if (left <= SLACK) {
                    return Math.max(priority, 2 * SLACK);
                }
            }
            return Double.MAX_VALUE;
        }
    }

    /** What is missed, in percentage points. */
    public record Gaps(double branches, double functions, double lines) {}

    public enum Group {
        ACT_NOW,
        NEXT,
        MONITOR;

        /** Such as "act now". */
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    RiskyFile among(Groups others) {
        return new RiskyFile(
                file,
                covered,
                changes,
                churn,
                complexity,
                relativeComplexity,
                coupling,
                weights,
                gaps,
                impact,
                gain,
                others);
    }

    public String path() {
        return file.path();
    }

    public double coverage() {
        return covered.ratio();
    }

    /** From 0 to 2. */
    public double risk() {
        return riskAt(coverage());
    }

    double riskAt(double coverage) {
        return churn * (1 - coverage) * (1 + relativeComplexity);
    }

    public double priority() {
        return risk() * (1 - coupling.score());
    }

    public Group group() {
        if (priority() >= groups.actNow() - SLACK) {
            return Group.ACT_NOW;
        }
        return priority() >= groups.next() - SLACK ? Group.NEXT : Group.MONITOR;
    }

    /** Whether it is risky but so coupled that its priority is low: it must be made testable first. */
    public boolean needsSeam() {
        return risk() >= SEAM_RISK - SLACK && coupling.score() >= HARD_TO_TEST;
    }

    public boolean isQuickWin() {
        return covered.total() <= SMALL_LINES && impact >= HIGH_IMPACT;
    }
}
