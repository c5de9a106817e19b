package dev.canopy.internal.model;

import dev.canopy.api.Counter;
import org.jspecify.annotations.Nullable;

/**
 * What a producer counts for one function. Only it knows which code on a line is the function's, and which a lambda's.
 *
 * @param lines empty if the report does not say
 * @param branches null if the report does not say
 * @param runs how many merged reports ran any of its lines: 0, 1, or 2 for more than one, which makes the counts lower
 *     bounds
 */
public record OwnCounts(Counter lines, @Nullable Counter branches, int runs) {
    public static final OwnCounts NONE = new OwnCounts(Counter.EMPTY, null, 0);

    public static OwnCounts of(Counter lines, @Nullable Counter branches) {
        return lines.isEmpty() ? NONE : new OwnCounts(lines, branches, Long.signum(lines.covered()));
    }

    /** Its lines, given those of the stretch of source that it lies in. */
    public Counter linesWithin(Counter stretch) {
        return lines.isEmpty() ? stretch : atLeast(lines, stretch);
    }

    /** Its branches, given those of the stretch of source that it lies in. */
    public Counter branchesWithin(Counter stretch) {
        return branches == null ? stretch : atLeast(branches, stretch);
    }

    /** The stretch is merged line by line, and no function can miss more than the stretch around it does. */
    private Counter atLeast(Counter own, Counter stretch) {
        if (runs < 2 || stretch.total() < own.total()) {
            return own;
        }
        return new Counter(Math.max(own.covered(), own.total() - stretch.missed()), own.total());
    }

    OwnCounts merge(OwnCounts other) {
        if (lines.isEmpty() || other.lines.isEmpty()) {
            return lines.isEmpty() ? other : this;
        }
        Counter both = branches == null || other.branches == null ? null : Counters.max(branches, other.branches);
        return new OwnCounts(Counters.max(lines, other.lines), both, Math.min(2, runs + other.runs));
    }
}
