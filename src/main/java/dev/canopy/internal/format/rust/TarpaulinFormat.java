package dev.canopy.internal.format.rust;

import dev.canopy.internal.format.cursor.JsonCursor;
import dev.canopy.internal.format.cursor.JsonValue;
import dev.canopy.internal.format.input.JsonOutline;
import dev.canopy.internal.format.input.ReportPreview;
import dev.canopy.internal.format.reader.JsonFormat;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.model.FileCoverageBuilder;
import java.util.List;
import java.util.StringJoiner;

/** cargo-tarpaulin's JSON. */
public final class TarpaulinFormat extends JsonFormat {
    public TarpaulinFormat() {
        super("tarpaulin", 45);
    }

    @Override
    public boolean recognises(ReportPreview preview) {
        JsonOutline json = preview.json();
        return json.has("files", "[]", "traces")
                || json.has("files", "[]", "coverable")
                || (json.has("files", "[]", "path", "[]") && json.has("files", "[]", "content"))
                || (json.has("files", "[]") && json.has("coverable"));
    }

    @Override
    protected void parse(JsonCursor json, ReportBuilder report) {
        json.readField(
                "files", () -> JsonValue.readEach(json, entry -> report.readFile("", () -> readFile(entry, report))));
    }

    private static void readFile(JsonValue entry, ReportBuilder report) {
        String path = join(entry.required("path").items());
        FileCoverageBuilder file = report.file(path);
        report.readRecords(path, entry.get("traces").items(), trace -> {
            int line = trace.required("line").line();
            JsonValue hits = trace.get("stats").get("Line");
            if (!hits.isNull() && report.isLine(line)) {
                file.line(line, report.hits(hits.count(), path));
            }
        });
    }

    /** A path comes as its components, of which the root folder is one. */
    private static String join(List<JsonValue> components) {
        StringJoiner path = new StringJoiner("/");
        for (int i = 0; i < components.size(); i++) {
            String name = components.get(i).text();
            boolean root = name.equals("/") || name.equals("\\");
            if (!root || i == 0) {
                path.add(root ? "" : name);
            }
        }
        return path.toString();
    }
}
