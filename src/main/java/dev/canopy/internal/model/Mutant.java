package dev.canopy.internal.model;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * A change that a mutation tester made to a line. Mutants that count on neither side of the score are not kept.
 *
 * @param key tells it from the others on its line, the same in every run
 * @param description what was changed, in words; may be empty
 */
public record Mutant(
        int line, String key, String description, @Nullable Span span, Fate outcome) {
    static final Comparator<Mutant> ORDER =
            Comparator.comparingInt(Mutant::line).thenComparing(Mutant::key);

    /** From worst to best: of two runs, the better outcome stands. */
    public enum Fate {
        NOT_COVERED,
        SURVIVED,
        DETECTED
    }

    Mutant movedTo(int newLine) {
        return newLine == line ? this : new Mutant(newLine, key, description, null, outcome);
    }

    Mutant merge(Mutant other) {
        return new Mutant(
                line,
                key,
                SortedLists.leastKnown(description, other.description),
                SortedLists.least(span, other.span),
                outcome.compareTo(other.outcome) >= 0 ? outcome : other.outcome);
    }
}
