package dev.canopy.internal.format.reader;

import java.util.ArrayList;
import java.util.List;

/** Adds up what reports say about one file, and builds none of it before the total is asked for. Not thread-safe. */
public final class CoverageSum {
    private final List<DeferredCoverage> parts = new ArrayList<>(1);

    public void add(DeferredCoverage coverage) {
        for (int i = 0; i < parts.size(); i++) {
            DeferredCoverage sum = parts.get(i).plus(coverage);
            if (sum != null) {
                parts.set(i, sum);
                return;
            }
        }
        parts.add(coverage);
    }

    /** Something must have been added. */
    public DeferredCoverage total() {
        DeferredCoverage total = parts.getFirst();
        for (DeferredCoverage part : parts.subList(1, parts.size())) {
            total = DeferredCoverage.of(total.build().merge(part.build()));
        }
        return total;
    }
}
