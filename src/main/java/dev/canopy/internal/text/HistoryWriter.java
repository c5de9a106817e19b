package dev.canopy.internal.text;

import static java.util.Objects.requireNonNullElse;

import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.change.Delta;
import dev.canopy.internal.git.Revision;
import dev.canopy.internal.history.CountersJson;
import dev.canopy.internal.history.Snapshot;
import dev.canopy.internal.history.SnapshotWriter;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.text.Table.Cell;
import java.io.IOException;
import java.io.Writer;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Writes the trend: one row for each snapshot, oldest first. */
public record HistoryWriter(List<Snapshot> snapshots, Metric headline) {
    public String table(OutputFormat format, Paint paint) {
        Table table = new Table().column("Date").column("Commit").column("Branch");
        List<Metric> metrics = metrics().stream()
                .filter(metric -> metric.compareTo(Metric.FUNCTIONS) <= 0 || metric == headline)
                .toList();
        metrics.forEach(metric -> table.numberColumn(Wording.title(metric)));
        table.numberColumn("Change").column("Subject");
        boolean severalProjects = snapshots.stream()
                        .map(snapshot -> snapshot.scope().project())
                        .filter(Objects::nonNull)
                        .distinct()
                        .count()
                > 1;
        Map<String, Counters> previous = new HashMap<>();
        for (Snapshot snapshot : snapshots) {
            Revision revision = snapshot.revision();
            List<Cell> cells = new ArrayList<>(List.of(
                    Cell.of(LocalDate.ofInstant(revision.date(), ZoneOffset.UTC).toString()),
                    Cell.of(revision.shortCommit()),
                    Cell.of(String.join(", ", snapshot.branches()))));
            metrics.forEach(metric -> cells.add(Cell.of(snapshot.totals().get(metric))));
            Counters before = previous.put(snapshot.seriesOn(snapshot.branch()), snapshot.totals());
            cells.add(Cell.of(before == null ? "" : new Delta("", before, snapshot.totals()).movement(headline)));
            cells.add(Cell.of(subjectOf(snapshot, severalProjects)));
            table.row(cells);
        }
        return table.render(format, paint);
    }

    public String csv() {
        List<Metric> metrics = metrics();
        Table table = new Table().column("date").column("commit").column("branch");
        CsvFigures.addColumns(table, metrics);
        for (Snapshot snapshot : snapshots) {
            Revision revision = snapshot.revision();
            CsvFigures.addRow(
                    table,
                    List.of(revision.date().toString(), revision.commit(), revision.branch()),
                    snapshot.totals(),
                    metrics);
        }
        return table.csv();
    }

    public void json(Writer out) throws IOException {
        ResultJson.write(out, json -> {
            json.writeArrayPropertyStart("snapshots");
            for (Snapshot snapshot : snapshots) {
                json.writeStartObject();
                SnapshotWriter.writeRevision(json, snapshot.revision());
                SnapshotWriter.writeScope(json, snapshot);
                CountersJson.write(json, "totals", snapshot.totals());
                CountersJson.writeNamed(json, "components", snapshot.components());
                CountersJson.writeNamed(json, "labels", snapshot.labels());
                json.writeEndObject();
            }
            json.writeEndArray();
        });
    }

    private List<Metric> metrics() {
        return Counters.sum(snapshots, Snapshot::totals).present();
    }

    private static String subjectOf(Snapshot snapshot, boolean withProject) {
        Revision revision = snapshot.revision();
        String project = withProject ? requireNonNullElse(snapshot.scope().project(), "") : "";
        String scope = (project + " " + snapshot.scope().remark()).strip();
        return ((revision.subject().isEmpty() ? revision.tag() : revision.subject())
                        + (scope.isEmpty() ? "" : " (" + scope + ")"))
                .strip();
    }
}
