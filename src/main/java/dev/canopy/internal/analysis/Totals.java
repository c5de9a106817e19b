package dev.canopy.internal.analysis;

import dev.canopy.api.Metric;
import dev.canopy.internal.model.Counters;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * The sums over some slices.
 *
 * @param product the figures of the product code alone; empty unless the slices hold both that and other code
 * @param components sorted by name
 * @param labels sorted by name
 * @param lowerBounds the metrics whose figures merging could only prove to be at least what they are
 */
public record Totals(
        Counters counters,
        Counters product,
        Map<String, Counters> components,
        Map<String, Counters> labels,
        Set<Metric> lowerBounds) {
    public static Totals of(List<Slice> slices) {
        Map<String, Counters> components = new TreeMap<>();
        Map<String, Counters> labels = new TreeMap<>();
        Set<Metric> lowerBounds = EnumSet.noneOf(Metric.class);
        for (Slice slice : slices) {
            slice.file().components().forEach(name -> components.merge(name, slice.counters(), Counters::plus));
            slice.coverage().labels().forEach((label, part) -> labels.merge(label, part.counters(), Counters::plus));
            for (Metric metric : slice.counters().present()) {
                if (slice.coverage().isLowerBound(metric)) {
                    lowerBounds.add(metric);
                }
            }
        }
        Counters all = Counters.sum(slices, Slice::counters);
        Counters product = Counters.sum(slices, Slice::product);
        return new Totals(
                all,
                product.equals(all) ? Counters.EMPTY : product,
                Collections.unmodifiableMap(components),
                Collections.unmodifiableMap(labels),
                Collections.unmodifiableSet(lowerBounds));
    }
}
