package dev.canopy.api;

import java.util.SortedMap;

/** The coverage of one file. Canopy implements this; later releases may add methods. */
public interface CoveredFile {
    /** Returns its path relative to the root, with {@code /}. */
    String path();

    /** Returns its figure for a metric, which is empty if no report carries that. */
    Counter counter(Metric metric);

    /** Returns how often each coverable line ran, by line number. */
    SortedMap<Integer, Long> lineHits();

    /** Returns the branches on a line, which are empty if it has none. */
    Counter branchesAt(int line);
}
