package dev.canopy.api;

import org.jspecify.annotations.Nullable;

/**
 * How many of something ran, out of how many could have.
 *
 * @param covered how many ran
 * @param total how many could have
 */
public record Counter(long covered, long total) {
    /** Nothing to cover: what a metric that no report carries looks like. */
    public static final Counter EMPTY = new Counter(0, 0);

    /** Refuses counts that no run could give. */
    public Counter {
        if (covered < 0 || covered > total) {
            throw new IllegalArgumentException(covered + " of " + total);
        }
    }

    /** Returns how many did not run. */
    public long missed() {
        return total - covered;
    }

    /** Returns whether there is nothing to cover. */
    public boolean isEmpty() {
        return total == 0;
    }

    /** Returns the covered share from 0 to 1; with nothing to cover nothing is missed, so 1. */
    public double ratio() {
        return total == 0 ? 1 : (double) covered / total;
    }

    /** Returns the sum of this counter and another, which counts other things. */
    public Counter plus(Counter other) {
        return new Counter(covered + other.covered, total + other.total);
    }

    // Spelt out, because a record's own equals and hashCode are generated on first use, which slows every start.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Counter counter && covered == counter.covered && total == counter.total;
    }

    @Override
    public int hashCode() {
        return 31 * Long.hashCode(covered) + Long.hashCode(total);
    }
}
