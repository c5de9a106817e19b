package dev.canopy.internal.site.page;

import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.Slice;
import dev.canopy.internal.analysis.SnapshotFigures;
import dev.canopy.internal.analysis.Trend;
import dev.canopy.internal.analysis.UnitGroup;
import dev.canopy.internal.model.Counters;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds when a part of the project moved. Its page shows only that stretch of the past, and so keeps its bytes through
 * the runs in which it stands still.
 */
final class Moves {
    /**
     * When something moved.
     *
     * @param first the place in the trend of the run before its first move
     * @param last that of its last move, which is less than {@code first} if it made none
     */
    private record Stretch(int first, int last, boolean sinceBaseline) {
        static final Stretch NONE = new Stretch(Integer.MAX_VALUE, -1, false);

        Stretch and(Stretch other) {
            return new Stretch(
                    Math.min(first, other.first), Math.max(last, other.last), sinceBaseline || other.sinceBaseline);
        }
    }

    private final Site site;
    private final Map<String, Stretch> byPath = new ConcurrentHashMap<>();

    Moves(Site site) {
        this.site = site;
    }

    boolean hasMoved(TreeNode node) {
        return !stretchOf(node).equals(Stretch.NONE);
    }

    /** The stretch in which a folder moved, or anything in it did. The project's root shows the whole past. */
    Past pastOf(TreeNode folder) {
        return folder.path().isEmpty() ? site.past() : pastIn(stretchOf(folder));
    }

    Past pastOf(UnitGroup group) {
        UnitHistory history = new UnitHistory(site, site.past());
        Stretch stretch = ownStretch(figures -> figures.of(group), metric -> history.changeOf(group, metric));
        for (Slice slice : group.slices()) {
            stretch = stretch.and(stretchOf(TreeNode.of(slice.file())));
        }
        return pastIn(stretch);
    }

    private Past pastIn(Stretch stretch) {
        Trend whole = site.past().trend();
        List<SnapshotFigures> runs =
                stretch.last < 0 ? List.of() : whole.recent().subList(stretch.first, stretch.last + 1);
        return new Past(new Trend(whole.all(), runs), stretch.sinceBaseline);
    }

    private Stretch stretchOf(TreeNode node) {
        String key = node.isFolder() ? node.path() + "/" : node.path();
        Stretch stretch = byPath.get(key);
        if (stretch == null) {
            stretch = ownStretch(
                    figures -> node.isFolder() ? figures.folder(node.path()) : figures.file(node.path()),
                    metric -> site.changeOf(node, metric));
            for (TreeNode child : node.children()) {
                stretch = stretch.and(stretchOf(child));
            }
            byPath.put(key, stretch);
        }
        return stretch;
    }

    private Stretch ownStretch(
            Function<SnapshotFigures, Counters> countersIn, Function<Metric, @Nullable Movement> changeOf) {
        Stretch stretch = new Stretch(Integer.MAX_VALUE, -1, hasChanged(changeOf));
        List<SnapshotFigures> runs = site.past().trend().recent();
        Counters before = Counters.EMPTY;
        int beforeAt = 0;
        for (int at = 0; runs.size() > 1 && at < runs.size(); at++) {
            Counters counters = countersIn.apply(runs.get(at));
            if (!counters.isEmpty()) {
                if (!before.isEmpty() && !before.equals(counters)) {
                    stretch = stretch.and(new Stretch(beforeAt, at, false));
                }
                before = counters;
                beforeAt = at;
            }
        }
        return stretch;
    }

    private boolean hasChanged(Function<Metric, @Nullable Movement> changeOf) {
        return site.comparesFiles()
                && site.project().totals().present().stream()
                        .map(changeOf)
                        .anyMatch(change -> change != null && !change.isLevel());
    }
}
