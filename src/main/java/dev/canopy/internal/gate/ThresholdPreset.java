package dev.canopy.internal.gate;

import dev.canopy.api.Counter;

/** How minimums are suggested from today's figures. */
public enum ThresholdPreset {
    /** Today's figure, rounded down: it passes now, and stops any real fall. */
    CURRENT(0),
    /** Five points of slack. */
    CONSERVATIVE(-5),
    /** Ten points to go, which fails until tests are added. */
    AGGRESSIVE(10);

    /** Beyond this, the last gaps cost more than they are worth; nobody is pushed past it. */
    private static final int WORTHWHILE = 95;

    private final int points;

    ThresholdPreset(int points) {
        this.points = points;
    }

    /** A whole percentage. */
    public int minimumFor(Counter today) {
        int reached = today.isEmpty() ? 0 : (int) (today.covered() * 100 / today.total());
        return Math.max(0, Math.min(reached + points, Math.max(reached, WORTHWHILE)));
    }
}
