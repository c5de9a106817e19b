package dev.canopy.internal.model;

import dev.canopy.api.Counter;

/**
 * A function as a report lists it.
 *
 * @param key the producer's identity for it, unique in its file: a mangled name, or class, name and descriptor
 * @param name what people wrote, such as {@code Cart.total(int)}
 * @param line where the producer puts it, which may be its first statement; 0 if unknown
 * @param endLine 0 if unknown
 * @param lines the producer's own count of its lines, for reports that give no extent; else empty
 * @param complexity the producer's cyclomatic complexity; 0 if unknown
 * @param npath the producer's NPath complexity; 0 if unknown
 */
public record FunctionCoverage(
        String key, String name, int line, int endLine, long hits, Counter lines, int complexity, long npath) {

    public FunctionCoverage(String key, String name, int line, int endLine, long hits) {
        this(key, name, line, endLine, hits, Counter.EMPTY, 0, 0);
    }

    FunctionCoverage merge(FunctionCoverage other) {
        return new FunctionCoverage(
                key,
                SortedLists.leastKnown(name, other.name),
                line == 0 || other.line == 0 ? Math.max(line, other.line) : Math.min(line, other.line),
                Math.max(endLine, other.endLine),
                Hits.add(hits, other.hits),
                Counters.max(lines, other.lines),
                Math.max(complexity, other.complexity),
                Math.max(npath, other.npath));
    }

    FunctionCoverage movedTo(int newLine, int newEndLine) {
        return new FunctionCoverage(key, name, newLine, newEndLine, hits, lines, complexity, npath);
    }

    FunctionCoverage withName(String newName) {
        return new FunctionCoverage(key, newName, line, endLine, hits, lines, complexity, npath);
    }
}
