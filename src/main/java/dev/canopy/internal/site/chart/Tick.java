package dev.canopy.internal.site.chart;

/**
 * A labelled place on an axis.
 *
 * @param at per cent of the plot's width or height, from the left or top
 */
public record Tick(String at, String label) {
    /** A position to two decimals, which is finer than a pixel. */
    public static String round(double position) {
        long hundredths = Math.max(0, Math.round(position * 100));
        long rest = hundredths % 100;
        return hundredths / 100 + (rest == 0 ? "" : (rest < 10 ? ".0" : ".") + rest);
    }
}
