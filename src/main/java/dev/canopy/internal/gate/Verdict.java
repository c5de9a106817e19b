package dev.canopy.internal.gate;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one gate found, in numbers. {@code text.VerdictWording} puts it into words.
 *
 * @param scores one for each subject that has the measure, worst first
 * @param skip null unless the gate was skipped
 */
public record Verdict(
        Gate gate,
        Outcome outcome,
        List<Score> scores,
        @Nullable Skip skip,
        boolean waiverExpired,
        Reach reach) {
    /** How many of a gate's files have what it measures. The others' reports do not carry it. */
    public record Reach(long measured, long files) {
        public static final Reach NONE = new Reach(0, 0);

        public boolean isPartial() {
            return measured < files;
        }
    }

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

    /** What a skipped gate needed. */
    public enum Lack {
        CHANGE,
        BASELINE,
        FIGURE_IN_BASELINE,
        FIGURE
    }

    /** The baseline is its name, or empty if there is none. */
    public record Skip(Lack lack, String baseline) {}

    public static boolean anyFailed(List<Verdict> verdicts) {
        return verdicts.stream().anyMatch(verdict -> verdict.outcome() == Outcome.FAILED);
    }

    /** The scores on the wrong side of the bound, worst first. */
    public List<Score> broken() {
        return scores.stream().filter(Score::broken).toList();
    }

    /** How many more must be covered to mend all that tests can mend. */
    public long missing() {
        return scores.stream().mapToLong(Score::missing).sum();
    }

    /** The value that is furthest towards failing; empty if there was nothing to measure. */
    public Optional<BigDecimal> worstValue() {
        Stream<BigDecimal> values = scores.stream().map(Score::value);
        return gate.rule() instanceof Rule.Minimum
                ? values.min(BigDecimal::compareTo)
                : values.max(BigDecimal::compareTo);
    }
}
