package dev.canopy.internal.format.json;

import dev.canopy.api.Metric;
import dev.canopy.internal.format.GcovCoverage;
import dev.canopy.internal.format.Head;
import dev.canopy.internal.format.JsonOutline;
import dev.canopy.internal.format.Reading;
import dev.canopy.internal.format.names.Symbols;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.FileCoverageBuilder;
import dev.canopy.internal.model.FunctionCoverage;
import dev.canopy.internal.model.PathHint;
import dev.canopy.internal.model.Probe;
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

    /** Ask this one first: anything that it recognises looks like gcov's too. */
    public static GcovJsonFormat gcovr() {
        return new GcovJsonFormat("gcovr-json", 72, true);
    }

    @Override
    public boolean recognises(Head head) {
        JsonOutline json = head.json();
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
    protected void parse(JsonCursor json, Reading reading) {
        // With --stdout, gcov writes one document for each object file.
        do {
            readDocument(json, reading);
        } while (json.nextDocument());
    }

    private static void readDocument(JsonCursor json, Reading reading) {
        List<FileCoverage> files = new ArrayList<>();
        List<String> roots = List.of();
        for (String field : json.fields()) {
            if (field.equals("current_working_directory") && !json.text().isEmpty()) {
                roots = List.of(json.text());
            } else if (field.equals("files")) {
                JsonValue.readEach(json, entry -> files.add(readFile(entry, reading)));
            }
        }
        PathHint hint = new PathHint(PathHint.PathKind.FILE, roots, "");
        files.forEach(file -> reading.add(file, hint));
    }

    private static FileCoverage readFile(JsonValue entry, Reading reading) {
        String path = entry.required("file").text();
        FileCoverageBuilder file = new FileCoverageBuilder(path);
        for (JsonValue line : entry.get("lines").items()) {
            if (counts(line) && reading.isLine(line.required("line_number").line())) {
                readLine(line, file, path, reading);
            }
        }
        List<FunctionCoverage> functions = new ArrayList<>();
        for (JsonValue function : entry.get("functions").items()) {
            if (counts(function)) {
                functions.add(readFunction(
                        function,
                        reading.gcovHits(function.get("execution_count").count(), path)));
            }
        }
        GcovCoverage.addFunctions(file, functions);
        return file.build();
    }

    private static boolean counts(JsonValue entry) {
        return !entry.get("gcovr/noncode").flag()
                && !entry.get("gcovr/excluded").flag();
    }

    private static void readLine(JsonValue entry, FileCoverageBuilder file, String path, Reading reading) {
        int line = entry.get("line_number").line();
        file.line(
                line,
                reading.gcovHits(entry.required("count").count(), path),
                entry.get("unexecuted_block").flag());
        List<JsonValue> branches = entry.get("branches").items();
        for (int i = 0; i < branches.size(); i++) {
            JsonValue branch = branches.get(i);
            if (counts(branch)) {
                long hits = reading.gcovHits(branch.required("count").count(), path);
                GcovCoverage.addBranch(file, line, i, hits, branch.get("throw").flag());
            }
        }
        List<JsonValue> decisions = entry.get("conditions").items();
        for (int i = 0; i < decisions.size(); i++) {
            if (counts(decisions.get(i))) {
                readConditions(decisions.get(i), i, file, line);
            }
        }
    }

    /** GCC measures at most 64 conditions in a decision, and counts both outcomes of each. */
    private static void readConditions(JsonValue decision, int position, FileCoverageBuilder file, int line) {
        int conditions = Math.min(Long.SIZE, decision.get("count").index() / 2);
        for (String outcome : List.of("true", "false")) {
            List<Integer> missed = decision.get("not_covered_" + outcome).items().stream()
                    .map(JsonValue::index)
                    .toList();
            for (int i = 0; i < conditions; i++) {
                long id = Probe.id(position, 2 * i + (outcome.equals("true") ? 0 : 1));
                String label = "condition " + (i + 1) + " is " + outcome;
                Probe probe = new Probe(id, missed.contains(i) ? 0 : 1, 1, null, label);
                file.probe(Metric.CONDITIONS, line, GcovCoverage.POSITIONS, probe);
            }
        }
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
