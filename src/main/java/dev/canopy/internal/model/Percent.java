package dev.canopy.internal.model;

import dev.canopy.api.Counter;
import java.math.BigDecimal;

/** How a share is shown everywhere, so that no two outputs round differently. */
public final class Percent {
    private Percent() {}

    /**
     * The percentage in tenths. It is 1000 only if nothing is missed and 0 only if nothing is covered, because people
     * read 100% as "all" and 0% as "none".
     */
    public static int tenths(Counter counter) {
        if (counter.missed() == 0) {
            return 1000;
        }
        if (counter.covered() == 0) {
            return 0;
        }
        long rounded = (counter.covered() * 2000 + counter.total()) / (counter.total() * 2);
        return Math.clamp(rounded, 1, 999);
    }

    /** Such as {@code 81.4}, in every locale. */
    public static String number(Counter counter) {
        int tenths = tenths(counter);
        return tenths / 10 + "." + tenths % 10;
    }

    /** Such as {@code 81.4%}, or a dash when there is nothing to cover. */
    public static String text(Counter counter) {
        return counter.isEmpty() ? "-" : number(counter) + "%";
    }

    /** Compares the exact share with a percentage; nothing to cover counts as 100. */
    public static int compare(Counter counter, BigDecimal percent) {
        Counter share = counter.isEmpty() ? new Counter(1, 1) : counter;
        return BigDecimal.valueOf(share.covered())
                .movePointRight(2)
                .compareTo(percent.multiply(BigDecimal.valueOf(share.total())));
    }

    /** The movement in percentage points, such as {@code +0.6}, {@code -1.2} or {@code 0.0}. */
    public static String change(Counter before, Counter after) {
        long moved = tenthsMoved(before, after);
        String points = Math.abs(moved) / 10 + "." + Math.abs(moved) % 10;
        if (moved == 0) {
            return points;
        }
        return (moved > 0 ? "+" : "-") + points;
    }

    /** The movement as it is shown, in tenths of a point. A fall is rounded as the same rise would be. */
    public static long tenthsMoved(Counter before, Counter after) {
        double moved = after.ratio() - before.ratio();
        return Math.round(Math.abs(moved) * 1000) * (long) Math.signum(moved);
    }
}
