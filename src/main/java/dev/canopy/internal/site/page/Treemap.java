package dev.canopy.internal.site.page;

import dev.canopy.api.Counter;
import dev.canopy.internal.analysis.Folder;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.model.Percent;
import dev.canopy.internal.model.Watermarks;
import dev.canopy.internal.site.chart.Box;
import dev.canopy.internal.site.chart.Tick;
import dev.canopy.internal.site.html.Links;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A map of a folder: a tile's area is its size and its shade is its coverage. */
record Treemap(int height, String sizeName, String shadeName, List<Tile> tiles) {
    private static final Box OVERVIEW = new Box(0, 0, 620, 290);
    private static final Box BANNER = new Box(0, 0, 1240, 190);

    /** What is too small for a map of so many equal tiles shares one, which also bounds the size of the page. */
    private static final int MOST_TILES = 300;

    private static final int HEADING = 19;
    private static final int DEEPEST = 2;
    private static final int LEAST_FILES = 4;

    /**
     * One rectangle. Its place and size are per cent of the map.
     *
     * @param shade one of lowest, low, lower, medium, upper, high, full and none; or group, behind other tiles
     * @param lines how many lines of text it has room for: 0, 1 or 2
     * @param narrow whether a phone has no room for its text
     */
    record Tile(
            String href,
            String x,
            String y,
            String width,
            String height,
            String shade,
            int lines,
            boolean narrow,
            String name,
            String percent,
            String title) {}

    /** Null for a project of one file. */
    static @Nullable Treemap forOverview(Site site, Links links) {
        Folder root = site.project().root();
        return root.fileCount() < 2 ? null : new Tiler(site, links, OVERVIEW).draw(TreeNode.of(root), 0);
    }

    /** Null for a folder whose table says it all. */
    static @Nullable Treemap forFolder(Site site, Folder folder, Links links) {
        return folder.fileCount() < LEAST_FILES
                ? null
                : new Tiler(site, links, BANNER).draw(TreeNode.of(folder), DEEPEST - 1);
    }

    private static final class Tiler {
        private final Site site;
        private final Links links;
        private final Box whole;
        private final List<Tile> tiles = new ArrayList<>();

        Tiler(Site site, Links links, Box whole) {
            this.site = site;
            this.links = links;
            this.whole = whole;
        }

        @Nullable
        Treemap draw(TreeNode top, int depth) {
            List<TreeNode> children = top.children();
            boolean onlyAFolder = children.size() == 1 && children.getFirst().isFolder();
            fill(onlyAFolder ? children.getFirst() : top, whole, depth);
            return tiles.size() < 2
                    ? null
                    : new Treemap(
                            (int) whole.height(),
                            site.size().key(),
                            site.headline().key(),
                            tiles);
        }

        private void fill(TreeNode folder, Box box, int depth) {
            List<TreeNode> children = folder.children();
            children.removeIf(child -> sizeOf(child) == 0);
            children.sort(Comparator.comparingLong(child -> -sizeOf(child)));
            double least = whole.area() * sizeOf(folder) / box.area() / MOST_TILES;
            int large = (int)
                    children.stream().filter(child -> sizeOf(child) >= least).count();
            if (children.size() - large > 1) {
                List<TreeNode> small = children.subList(large, children.size());
                Counters sum = Counters.sum(small, TreeNode::counters);
                TreeNode rest =
                        new TreeNode(Text.grouped(small.size()) + " more", folder.path(), sum, folder.folder(), null);
                small.clear();
                children.add(rest);
            }
            List<Box> boxes = box.divide(children.stream().map(this::sizeOf).toList());
            for (int i = 0; i < boxes.size(); i++) {
                TreeNode child = children.get(i);
                place(child, child.isFolder() && !child.path().equals(folder.path()), boxes.get(i), depth);
            }
        }

        private void place(TreeNode node, boolean opens, Box box, int depth) {
            boolean group = opens && depth < DEEPEST && box.width() >= 90 && box.height() >= 4 * HEADING;
            Counter counter = node.counters().get(site.headline());
            int lines = box.width() < 44 ? 0 : (int) Math.min(2, box.height() / HEADING);
            String name = fitted(node, group ? box.width() - 44 : box.width());
            String slash = opens && !group ? "/" : "";
            tiles.add(new Tile(
                    links.to(node.address()),
                    Tick.round(100 * box.x() / whole.width()),
                    Tick.round(100 * box.y() / whole.height()),
                    Tick.round(100 * box.width() / whole.width()),
                    Tick.round(100 * box.height() / whole.height()),
                    group ? "group" : shade(counter),
                    lines,
                    box.width() < 84 * whole.width() / OVERVIEW.width(),
                    name + slash,
                    Percent.text(counter),
                    node.name() + ": " + Percent.text(counter) + ", " + Text.grouped(sizeOf(node)) + " "
                            + site.size().key()));
            if (group) {
                fill(
                        node,
                        new Box(box.x() + 2, box.y() + HEADING, box.width() - 4, box.height() - HEADING - 2),
                        depth + 1);
            }
        }

        /** A chain of folders is cut after its first, and a file loses its extension before its name. */
        private static String fitted(TreeNode node, double width) {
            int room = Math.max(2, (int) ((width - 10) / 5.8));
            String name = node.name();
            int cut = node.isFolder() ? name.indexOf('/', 1) : name.lastIndexOf('.');
            if (name.length() <= room) {
                return name;
            }
            if (cut > 0 && cut <= room) {
                return name.substring(0, cut);
            }
            return name.substring(0, room - 1) + "…";
        }

        /** Finer than the watermarks, since most of a large project tends to lie between them. */
        private String shade(Counter counter) {
            if (counter.missed() == 0) {
                return counter.isEmpty() ? "none" : "full";
            }
            Watermarks marks = site.appearance().watermarks();
            Watermarks.Level level = marks.level(counter);
            double percent = 100 * counter.ratio();
            if (level != Watermarks.Level.MEDIUM) {
                return percent < marks.low() / 2 ? "lowest" : level.key();
            }
            double third = (marks.high() - marks.low()) / 3;
            if (percent < marks.low() + third) {
                return "lower";
            }
            return percent < marks.high() - third ? level.key() : "upper";
        }

        private long sizeOf(TreeNode node) {
            return node.counters().get(site.size()).total();
        }
    }
}
