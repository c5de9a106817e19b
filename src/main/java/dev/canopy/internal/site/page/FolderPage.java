package dev.canopy.internal.site.page;

import dev.canopy.internal.analysis.Folder;
import dev.canopy.internal.analysis.Trend;
import dev.canopy.internal.site.chart.LineChart;
import dev.canopy.internal.site.html.Addresses;
import dev.canopy.internal.site.html.Links;
import dev.canopy.internal.site.html.Markup;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The page of a folder. The project's root has one too, with an empty name. */
record FolderPage(
        List<Link> crumbs,
        String name,
        List<Link> groupings,
        List<Figure> figures,
        @Nullable Markup note,
        @Nullable Treemap map,
        FileTable table,
        @Nullable LineChart trend) {
    /** The note is Markdown, and empty if the folder has none. */
    static FolderPage of(Site site, Folder folder, String note, Links links) {
        TreeNode node = TreeNode.of(folder);
        Past past = site.moves().pastOf(node);
        List<Trend.Point> trend = past.of(node);
        boolean moved = trend.stream().anyMatch(point -> !point.counters().equals(folder.counters()));
        return new FolderPage(
                Site.crumbs(folder.path(), links),
                folder.name(),
                folder.path().isEmpty() ? site.units().groupings(Addresses.FILES, links) : List.of(),
                site.figures(node, past),
                note.isBlank() ? null : site.markdown(note, links),
                Treemap.forFolder(site, folder, links),
                FileTable.of(site, node, links),
                moved ? TrendCharts.ofCoverage(site, trend) : null);
    }
}
