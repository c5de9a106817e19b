package dev.canopy.internal.model;

import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * What reports say about a file besides its coverage. Each list is sorted, and has no repeats.
 *
 * @param excluded the lines that a producer was told to leave out; one that another report measured still counts
 * @param carried whether all its coverage was carried forward from an earlier run
 */
public record Origin(List<Unit> units, List<Checksum> checksums, List<Integer> excluded, boolean carried) {
    public static final Origin NONE = new Origin(List.of(), List.of(), List.of(), false);

    Origin merge(Origin other) {
        return new Origin(
                SortedLists.union(units, other.units),
                SortedLists.union(checksums, other.checksums),
                SortedLists.union(excluded, other.excluded),
                carried && other.carried);
    }

    public Origin asCarried() {
        return new Origin(units, checksums, excluded, true);
    }

    Origin withUnits(List<Unit> others) {
        return new Origin(others, checksums, excluded, carried);
    }

    Origin renumber(IntUnaryOperator newNumber) {
        List<Integer> moved = excluded.stream()
                .map(newNumber::applyAsInt)
                .filter(line -> line > 0)
                .toList();
        return new Origin(units, checksums, SortedLists.fold(moved, Integer::compare, (one, other) -> one), carried);
    }
}
