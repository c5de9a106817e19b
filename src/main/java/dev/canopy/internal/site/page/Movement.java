package dev.canopy.internal.site.page;

import dev.canopy.api.Counter;
import dev.canopy.internal.model.Percent;
import org.jspecify.annotations.Nullable;

/**
 * A movement in percentage points.
 *
 * @param text such as {@code +0.6}, or {@code new}
 * @param direction {@code up}, {@code down}, {@code level} or {@code new}
 */
record Movement(String text, String direction) {
    /** Null if there is nothing to cover now. */
    static @Nullable Movement between(Counter before, Counter after) {
        if (after.isEmpty()) {
            return null;
        }
        if (before.isEmpty()) {
            return new Movement("new", "new");
        }
        return of(Percent.change(before, after));
    }

    /** From points with their sign. */
    static Movement of(String text) {
        return new Movement(
                text,
                switch (text.charAt(0)) {
                    case '+' -> "up";
                    case '-' -> "down";
                    default -> "level";
                });
    }

    boolean isLevel() {
        return direction.equals("level");
    }
}
