package dev.canopy.internal.site.badge;

import java.util.Locale;

/** The shapes of badge that READMEs know from shields.io. */
public enum BadgeStyle {
    FLAT(20, 3, 6),
    FLAT_SQUARE(20, 0, 6),
    PLASTIC(18, 4, 6),
    FOR_THE_BADGE(28, 0, 12),
    SOCIAL(20, 2, 6);

    final int height;
    final int radius;
    final int padding;

    BadgeStyle(int height, int radius, int padding) {
        this.height = height;
        this.radius = radius;
        this.padding = padding;
    }

    /** The name in flags and canopy.yml, such as {@code flat-square}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
