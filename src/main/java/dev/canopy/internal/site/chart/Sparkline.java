package dev.canopy.internal.site.chart;

import dev.canopy.api.Counter;
import dev.canopy.internal.model.Percent;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A trend as a small line, in a box 100 wide and 20 high.
 *
 * @param points for an SVG polyline
 * @param summary the same in words, such as "From 71.2% to 81.4% over 6 runs"
 */
public record Sparkline(String points, String summary) {
    private static final int MAX_POINTS = 30;

    /** The least range drawn, so that a movement of a tenth of a point does not look like a cliff. */
    private static final double LEAST_RANGE = 0.02;

    /** Draws the latest figures that have something to cover, oldest first; null if there are not two. */
    public static @Nullable Sparkline of(List<Counter> trend) {
        List<Counter> known = new ArrayList<>(trend);
        known.removeIf(Counter::isEmpty);
        if (known.size() < 2) {
            return null;
        }
        List<Counter> shown = known.subList(Math.max(0, known.size() - MAX_POINTS), known.size());
        double low = 1;
        double high = 0;
        for (Counter counter : shown) {
            low = Math.min(low, counter.ratio());
            high = Math.max(high, counter.ratio());
        }
        double range = Math.max(LEAST_RANGE, high - low);
        int last = shown.size() - 1;
        StringJoiner points = new StringJoiner(" ");
        long before = -1;
        for (int i = 0; i <= last; i++) {
            long y = Math.round(10 - 16 * (shown.get(i).ratio() - (low + high) / 2) / range);
            // Most files stay level for long; the inner points of a level stretch add nothing.
            if (i == last
                    || y != before
                    || shown.get(i + 1).ratio() != shown.get(i).ratio()) {
                points.add(i * 100 / last + "," + y);
            }
            before = y;
        }
        String summary = "From " + Percent.text(shown.getFirst()) + " to " + Percent.text(shown.get(last)) + " over "
                + shown.size() + " runs";
        return new Sparkline(points.toString(), summary);
    }
}
