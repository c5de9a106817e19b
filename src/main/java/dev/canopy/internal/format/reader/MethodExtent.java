package dev.canopy.internal.format.reader;

import dev.canopy.api.Counter;
import dev.canopy.internal.model.FunctionCoverage;

/** Works out where a method lies and how often it ran, for formats that only list its lines or statements. */
public final class MethodExtent {
    private int line;
    private int endLine;
    private long firstHits;
    private long mostHits;

    public void add(int first, int last, long hits) {
        if (line == 0 || first < line) {
            line = first;
            firstHits = hits;
        }
        endLine = Math.max(endLine, Math.max(first, last));
        mostHits = Math.max(mostHits, hits);
    }

    public boolean isEmpty() {
        return endLine == 0;
    }

    public int line() {
        return line;
    }

    public int endLine() {
        return endLine;
    }

    /** Those of its first line, which loops do not inflate. A method ran if any of its lines did. */
    public long hits() {
        return firstHits > 0 ? firstHits : mostHits;
    }

    public FunctionCoverage function(String key, String name, int complexity, long npath) {
        return new FunctionCoverage(key, name, line, endLine, hits(), Counter.EMPTY, complexity, npath);
    }
}
