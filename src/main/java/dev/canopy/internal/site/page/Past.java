package dev.canopy.internal.site.page;

import dev.canopy.internal.analysis.Trend;
import java.util.List;

/**
 * How much of the past a page shows.
 *
 * @param trend the runs that its charts and sparklines draw
 * @param withChange whether it shows the changes since the baseline, if there is one
 */
record Past(Trend trend, boolean withChange) {
    boolean withTrend() {
        return trend.recent().size() > 1;
    }

    List<Trend.Point> of(TreeNode node) {
        return node.isFolder() ? trend.folder(node.path()) : trend.file(node.path());
    }
}
