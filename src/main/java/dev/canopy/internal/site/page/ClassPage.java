package dev.canopy.internal.site.page;

import dev.canopy.internal.analysis.Slice;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.site.chart.LineChart;
import dev.canopy.internal.site.html.Links;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The page of a class that lies in several files. Each part has only the class's own figures in its file. */
record ClassPage(
        List<Link> crumbs,
        String name,
        List<Figure> figures,
        GroupTable parts,
        @Nullable LineChart trend) {

    static ClassPage of(Site site, UnitNode node, Links links) {
        List<GroupTable.GroupRow> rows = node.group().slices().stream()
                .sorted(Comparator.comparingLong(
                        part -> -part.counters().get(site.size()).missed()))
                .map(part -> row(site, part, links))
                .toList();
        UnitHistory history = UnitHistory.onPageOf(site, node.group());
        return new ClassPage(
                UnitsPage.crumbs(site.units(), node, links),
                node.name(),
                history.figures(node.group()),
                new GroupTable("file", site.size().key(), FileTable.Column.of(site), false, rows),
                history.chart(node.group()));
    }

    private static GroupTable.GroupRow row(Site site, Slice part, Links links) {
        return new GroupTable.GroupRow(
                part.path(),
                links.toLine(part.path(), UnitNode.startOf(part)),
                Text.grouped(part.counters().get(site.size()).missed()),
                site.cells(part.counters()),
                null);
    }
}
