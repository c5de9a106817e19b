package dev.canopy.internal.model;

import dev.canopy.api.Counter;

/**
 * A function as a report lists it.
 *
 * @param key the producer's identity for it, unique in its file: a mangled name, or class, name and descriptor
 * @param name what people wrote, such as {@code Cart.total(int)}
 * @param line where the producer puts it, which may be its first statement; 0 if unknown
 * @param endLine 0 if unknown
 * @param complexity the producer's cyclomatic complexity; 0 if unknown
 * @param npath the producer's NPath complexity; 0 if unknown
 */
public record FunctionCoverage(
        String key,
        String name,
        int line,
        int endLine,
        long hits,
        OwnCounts own,
        int complexity,
        long npath,
        Declaration declaration) {

    public FunctionCoverage(String key, String name, int line, int endLine, long hits) {
        this(key, name, line, endLine, hits, Counter.EMPTY, 0, 0);
    }

    /** Takes the producer's own count of its lines, which is empty for a report that gives an extent instead. */
    public FunctionCoverage(
            String key, String name, int line, int endLine, long hits, Counter lines, int complexity, long npath) {
        this(key, name, line, endLine, hits, OwnCounts.of(lines, null), complexity, npath, Declaration.NONE);
    }

    /** The producer's own count of its lines; empty if it gives none. */
    public Counter lines() {
        return own.lines();
    }

    public FunctionCoverage declared(Declaration as) {
        return new FunctionCoverage(key, name, line, endLine, hits, own, complexity, npath, as);
    }

    public FunctionCoverage counting(OwnCounts counts) {
        return new FunctionCoverage(key, name, line, endLine, hits, counts, complexity, npath, declaration);
    }

    FunctionCoverage merge(FunctionCoverage other) {
        return new FunctionCoverage(
                key,
                SortedLists.leastKnown(name, other.name),
                line == 0 || other.line == 0 ? Math.max(line, other.line) : Math.min(line, other.line),
                Math.max(endLine, other.endLine),
                Hits.add(hits, other.hits),
                own.merge(other.own),
                Math.max(complexity, other.complexity),
                Math.max(npath, other.npath),
                declaration.merge(other.declaration));
    }

    FunctionCoverage movedTo(int newLine, int newEndLine) {
        return new FunctionCoverage(key, name, newLine, newEndLine, hits, own, complexity, npath, declaration);
    }

    FunctionCoverage withName(String newName) {
        return new FunctionCoverage(key, newName, line, endLine, hits, own, complexity, npath, declaration);
    }
}
