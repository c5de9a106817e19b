package dev.canopy.internal.format.gcc;

import dev.canopy.internal.format.cursor.JsonCursor;
import dev.canopy.internal.format.cursor.JsonValue;
import dev.canopy.internal.format.input.JsonOutline;
import dev.canopy.internal.format.input.ReportPreview;
import dev.canopy.internal.format.reader.JsonFormat;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.format.symbol.Symbols;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.FileCoverageBuilder;
import dev.canopy.internal.model.FunctionCoverage;
import dev.canopy.internal.model.PathHint;
import java.util.ArrayList;
import java.util.List;

/** The JSON of gcov, and that of gcovr, which is built on it. */
public final class GcovJsonFormat extends JsonFormat {
    private final boolean gcovr;

    private GcovJsonFormat(String name, int richness, boolean gcovr) {
        super(name, richness);
        this.gcovr = gcovr;
    }

    public static GcovJsonFormat gcov() {
        return new GcovJsonFormat("gcov-json", 70, false);
    }

    /** Must be registered before {@link #gcov}, which recognises gcovr's reports too. */
    public static GcovJsonFormat gcovr() {
        return new GcovJsonFormat("gcovr-json", 72, true);
    }

    @Override
    public boolean recognises(ReportPreview preview) {
        JsonOutline json = preview.json();
        if (gcovr) {
            return json.has("gcovr/format_version")
                    || json.has("files", "[]", "lines", "[]", "gcovr/*")
                    || json.has("files", "[]", "functions", "[]", "lineno");
        }
        return (json.has("gcc_version") && json.has("files"))
                || json.has("files", "[]", "lines", "[]", "line_number")
                || json.has("files", "[]", "functions", "[]", "blocks_executed");
    }

    @Override
    protected void parse(JsonCursor json, ReportBuilder report) {
        // With --stdout, gcov writes one document for each object file.
        do {
            readDocument(json, report);
        } while (json.nextDocument());
    }

    private static void readDocument(JsonCursor json, ReportBuilder report) {
        List<FileCoverage> files = new ArrayList<>();
        List<String> roots = List.of();
        for (String field : json.fields()) {
            if (field.equals("current_working_directory") && !json.text().isEmpty()) {
                roots = List.of(json.text());
            } else if (field.equals("files")) {
                JsonValue.readEach(json, entry -> report.readRecord("", () -> files.add(readFile(entry, report))));
            }
        }
        PathHint hint = new PathHint(PathHint.PathKind.FILE, roots, "");
        files.forEach(file -> report.add(file, hint));
    }

    private static FileCoverage readFile(JsonValue entry, ReportBuilder report) {
        String path = entry.required("file").text();
        FileCoverageBuilder file = ReportBuilder.newFile(path);
        report.readRecords(path, entry.get("lines").items(), line -> {
            if (isCounted(line) && report.isLine(line.required("line_number").line())) {
                readLine(line, file, path, report);
            }
        });
        List<FunctionCoverage> functions = new ArrayList<>();
        report.readRecords(path, entry.get("functions").items(), function -> {
            if (isCounted(function)) {
                functions.add(readFunction(
                        function,
                        report.gcovHits(function.get("execution_count").count(), path)));
            }
        });
        GcovCoverage.addFunctions(file, functions);
        return file.build();
    }

    private static boolean isCounted(JsonValue entry) {
        return !entry.get("gcovr/noncode").flag()
                && !entry.get("gcovr/excluded").flag();
    }

    private static void readLine(JsonValue entry, FileCoverageBuilder file, String path, ReportBuilder report) {
        int line = entry.get("line_number").line();
        file.line(
                line,
                report.gcovHits(entry.required("count").count(), path),
                entry.get("unexecuted_block").flag());
        List<JsonValue> branches = entry.get("branches").items();
        report.readIndexed(path, branches, (branch, position) -> {
            if (isCounted(branch)) {
                long hits = report.gcovHits(branch.required("count").count(), path);
                GcovCoverage.addBranch(
                        file, line, position, hits, branch.get("throw").flag());
            }
        });
        report.readIndexed(path, entry.get("conditions").items(), (decision, position) -> {
            if (isCounted(decision)) {
                readConditions(decision, position, file, line);
            }
        });
    }

    private static void readConditions(JsonValue decision, int position, FileCoverageBuilder file, int line) {
        int conditions = GcovDecision.conditionsOf(decision.get("count").index());
        new GcovDecision(
                        conditions,
                        indexes(decision.get("not_covered_true")),
                        indexes(decision.get("not_covered_false")))
                .addTo(file, line, position);
    }

    private static List<Integer> indexes(JsonValue list) {
        return list.items().stream().map(JsonValue::index).toList();
    }

    private static FunctionCoverage readFunction(JsonValue entry, long hits) {
        String symbol = entry.get(entry.has("name") ? "name" : "demangled_name").text();
        String name = Symbols.readable(symbol);
        if (name.equals(symbol) && entry.has("demangled_name")) {
            name = entry.get("demangled_name").text();
        }
        int line = entry.get(entry.has("start_line") ? "start_line" : "lineno").line();
        return new FunctionCoverage(symbol, name, line, entry.get("end_line").line(), hits);
    }
}
