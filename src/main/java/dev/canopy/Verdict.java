package dev.canopy;

import dev.canopy.internal.io.Text;
import dev.canopy.internal.text.Escape;
import dev.canopy.internal.text.VerdictWording;
import dev.canopy.internal.text.Wording;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.Collectors;

/** What one gate found, in numbers and in words. */
public final class Verdict {
    /** How a gate ended. Only {@link #FAILED} fails a run. */
    public enum Outcome {
        PASSED,
        /** It needs a change or a baseline that this run does not have. */
        SKIPPED,
        /** It is broken, but a waiver excuses it. */
        WAIVED,
        /** It is broken, but only warns. */
        WARNED,
        FAILED
    }

    private final VerdictWording words;

    Verdict(VerdictWording words) {
        this.words = words;
    }

    /** Returns the gate in words, such as "line coverage of the project at least 80%". */
    public String rule() {
        return words.rule();
    }

    /** Returns how it ended. */
    public Outcome outcome() {
        return Outcome.valueOf(words.verdict().outcome().name());
    }

    /** Returns the percentage, points or score that the gate allows. */
    public BigDecimal bound() {
        return words.verdict().gate().rule().bound();
    }

    /** Returns the measured value that is furthest towards failing; empty if there was nothing to measure. */
    public Optional<BigDecimal> value() {
        return words.verdict().worstValue();
    }

    /** Returns how many more lines, branches or the like must be covered to mend what tests can mend. */
    public long missing() {
        return words.verdict().missing();
    }

    String figure() {
        return words.figureAndRemedy();
    }

    /** Returns the outcome, the rule and the figure, with where to start if it is broken. */
    @Override
    public String toString() {
        return Text.keyword(outcome()) + "  " + rule() + ": " + words.figureAndRemedy()
                + words.offenders().stream()
                        .map(place -> "\n  "
                                + Escape.terminal(Wording.place(place.path(), place.line()) + "  " + place.detail()))
                        .collect(Collectors.joining());
    }
}
