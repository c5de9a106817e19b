package dev.canopy.internal.text;

import dev.canopy.api.Counter;

/** Colours terminal text, or leaves it alone where colour is not wanted. */
public record Paint(boolean enabled) {
    public static final Paint NONE = new Paint(false);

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

        /** Red below half, green from four fifths. */
        public static Tone of(Counter counter) {
            if (counter.isEmpty()) {
                return DIM;
            }
            return counter.ratio() >= 0.8 ? GREEN : counter.ratio() >= 0.5 ? YELLOW : RED;
        }
    }

    public String in(Tone tone, String text) {
        return enabled && tone != Tone.PLAIN ? "\u001B[" + tone.code + "m" + text + "\u001B[0m" : text;
    }
}
