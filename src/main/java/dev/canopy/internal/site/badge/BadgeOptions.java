package dev.canopy.internal.site.badge;

import org.jspecify.annotations.Nullable;

/**
 * How badges look.
 *
 * @param label the words on the badges of the headline figure; null for the usual ones
 */
public record BadgeOptions(BadgeStyle style, @Nullable String label, ColourSteps steps) {
    public static final BadgeOptions DEFAULT = new BadgeOptions(BadgeStyle.FLAT, null, ColourSteps.DEFAULT);
}
