package dev.canopy.internal.model;

import dev.canopy.api.Counter;
import java.util.Locale;

/** Coverage below {@code low} per cent is low, from {@code high} up it is high, and between them it is medium. */
public record Watermarks(double low, double high) {
    public static final Watermarks DEFAULT = new Watermarks(50, 80);

    public enum Level {
        LOW,
        MEDIUM,
        HIGH;

        /** The level's name in style sheets and templates. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Goes by the percentage that is shown, so that two equal figures never differ in colour. */
    public Level level(Counter counter) {
        double percent = Percent.tenths(counter) / 10.0;
        if (percent < low) {
            return Level.LOW;
        }
        return percent < high ? Level.MEDIUM : Level.HIGH;
    }
}
