package dev.canopy.internal.format.ruby;

import dev.canopy.internal.format.cursor.JsonCursor;
import dev.canopy.internal.format.cursor.JsonValue;
import dev.canopy.internal.format.input.JsonOutline;
import dev.canopy.internal.format.input.ReportPreview;
import dev.canopy.internal.format.reader.JsonFormat;
import dev.canopy.internal.format.reader.ReportBuilder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** SimpleCov's .resultset.json, with one entry for each suite, and its coverage.json. */
public final class SimpleCovFormat extends JsonFormat {
    public SimpleCovFormat() {
        super("simplecov", 60);
    }

    @Override
    public boolean recognises(ReportPreview preview) {
        JsonOutline json = preview.json();
        return json.has("meta", "simplecov_version")
                || json.has("coverage", "*.*", "lines", "[]")
                || json.has("*", "coverage", "*.*", "lines")
                || json.has("*", "coverage", "*.*", "branches")
                || json.has("*", "coverage", "*.rb", "[]")
                || (json.has("*", "coverage")
                        && json.has("*", "timestamp")
                        && preview.name().contains(".resultset"));
    }

    @Override
    protected void parse(JsonCursor json, ReportBuilder report) {
        Map<String, SimpleCovFile> files = new LinkedHashMap<>();
        for (String key : json.fields()) {
            if (key.equals("coverage")) {
                readFiles(json, files, report);
            } else if (json.isObject()
                    && !List.of("meta", "total", "groups", "errors").contains(key)) {
                json.readField("coverage", () -> readFiles(json, files, report));
            }
        }
        files.values().forEach(SimpleCovFile::finish);
    }

    private static void readFiles(JsonCursor json, Map<String, SimpleCovFile> files, ReportBuilder report) {
        for (String path : json.fields()) {
            report.readRecord(
                    path,
                    () -> files.computeIfAbsent(path, unused -> new SimpleCovFile(path, report))
                            .add(JsonValue.read(json)));
        }
    }
}
