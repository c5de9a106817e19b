package dev.canopy.internal.site.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.change.Baseline;
import dev.canopy.internal.history.Snapshot;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.site.html.Addresses;
import dev.canopy.internal.site.html.Links;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The figures of each component, or of each label. */
record GroupTable(
        String kind, String missedName, List<FileTable.Column> columns, boolean withChange, List<GroupRow> rows) {
    /** {@code href} leads to the group's files. */
    record GroupRow(
            String name,
            String href,
            String missed,
            List<Figure> cells,
            @Nullable Movement change) {}

    /** A table for each kind of group that the project has. */
    static List<GroupTable> allOf(Site site, Links links) {
        return Stream.of(
                        of(site, "component", site.project().components(), Snapshot::components, links),
                        of(site, "label", site.project().labels(), Snapshot::labels, links))
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    private static GroupTable of(
            Site site,
            String kind,
            Map<String, Counters> groups,
            Function<Snapshot, Map<String, Counters>> groupsOf,
            Links links) {
        Baseline baseline = site.review().baseline();
        Map<String, Counters> before =
                baseline == null ? Map.of() : groupsOf.apply(baseline.figures().snapshot());
        Metric headline = site.headline();
        List<GroupRow> rows = new ArrayList<>();
        groups.forEach((name, counters) -> rows.add(new GroupRow(
                name,
                links.withQuery(Addresses.FILES, kind + "=" + URLEncoder.encode(name, UTF_8) + "&view=flat"),
                Text.grouped(counters.get(site.size()).missed()),
                site.cells(counters),
                before.isEmpty()
                        ? null
                        : Movement.between(
                                before.getOrDefault(name, Counters.EMPTY).get(headline), counters.get(headline)))));
        return new GroupTable(kind, site.size().key(), FileTable.Column.of(site), !before.isEmpty(), rows);
    }
}
