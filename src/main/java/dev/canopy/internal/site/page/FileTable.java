package dev.canopy.internal.site.page;

import dev.canopy.internal.io.Text;
import dev.canopy.internal.site.chart.Sparkline;
import dev.canopy.internal.site.html.Links;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The table of a folder's contents, with the most missed first.
 *
 * @param missedName what the "Missed" column counts, such as {@code lines}
 * @param moreHref where to find the rows that were left out; empty if none was
 * @param components the names to filter by: those with a file in the folder
 */
record FileTable(
        String folder,
        String missedName,
        List<Column> columns,
        boolean withChange,
        boolean withTrend,
        List<TreeRow> rows,
        TreeRow total,
        String moreHref,
        List<String> components,
        List<String> labels) {
    /** Folders are opened, a level at a time, as long as the table stays this short. */
    private static final int OPEN_ROWS = 15;

    private static final int OPEN_ROWS_AT_ROOT = 40;

    private static final int OVERVIEW_ROWS = 100;

    record Column(String metric, String name) {
        static List<Column> of(Site site) {
            return site.columns().stream()
                    .map(metric -> new Column(metric.key(), Figure.nameOf(metric)))
                    .toList();
        }
    }

    /**
     * A file or folder.
     *
     * @param files how many a folder holds; empty for a file
     */
    record TreeRow(
            String name,
            String path,
            String href,
            int depth,
            String files,
            boolean open,
            String tag,
            String missed,
            List<Figure> cells,
            @Nullable Movement change,
            @Nullable Sparkline trend) {}

    /** All that a folder holds, which is how every page can be reached without scripts. */
    static FileTable of(Site site, TreeNode folder, Links links) {
        return of(site, folder, links, Integer.MAX_VALUE);
    }

    /** The top of the project, cut short so that the overview stays small. */
    static FileTable forOverview(Site site, Links links) {
        return of(site, TreeNode.of(site.project().root()), links, OVERVIEW_ROWS);
    }

    /** The rows that the scripts copy: a folder, a file with a tag, and a file with nothing to cover. */
    static FileTable sample(Site site) {
        TreeRow folder = sampleRow(site, "files", "", false);
        List<TreeRow> rows = List.of(folder, sampleRow(site, "", "tag", false), sampleRow(site, "", "", true));
        return of(site, site.past(), List.copyOf(site.project().components().keySet()), rows, folder, "");
    }

    private static TreeRow sampleRow(Site site, String files, String tag, boolean empty) {
        List<Figure> cells = site.columns().stream()
                .map(metric -> Figure.blank(metric, empty))
                .toList();
        return new TreeRow("", "", "", 0, files, false, tag, "", cells, new Movement("", ""), new Sparkline("", ""));
    }

    private static FileTable of(Site site, TreeNode folder, Links links, int limit) {
        List<TreeRow> rows = new ArrayList<>();
        Past past = site.moves().pastOf(folder);
        addRows(site, past, folder, 0, openLevels(folder), links, rows);
        return of(
                site,
                past,
                folder.folder() == null ? List.of() : folder.folder().components(),
                rows.subList(0, Math.min(limit, rows.size())),
                row(site, past, folder, 0, false, links),
                rows.size() > limit ? links.to(folder.address()) : "");
    }

    private static FileTable of(
            Site site, Past past, List<String> components, List<TreeRow> rows, TreeRow total, String moreHref) {
        return new FileTable(
                total.path(),
                site.size().key(),
                Column.of(site),
                past.withChange() && site.comparesFiles(),
                past.withTrend(),
                rows,
                total,
                moreHref,
                components,
                List.copyOf(site.project().labels().keySet()));
    }

    private static int openLevels(TreeNode top) {
        List<TreeNode> level = top.children();
        int rows = level.size();
        boolean root = top.path().isEmpty();
        for (int levels = 0; ; levels++) {
            level = level.stream().flatMap(node -> node.children().stream()).toList();
            boolean fits = rows + level.size() <= (root ? OPEN_ROWS_AT_ROOT : OPEN_ROWS);
            // A project that lies in one folder, such as src, would otherwise show a single row.
            if (level.isEmpty() || !(fits || (root && rows == 1))) {
                return levels;
            }
            rows += level.size();
        }
    }

    private static void addRows(
            Site site, Past past, TreeNode folder, int depth, int openLevels, Links links, List<TreeRow> rows) {
        List<TreeNode> children = folder.children();
        children.sort(Comparator.comparingLong(
                        (TreeNode node) -> -node.counters().get(site.size()).missed())
                .thenComparing(TreeNode::name));
        for (TreeNode child : children) {
            boolean open = child.isFolder() && depth < openLevels;
            rows.add(row(site, past, child, depth, open, links));
            if (open) {
                addRows(site, past, child, depth + 1, openLevels, links, rows);
            }
        }
    }

    private static TreeRow row(Site site, Past past, TreeNode node, int depth, boolean open, Links links) {
        return new TreeRow(
                node.name(),
                node.path(),
                links.to(node.address()),
                depth,
                node.folder() == null ? "" : Text.plural(node.folder().fileCount(), "file"),
                open,
                node.tag(),
                Text.grouped(node.counters().get(site.size()).missed()),
                site.cells(node.counters()),
                site.changeOf(node, site.headline()),
                site.sparkline(node, past));
    }
}
