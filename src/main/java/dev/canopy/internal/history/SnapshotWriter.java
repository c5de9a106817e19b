package dev.canopy.internal.history;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import dev.canopy.api.Metric;
import dev.canopy.internal.git.Ref;
import dev.canopy.internal.git.Revision;
import dev.canopy.internal.io.Json;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.Counters;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes a snapshot: one field a line, the totals first and the files last, so that a chart can stop reading early. */
public final class SnapshotWriter {
    /** docs/history.md describes the format. Raise this only with a migration for every older one. */
    static final int VERSION = 2;

    static final String KIND = "canopy-snapshot";

    private SnapshotWriter() {}

    public static String toJson(Snapshot snapshot) {
        StringWriter out = new StringWriter();
        try (JsonGenerator json = Json.compact(out)) {
            json.setPrettyPrinter(new FieldPerLine());
            json.writeStartObject();
            json.writeStringField("kind", KIND);
            json.writeNumberField("schemaVersion", VERSION);
            CountersJson.write(json, "totals", snapshot.totals());
            writeRevision(json, snapshot.revision());
            writeScope(json, snapshot);
            json.writeNumberField("fileCount", snapshot.fileCount());
            json.writeNumberField("sourceLines", snapshot.sourceLines());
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
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out + "\n";
    }

    public static void writeRevision(JsonGenerator json, Revision revision) throws IOException {
        json.writeStringField("date", revision.date().toString());
        json.writeStringField("commit", revision.commit());
        json.writeStringField("branch", revision.branch());
        json.writeStringField("subject", revision.subject());
        json.writeStringField("tag", revision.tag());
    }

    public static void writeScope(JsonGenerator json, Snapshot snapshot) throws IOException {
        RunScope scope = snapshot.scope();
        if (scope.project() != null) {
            json.writeStringField("project", scope.project());
        }
        Json.writeStrings(json, "filters", scope.filters());
        json.writeBooleanField("filteredByFlags", scope.byFlags());
        Json.writeStrings(json, "missing", scope.missing());
        Json.writeStrings(json, "uncommitted", scope.uncommitted());
        json.writeNumberField("failedTests", scope.failedTests());
        json.writeArrayFieldStart("refs");
        for (Ref ref : snapshot.refs()) {
            json.writeStartObject();
            json.writeStringField("kind", Text.keyword(ref.kind()));
            json.writeStringField("name", ref.name());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeRisks(JsonGenerator json, List<Snapshot.FunctionRisk> risks) throws IOException {
        json.writeArrayFieldStart("risks");
        for (Snapshot.FunctionRisk risk : risks) {
            json.writeStartObject();
            json.writeStringField("path", risk.path());
            json.writeStringField("name", risk.name());
            json.writeNumberField("line", risk.line());
            json.writeNumberField("complexity", risk.complexity());
            Json.writeRounded(json, "coverage", risk.coverage(), 4);
            Json.writeRounded(json, "crap", risk.crap(), 2);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** Folders nest, so that no path is spelt twice. Sorting keeps the files of a folder together. */
    private static void writeFiles(JsonGenerator json, Snapshot snapshot) throws IOException {
        List<Metric> metrics = snapshot.totals().present();
        Json.writeStrings(json, "metrics", metrics.stream().map(Metric::key).toList());
        json.writeObjectFieldStart("files");
        Deque<String> open = new ArrayDeque<>(List.of(""));
        for (Map.Entry<String, Counters> file : new TreeMap<>(snapshot.files()).entrySet()) {
            String path = file.getKey();
            while (!path.startsWith(open.getLast())) {
                open.removeLast();
                json.writeEndObject();
            }
            for (int slash = nextSlash(path, open); slash >= 0; slash = nextSlash(path, open)) {
                json.writeObjectFieldStart(path.substring(open.getLast().length(), slash + 1));
                open.addLast(path.substring(0, slash + 1));
            }
            json.writeFieldName(path.substring(open.getLast().length()));
            writePairs(json, metrics, file.getValue());
        }
        for (int i = 0; i < open.size(); i++) {
            json.writeEndObject();
        }
    }

    /** By level, then by module, then by name. */
    private static void writeUnits(JsonGenerator json, Snapshot snapshot) throws IOException {
        Map<String, Map<String, Map<String, Counters>>> levels = new TreeMap<>();
        snapshot.units()
                .forEach((key, counters) -> levels.computeIfAbsent(key.level(), _ -> new TreeMap<>())
                        .computeIfAbsent(key.module(), _ -> new TreeMap<>())
                        .put(key.name(), counters));
        List<Metric> metrics = snapshot.totals().present();
        json.writeObjectFieldStart("units");
        for (Map.Entry<String, Map<String, Map<String, Counters>>> level : levels.entrySet()) {
            json.writeObjectFieldStart(level.getKey());
            for (Map.Entry<String, Map<String, Counters>> module :
                    level.getValue().entrySet()) {
                json.writeObjectFieldStart(module.getKey());
                for (Map.Entry<String, Counters> unit : module.getValue().entrySet()) {
                    json.writeFieldName(unit.getKey());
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

    private static void writePairs(JsonGenerator json, List<Metric> metrics, Counters counters) throws IOException {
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
        public void beforeObjectEntries(JsonGenerator json) throws IOException {
            json.writeRaw(lineBreak(json));
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
            json.writeRaw("," + lineBreak(json));
        }

        @Override
        public void writeEndObject(JsonGenerator json, int entries) throws IOException {
            json.writeRaw(lineBreak(json) + "}");
        }

        private static String lineBreak(JsonGenerator json) {
            return json.getOutputContext().getNestingDepth() == 1 ? "\n" : "";
        }
    }
}
