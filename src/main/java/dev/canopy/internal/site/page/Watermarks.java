package dev.canopy.internal.site.page;

import dev.canopy.api.Counter;
import dev.canopy.internal.model.Percent;

/** Coverage below {@code low} per cent is low, from {@code high} up it is high, and between them it is medium. */
public record Watermarks(double low, double high) {

    /** Goes by the percentage that is shown, so that two equal figures never differ in colour. */
    String level(Counter counter) {
        double percent = Percent.tenths(counter) / 10.0;
        if (percent < low) {
            return "low";
        }
        return percent < high ? "medium" : "high";
    }
}
