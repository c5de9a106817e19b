package dev.canopy.internal.text;

import dev.canopy.api.Metric;
import dev.canopy.api.Warning;
import dev.canopy.internal.analysis.AnalysedFunction;
import dev.canopy.internal.analysis.Breakdown;
import dev.canopy.internal.analysis.Breakdown.By;
import dev.canopy.internal.analysis.Breakdown.Row;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.analysis.Slice;
import dev.canopy.internal.analysis.Totals;
import dev.canopy.internal.history.CountersJson;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.text.Table.Cell;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import tools.jackson.core.JsonGenerator;

/**
 * Writes the summary table.
 *
 * @param detail whether each file's functions, and all its missed lines, are listed
 */
public record SummaryWriter(Project project, Breakdown breakdown, Metric headline, boolean detail) {
    private static final int RANGES_IN_A_ROW = 8;

    public String text(Paint paint) {
        return table().text(paint) + functions(OutputFormat.TEXT, paint) + "\n" + notes("")
                + Wording.total(breakdown.totals(), headline) + "\n";
    }

    public String markdown() {
        return table().markdown() + functions(OutputFormat.MARKDOWN, Paint.NONE) + "\n" + notes("\n")
                + Wording.total(breakdown.totals(), headline) + "\n";
    }

    public String csv() {
        List<Metric> metrics = breakdown.totals().present();
        Table table =
                new Table().column(isByFile() ? "path" : breakdown.by().name().toLowerCase(Locale.ROOT));
        CsvFigures.addColumns(table, metrics);
        Function<Row, String> nameOf = rowNames();
        breakdown.rows().forEach(row -> CsvFigures.addRow(table, List.of(nameOf.apply(row)), row.counters(), metrics));
        return table.csv();
    }

    public void json(Writer out, List<Warning> warnings) throws IOException {
        SummaryJson.write(out, project, breakdown.counted(), warnings, json -> {
            List<Slice> slices = breakdown.rows().stream()
                    .flatMap(row -> row.slices().stream())
                    .toList();
            if (!isByFile()) {
                writeGroups(json);
                Set<String> shown = slices.stream().map(Slice::path).collect(Collectors.toSet());
                slices = breakdown.counted().stream()
                        .filter(slice -> shown.contains(slice.path()))
                        .toList();
            }
            SummaryJson.writeFiles(json, project, slices, (each, file) -> {
                if (detail) {
                    SummaryJson.writeFunctions(each, functionsOf(file.path()));
                }
            });
        });
    }

    private void writeGroups(JsonGenerator json) {
        json.writeArrayPropertyStart("groups");
        for (Row row : breakdown.rows()) {
            json.writeStartObject();
            json.writeStringProperty("name", row.name());
            if (!row.module().isEmpty()) {
                json.writeStringProperty("module", row.module());
            }
            json.writeNumberProperty("fileCount", row.slices().size());
            CountersJson.writeFields(json, row.counters());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** They come from the project, which may be one label's view of the files. */
    private List<AnalysedFunction> functionsOf(String path) {
        return project.file(path).orElseThrow().functions();
    }

    /** Two modules may each have a class of one name. */
    private Function<Row, String> rowNames() {
        Map<String, Long> uses =
                breakdown.rows().stream().collect(Collectors.groupingBy(Row::name, Collectors.counting()));
        return row -> uses.getOrDefault(row.name(), 0L) > 1 ? row.name() + " (" + row.module() + ")" : row.name();
    }

    private boolean isByFile() {
        return breakdown.by() == By.FILE;
    }

    private Table table() {
        List<Metric> metrics = columns();
        Table table = new Table().column(Wording.title(breakdown.by()));
        metrics.forEach(metric -> table.numberColumn(Wording.title(metric)));
        if (isByFile()) {
            table.column("Uncovered lines");
        }
        Function<Row, String> nameOf = rowNames();
        for (Row row : breakdown.rows()) {
            Slice first = row.slices().getFirst();
            String carried = isByFile() && first.file().coverage().origin().carried() ? " (carried)" : "";
            String gaps = Wording.ranges(first.coverage().lines().gaps(), detail ? Integer.MAX_VALUE : RANGES_IN_A_ROW);
            table.row(cells(Cell.of(nameOf.apply(row) + carried), row.counters(), metrics, gaps));
        }
        return table.row(cells(Cell.bold("Total"), breakdown.totals(), metrics, ""));
    }

    /** Statements and instructions mostly repeat the lines, so a table that is already wide keeps them for --detail. */
    private List<Metric> columns() {
        List<Metric> metrics = new ArrayList<>(breakdown.totals().present());
        if (!detail && metrics.size() > 3) {
            metrics.removeIf(
                    metric -> metric != headline && (metric == Metric.STATEMENTS || metric == Metric.INSTRUCTIONS));
        }
        return metrics;
    }

    private List<Cell> cells(Cell name, Counters counters, List<Metric> metrics, String gaps) {
        List<Cell> cells = new ArrayList<>(List.of(name));
        metrics.forEach(metric -> cells.add(Cell.of(counters.get(metric))));
        if (isByFile()) {
            cells.add(Cell.of(gaps));
        }
        return cells;
    }

    private String functions(OutputFormat format, Paint paint) {
        if (!detail || !isByFile()) {
            return "";
        }
        Table table = new Table()
                .column("Function")
                .column("Place")
                .numberColumn("Lines")
                .numberColumn("Complexity")
                .numberColumn("CRAP");
        for (Row row : breakdown.rows()) {
            for (AnalysedFunction function : functionsOf(row.name())) {
                table.row(List.of(
                        Cell.of(function.name()),
                        Cell.of(Wording.place(row.name(), function.line())),
                        Cell.of(function.lines()),
                        Cell.of(function.complexity() > 0 ? "" + function.complexity() : "-"),
                        Cell.of(function.hasCrap() ? Text.decimal(function.crap(), 1) : "-")));
            }
        }
        return table.isEmpty() ? "" : "\n" + table.render(format, paint);
    }

    private String notes(String after) {
        StringBuilder notes = new StringBuilder();
        if (breakdown.hidden() > 0) {
            notes.append(Text.plural(breakdown.hidden(), "row"))
                    .append(" not shown; the total counts them.\n")
                    .append(after);
        }
        for (Metric metric : project.lowerBounds()) {
            notes.append("The figure for ").append(metric.key());
            notes.append(" is a lower bound: the merged reports do not say which ones ran.\n")
                    .append(after);
        }
        return notes
                + Wording.tests(project.tests(), after)
                + Wording.product(Totals.of(breakdown.counted()).product(), headline, after);
    }
}
