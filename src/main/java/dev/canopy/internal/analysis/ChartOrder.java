package dev.canopy.internal.analysis;

import static java.util.Objects.requireNonNull;

import dev.canopy.internal.git.Ancestry;
import dev.canopy.internal.history.Snapshot;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Orders snapshots by date, but never a commit before its ancestor: clocks differ, and a rebase gives many commits one second. */
final class ChartOrder {
    /** A commit's date, raised to that of its latest ancestor, and its place among the commits. */
    private record Position(Instant date, int index) {}

    private ChartOrder() {}

    static Comparator<Snapshot> of(List<Snapshot> snapshots, Ancestry ancestry) {
        Map<String, Instant> dates = new HashMap<>();
        for (Snapshot snapshot : snapshots) {
            ancestry.find(snapshot.revision().commit())
                    .ifPresent(commit ->
                            dates.putIfAbsent(commit, snapshot.revision().date()));
        }
        Map<String, Position> positions = new HashMap<>();
        for (String commit : ancestry.parentsFirst()) {
            Instant date = dates.getOrDefault(commit, Instant.MIN);
            for (String parent : ancestry.parentsOf(commit)) {
                Instant parents = requireNonNull(positions.get(parent)).date();
                date = parents.isAfter(date) ? parents : date;
            }
            positions.put(commit, new Position(date, positions.size()));
        }
        Function<Snapshot, Position> positionOf =
                snapshot -> ancestry.find(snapshot.revision().commit())
                        .map(positions::get)
                        .orElseGet(() -> new Position(snapshot.revision().date(), -1));
        return Comparator.comparing(
                positionOf, Comparator.comparing(Position::date).thenComparingInt(Position::index));
    }
}
