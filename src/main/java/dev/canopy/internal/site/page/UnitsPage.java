package dev.canopy.internal.site.page;

import dev.canopy.internal.analysis.UnitGroup;
import dev.canopy.internal.analysis.UnitGroup.Level;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.site.chart.LineChart;
import dev.canopy.internal.site.chart.Sparkline;
import dev.canopy.internal.site.html.Links;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A page of a list of modules, packages or classes.
 *
 * @param crumbs empty for a list of the whole project
 * @param level what the rows are: {@code module}, {@code package} or {@code class}
 * @param parent the index of what holds them in the scripts' data; -1 for the project
 * @param count how many the list has, on this page or not
 * @param samples the rows that the script copies: one with every figure, and one with nothing to cover
 * @param pages the list's pages, if it has several
 * @param rest the list that leads to the rows that were left out; null if none was
 */
record UnitsPage(
        List<Link> crumbs,
        String name,
        List<Link> groupings,
        List<Figure> figures,
        String level,
        int parent,
        int count,
        String missedName,
        List<FileTable.Column> columns,
        boolean withChange,
        boolean withTrend,
        List<UnitRow> rows,
        List<UnitRow> samples,
        List<Link> pages,
        @Nullable Link rest,
        @Nullable LineChart trend) {

    private static final int NEAR_PAGES = 5;

    /**
     * A module, a package or a class.
     *
     * @param size such as "3 classes"
     * @param place what holds it, where the page does not tell
     */
    record UnitRow(
            String name,
            String href,
            String size,
            String place,
            String missed,
            List<Figure> cells,
            @Nullable Movement change,
            @Nullable Sparkline trend) {}

    static UnitsPage of(Site site, UnitList list, int page, Links links) {
        UnitNode parent = list.parent();
        UnitHistory history =
                parent == null ? new UnitHistory(site, site.past()) : UnitHistory.onPageOf(site, parent.group());
        Level top = site.units().offered().getFirst();
        boolean cut = !list.whole() && list.nodes().size() > Site.LIST_ROWS;
        return new UnitsPage(
                parent == null ? List.of() : crumbs(site.units(), parent, links),
                list.title(),
                parent == null ? site.units().groupings(list.addressOf(1), links) : List.of(),
                parent == null ? site.figures(TreeNode.of(site.project().root())) : history.figures(parent.group()),
                Text.keyword(list.level()),
                parent == null ? -1 : parent.index(),
                list.nodes().size(),
                site.size().key(),
                FileTable.Column.of(site),
                history.withChange(),
                history.past().withTrend(),
                list.nodesOn(page).stream()
                        .map(node -> row(site, history, node, parent == null, links))
                        .toList(),
                List.of(sample(site, false), sample(site, true)),
                pagesOf(list, page, links),
                cut ? new Link(UnitNode.pluralOf(top), links.to(Units.addressOf(top))) : null,
                parent == null ? null : history.chart(parent.group()));
    }

    /** The top list, and then what holds a node. */
    static List<Link> crumbs(Units units, UnitNode node, Links links) {
        Level top = units.offered().getFirst();
        List<Link> crumbs = new ArrayList<>(List.of(new Link(Units.titleOf(top), links.to(Units.addressOf(top)))));
        units.above(node).forEach(outer -> crumbs.add(new Link(outer.name(), outer.href(links))));
        return crumbs;
    }

    /** The first, the last and those near the current one. */
    private static List<Link> pagesOf(UnitList list, int current, Links links) {
        int last = list.pageCount();
        return IntStream.rangeClosed(1, last)
                .filter(page -> last > 1 && (page == 1 || page == last || Math.abs(page - current) <= NEAR_PAGES))
                .mapToObj(page -> new Link(Integer.toString(page), links.to(list.addressOf(page)), page == current))
                .toList();
    }

    private static UnitRow row(Site site, UnitHistory history, UnitNode node, boolean withPlace, Links links) {
        UnitGroup group = node.group();
        return new UnitRow(
                node.name(),
                node.href(links),
                node.size(),
                withPlace ? site.units().placeWithin(node.parent()) : "",
                Text.grouped(group.counters().get(site.size()).missed()),
                site.cells(group.counters()),
                history.changeOf(group, site.headline()),
                history.sparkline(group));
    }

    private static UnitRow sample(Site site, boolean empty) {
        List<Figure> cells = site.columns().stream()
                .map(metric -> Figure.blank(metric, empty))
                .toList();
        return new UnitRow("", "", "size", "place", "", cells, new Movement("", ""), new Sparkline("", ""));
    }
}
