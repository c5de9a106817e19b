package dev.canopy.internal.format.json;

import dev.canopy.internal.format.Head;
import dev.canopy.internal.format.JsonOutline;
import dev.canopy.internal.format.Reading;
import dev.canopy.internal.model.FileCoverageBuilder;
import java.util.List;
import java.util.StringJoiner;

/** cargo-tarpaulin's JSON. */
public final class TarpaulinFormat extends JsonFormat {
    public TarpaulinFormat() {
        super("tarpaulin", 45);
    }

    @Override
    public boolean recognises(Head head) {
        JsonOutline json = head.json();
        return json.has("files", "[]", "traces")
                || json.has("files", "[]", "coverable")
                || (json.has("files", "[]", "path", "[]") && json.has("files", "[]", "content"))
                || (json.has("files", "[]") && json.has("coverable"));
    }

    @Override
    protected void parse(JsonCursor json, Reading reading) {
        for (String field : json.fields()) {
            if (field.equals("files")) {
                JsonValue.readEach(json, entry -> readFile(entry, reading));
            }
        }
    }

    private static void readFile(JsonValue entry, Reading reading) {
        String path = join(entry.required("path").items());
        FileCoverageBuilder file = reading.file(path);
        for (JsonValue trace : entry.get("traces").items()) {
            int line = trace.required("line").line();
            JsonValue hits = trace.get("stats").get("Line");
            if (!hits.isNull() && reading.isLine(line)) {
                file.line(line, reading.hits(hits.count(), path));
            }
        }
        reading.finishFiles();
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
