package dev.canopy.internal.model;

import dev.canopy.api.Counter;
import dev.canopy.api.CoveredFile;
import dev.canopy.api.Metric;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/** Shows a file's coverage through the public API, which keeps the model free to change. */
public final class FileView implements CoveredFile {
    private final FileCoverage coverage;
    private final Counters counters;

    public FileView(FileCoverage coverage, Counters counters) {
        this.coverage = coverage;
        this.counters = counters;
    }

    @Override
    public String path() {
        return coverage.path();
    }

    @Override
    public Counter counter(Metric metric) {
        return counters.get(metric);
    }

    @Override
    public SortedMap<Integer, Long> lineHits() {
        SortedMap<Integer, Long> hits = new TreeMap<>();
        for (int i = 0; i < coverage.lines().size(); i++) {
            hits.put(coverage.lines().number(i), coverage.lines().hits(i));
        }
        return Collections.unmodifiableSortedMap(hits);
    }

    @Override
    public Counter branchesAt(int line) {
        return coverage.branches().at(line);
    }

    @Override
    public String toString() {
        return path() + ": " + counters;
    }
}
