package dev.canopy.internal.model;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/**
 * One producer's functions in a file.
 *
 * @param functions sorted by key, each once
 */
public record FunctionGroup(Numbering numbering, List<FunctionCoverage> functions) {
    static final Comparator<FunctionCoverage> BY_KEY =
            (first, second) -> first.key().compareTo(second.key());

    /** Takes functions in any order, and merges those with one key. */
    public static FunctionGroup of(Numbering numbering, Collection<FunctionCoverage> functions) {
        return new FunctionGroup(numbering, SortedLists.fold(functions, BY_KEY, FunctionCoverage::merge));
    }
}
