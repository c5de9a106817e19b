package dev.canopy.internal.site.chart;

import java.util.ArrayList;
import java.util.List;

/** A rectangle, in the pixels of a treemap at its usual size. */
public record Box(double x, double y, double width, double height) {
    /**
     * Shares the box out by weight, keeping the parts as square as it can: the method of Bruls, Huizing and van Wijk.
     *
     * @param weights positive, largest first
     */
    public List<Box> divide(List<Long> weights) {
        List<Box> parts = new ArrayList<>();
        long remaining = weights.stream().mapToLong(Long::longValue).sum();
        Box free = this;
        for (int start = 0, end; start < weights.size(); start = end) {
            long sum = weights.get(start);
            double worst = free.worstAspect(sum, sum, sum, remaining);
            for (end = start + 1; end < weights.size(); end++) {
                double next = free.worstAspect(weights.get(start), weights.get(end), sum + weights.get(end), remaining);
                if (next > worst) {
                    break;
                }
                worst = next;
                sum += weights.get(end);
            }
            free = free.placeRow(weights.subList(start, end), sum, remaining, parts);
            remaining -= sum;
        }
        return parts;
    }

    public double area() {
        return width * height;
    }

    private double worstAspect(long largest, long smallest, long sum, long remaining) {
        double thickness = Math.max(width, height) * sum / remaining;
        double lengthPerWeight = Math.min(width, height) / sum;
        return Math.max(largest * lengthPerWeight / thickness, thickness / (smallest * lengthPerWeight));
    }

    /** Lays a row along the shorter side, and returns the room that is left. */
    private Box placeRow(List<Long> row, long sum, long remaining, List<Box> parts) {
        boolean upright = width >= height;
        double thickness = Math.max(width, height) * sum / remaining;
        double along = 0;
        for (long weight : row) {
            double length = Math.min(width, height) * weight / sum;
            parts.add(upright ? new Box(x, y + along, thickness, length) : new Box(x + along, y, length, thickness));
            along += length;
        }
        return upright
                ? new Box(x + thickness, y, width - thickness, height)
                : new Box(x, y + thickness, width, height - thickness);
    }
}
