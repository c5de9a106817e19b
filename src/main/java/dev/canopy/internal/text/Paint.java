package dev.canopy.internal.text;

import dev.canopy.api.Counter;
import dev.canopy.internal.model.Watermarks;

/**
 * Colours terminal text, or leaves it alone where colour is not wanted.
 *
 * @param watermarks where a figure turns from red to yellow to green
 */
public record Paint(boolean enabled, Watermarks watermarks) {
    public static final Paint NONE = new Paint(false, Watermarks.DEFAULT);

    public enum Tone {
        PLAIN(""),
        BOLD("1"),
        DIM("2"),
        RED("31"),
        GREEN("32"),
        YELLOW("33");

        private final String code;

        Tone(String code) {
            this.code = code;
        }
    }

    public String in(Tone tone, String text) {
        return enabled && tone != Tone.PLAIN ? "\u001B[" + tone.code + "m" + text + "\u001B[0m" : text;
    }

    Tone toneOf(Counter counter) {
        if (counter.isEmpty()) {
            return Tone.DIM;
        }
        return switch (watermarks.level(counter)) {
            case LOW -> Tone.RED;
            case MEDIUM -> Tone.YELLOW;
            case HIGH -> Tone.GREEN;
        };
    }
}
