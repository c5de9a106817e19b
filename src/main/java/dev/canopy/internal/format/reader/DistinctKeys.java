package dev.canopy.internal.format.reader;

import java.util.HashMap;
import java.util.Map;

/** Keeps apart the functions of one file that a report gives the same name, by the order in which they come. */
public final class DistinctKeys {
    private final Map<String, Integer> counts = new HashMap<>();

    public String next(String key) {
        int count = counts.merge(key, 1, Integer::sum);
        return count == 1 ? key : key + "#" + count;
    }
}
