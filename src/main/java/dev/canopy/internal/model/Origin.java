package dev.canopy.internal.model;

import java.util.List;

/**
 * What reports say about a file besides its coverage.
 *
 * @param units sorted, each once
 * @param checksums sorted, each once
 * @param carried whether all its coverage was carried forward from an earlier run
 */
public record Origin(List<Unit> units, List<Checksum> checksums, boolean carried) {
    Origin merge(Origin other) {
        return new Origin(
                SortedLists.union(units, other.units),
                SortedLists.union(checksums, other.checksums),
                carried && other.carried);
    }
}
