package dev.canopy.internal.site.page;

import static java.util.Objects.requireNonNull;

import dev.canopy.internal.analysis.UnitGroup.Level;
import dev.canopy.internal.site.html.Addresses;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All the modules, packages or classes of the project, or those that one of them holds.
 *
 * @param parent null for the whole project's
 * @param nodes with the most missed first
 * @param whole whether it goes on for as many pages as it needs; if not, the lists above it lead to the rest
 */
record UnitList(Level level, @Nullable UnitNode parent, List<UnitNode> nodes, boolean whole) {

    /** The project's lists, from the top, and then that of each module and package. */
    static List<UnitList> allOf(Site site) {
        Units units = site.units();
        List<UnitList> lists = new ArrayList<>();
        for (Level level : units.offered()) {
            lists.add(of(site, level, null, units.at(level), lists.isEmpty()));
        }
        for (Level level : List.of(Level.PACKAGE, Level.CLASS)) {
            List<UnitNode> all = units.at(level);
            for (int start = 0, end; start < all.size(); start = end) {
                UnitNode parent = requireNonNull(all.get(start).parent());
                end = start + parent.group().children().size();
                if (units.isShown(parent)) {
                    lists.add(of(site, level, parent, all.subList(start, end), true));
                }
            }
        }
        return lists;
    }

    private static UnitList of(Site site, Level level, @Nullable UnitNode parent, List<UnitNode> nodes, boolean whole) {
        List<UnitNode> sorted = new ArrayList<>(nodes);
        sorted.sort(Comparator.comparingLong(
                node -> -node.group().counters().get(site.size()).missed()));
        return new UnitList(level, parent, sorted, whole);
    }

    String title() {
        return parent == null ? Units.titleOf(level) : parent.name();
    }

    int pageCount() {
        return whole ? (nodes.size() + Site.LIST_ROWS - 1) / Site.LIST_ROWS : 1;
    }

    /** Pages are counted from 1. */
    String addressOf(int page) {
        return Addresses.ofPage(parent == null ? Units.addressOf(level) : parent.address(), page);
    }

    List<UnitNode> nodesOn(int page) {
        return nodes.subList((page - 1) * Site.LIST_ROWS, Math.min(nodes.size(), page * Site.LIST_ROWS));
    }
}
