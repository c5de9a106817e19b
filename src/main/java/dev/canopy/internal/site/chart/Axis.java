package dev.canopy.internal.site.chart;

import dev.canopy.internal.io.Text;
import java.util.ArrayList;
import java.util.List;

/** A range of values that ends on round numbers, with evenly spaced ticks. */
record Axis(double low, double high, double step) {
    private static final int MOST_STEPS = 5;

    /** The tightest round range around the values, in steps no smaller than {@code leastStep}, a power of ten. */
    static Axis around(double least, double most, double leastStep) {
        double step = leastStep;
        for (int i = 0; Math.ceil(most / step) - Math.floor(least / step) > MOST_STEPS; i++) {
            step *= i % 3 == 1 ? 2.5 : 2;
        }
        double low = Math.floor(least / step) * step;
        double high = Math.ceil(most / step) * step;
        if (high > low) {
            return new Axis(low, high, step);
        }
        return low >= step ? new Axis(low - step, high, step) : new Axis(low, high + step, step);
    }

    /** How far along the axis a value lies, from 0 to 100. */
    double share(double value) {
        return 100 * (value - low) / (high - low);
    }

    /** The ticks of a vertical axis, whose positions run from the top. */
    List<Tick> ticksFromTop(String unit) {
        List<Tick> ticks = new ArrayList<>();
        for (int i = 0; i <= Math.round((high - low) / step); i++) {
            double value = low + i * step;
            ticks.add(new Tick(Tick.round(100 - share(value)), Text.grouped(Math.round(value)) + unit));
        }
        return ticks;
    }
}
