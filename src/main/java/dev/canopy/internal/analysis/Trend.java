package dev.canopy.internal.analysis;

import dev.canopy.api.Metric;
import dev.canopy.internal.git.Revision;
import dev.canopy.internal.history.RunScope;
import dev.canopy.internal.history.Snapshot;
import dev.canopy.internal.model.Counters;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Coverage over time.
 *
 * @param all the snapshots of every branch, oldest first, this run's among them, without their files
 * @param recent the latest snapshots that lead up to this run, oldest first and ending with it, with their files
 */
public record Trend(List<Snapshot> all, List<SnapshotFigures> recent) {
    public static final Trend NONE = new Trend(List.of(), List.of());

    /** A file's or folder's figures at one time. */
    public record Point(Revision revision, RunScope scope, Counters counters) {}

    /** How far the total moved from one snapshot to the next of the same branch, in percentage points. */
    public record Movement(Snapshot before, Snapshot after, double points) {}

    public List<Point> file(String path) {
        return series(figures -> figures.file(path));
    }

    /** The empty path gives the totals. */
    public List<Point> folder(String path) {
        return series(figures -> figures.folder(path));
    }

    public List<Point> unit(UnitGroup group) {
        return series(figures -> figures.of(group));
    }

    /** Every movement of the metric between like snapshots of one line of history, the largest first. */
    public List<Movement> moves(Metric metric, Function<Snapshot, String> lineOf) {
        Map<String, Snapshot> latest = new HashMap<>();
        List<Movement> moves = new ArrayList<>();
        for (Snapshot after : all) {
            Snapshot before = after.totals().has(metric) ? latest.put(lineOf.apply(after), after) : null;
            if (before != null && before.scope().isLike(after.scope())) {
                double points = 100
                        * (after.totals().get(metric).ratio()
                                - before.totals().get(metric).ratio());
                moves.add(new Movement(before, after, points));
            }
        }
        moves.removeIf(move -> move.points() == 0);
        moves.sort(Comparator.comparingDouble(move -> -Math.abs(move.points())));
        return moves;
    }

    private List<Point> series(Function<SnapshotFigures, Counters> countersOf) {
        List<Point> points = new ArrayList<>();
        for (SnapshotFigures figures : recent) {
            Counters counters = countersOf.apply(figures);
            if (!counters.isEmpty()) {
                points.add(new Point(
                        figures.snapshot().revision(), figures.snapshot().scope(), counters));
            }
        }
        return points;
    }
}
