package dev.canopy.internal.history;

import dev.canopy.api.Metric;
import dev.canopy.internal.git.Ref;
import dev.canopy.internal.git.Revision;
import dev.canopy.internal.io.Json;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.Counters;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.util.MinimalPrettyPrinter;

/** Writes a snapshot: one field a line, the totals first and the files last, so that a chart can stop reading early. */
public final class SnapshotWriter {
    /** docs/history.md describes the format. Raise this only with a migration for every older one. */
    static final int VERSION = 2;

    static final String KIND = "canopy-snapshot";

    private SnapshotWriter() {}

    public static String toJson(Snapshot snapshot) {
        String text = Json.toText(new FieldPerLine(), json -> {
            json.writeStartObject();
            json.writeStringProperty("kind", KIND);
            json.writeNumberProperty("schemaVersion", VERSION);
            CountersJson.write(json, "totals", snapshot.totals());
            writeRevision(json, snapshot.revision());
            writeScope(json, snapshot);
            json.writeNumberProperty("fileCount", snapshot.fileCount());
            json.writeNumberProperty("sourceLines", snapshot.sourceLines());
            CountersJson.writeNamed(json, "components", snapshot.components());
            CountersJson.writeNamed(json, "labels", snapshot.labels());
            writeRisks(json, snapshot.risks());
            if (!snapshot.files().isEmpty()) {
                writeFiles(json, snapshot);
            }
            if (!snapshot.units().isEmpty()) {
                writeUnits(json, snapshot);
            }
            json.writeEndObject();
        });
        return text + "\n";
    }

    public static void writeRevision(JsonGenerator json, Revision revision) {
        json.writeStringProperty("date", revision.date().toString());
        json.writeStringProperty("commit", revision.commit());
        json.writeStringProperty("branch", revision.branch());
        json.writeStringProperty("subject", revision.subject());
        json.writeStringProperty("tag", revision.tag());
    }

    public static void writeScope(JsonGenerator json, Snapshot snapshot) {
        RunScope scope = snapshot.scope();
        if (scope.project() != null) {
            json.writeStringProperty("project", scope.project());
        }
        Json.writeStrings(json, "filters", scope.filters());
        json.writeBooleanProperty("filteredByFlags", scope.byFlags());
        Json.writeStrings(json, "missing", scope.missing());
        Json.writeStrings(json, "uncommitted", scope.uncommitted());
        json.writeNumberProperty("failedTests", scope.failedTests());
        json.writeArrayPropertyStart("refs");
        for (Ref ref : snapshot.refs()) {
            json.writeStartObject();
            json.writeStringProperty("kind", Text.keyword(ref.kind()));
            json.writeStringProperty("name", ref.name());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeRisks(JsonGenerator json, List<Snapshot.FunctionRisk> risks) {
        json.writeArrayPropertyStart("risks");
        for (Snapshot.FunctionRisk risk : risks) {
            json.writeStartObject();
            json.writeStringProperty("path", risk.path());
            json.writeStringProperty("name", risk.name());
            json.writeNumberProperty("line", risk.line());
            json.writeNumberProperty("complexity", risk.complexity());
            Json.writeRounded(json, "coverage", risk.coverage(), 4);
            Json.writeRounded(json, "crap", risk.crap(), 2);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** Folders nest, so that no path is spelt twice. Sorting keeps the files of a folder together. */
    private static void writeFiles(JsonGenerator json, Snapshot snapshot) {
        List<Metric> metrics = snapshot.totals().present();
        Json.writeStrings(json, "metrics", metrics.stream().map(Metric::key).toList());
        json.writeObjectPropertyStart("files");
        Deque<String> open = new ArrayDeque<>(List.of(""));
        for (Map.Entry<String, Counters> file : new TreeMap<>(snapshot.files()).entrySet()) {
            String path = file.getKey();
            while (!path.startsWith(open.getLast())) {
                open.removeLast();
                json.writeEndObject();
            }
            for (int slash = nextSlash(path, open); slash >= 0; slash = nextSlash(path, open)) {
                json.writeObjectPropertyStart(path.substring(open.getLast().length(), slash + 1));
                open.addLast(path.substring(0, slash + 1));
            }
            json.writeName(path.substring(open.getLast().length()));
            writePairs(json, metrics, file.getValue());
        }
        for (int i = 0; i < open.size(); i++) {
            json.writeEndObject();
        }
    }

    /** By level, then by module, then by name. */
    private static void writeUnits(JsonGenerator json, Snapshot snapshot) {
        Map<String, Map<String, Map<String, Counters>>> levels = new TreeMap<>();
        snapshot.units()
                .forEach((key, counters) -> levels.computeIfAbsent(key.level(), _ -> new TreeMap<>())
                        .computeIfAbsent(key.module(), _ -> new TreeMap<>())
                        .put(key.name(), counters));
        List<Metric> metrics = snapshot.totals().present();
        json.writeObjectPropertyStart("units");
        for (Map.Entry<String, Map<String, Map<String, Counters>>> level : levels.entrySet()) {
            json.writeObjectPropertyStart(level.getKey());
            for (Map.Entry<String, Map<String, Counters>> module :
                    level.getValue().entrySet()) {
                json.writeObjectPropertyStart(module.getKey());
                for (Map.Entry<String, Counters> unit : module.getValue().entrySet()) {
                    json.writeName(unit.getKey());
                    writePairs(json, metrics, unit.getValue());
                }
                json.writeEndObject();
            }
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    /** A path deeper than any real one keeps its last names together, which bounds the nesting. */
    private static int nextSlash(String path, Deque<String> open) {
        return open.size() > 100 ? -1 : path.indexOf('/', open.getLast().length());
    }

    private static void writePairs(JsonGenerator json, List<Metric> metrics, Counters counters) {
        int last = metrics.size() - 1;
        while (last >= 0 && !counters.has(metrics.get(last))) {
            last--;
        }
        json.writeStartArray();
        for (Metric metric : metrics.subList(0, last + 1)) {
            json.writeNumber(counters.get(metric).covered());
            json.writeNumber(counters.get(metric).total());
        }
        json.writeEndArray();
    }

    /** Breaks the line around the outermost object's fields, and nowhere else. */
    private static final class FieldPerLine extends MinimalPrettyPrinter {
        @Override
        public void beforeObjectEntries(JsonGenerator json) {
            json.writeRaw(lineBreak(json));
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator json) {
            json.writeRaw("," + lineBreak(json));
        }

        @Override
        public void writeEndObject(JsonGenerator json, int entries) {
            json.writeRaw(lineBreak(json) + "}");
        }

        private static String lineBreak(JsonGenerator json) {
            return json.streamWriteContext().getNestingDepth() == 1 ? "\n" : "";
        }
    }
}
