package dev.canopy.internal.format.json;

import dev.canopy.internal.format.Head;
import dev.canopy.internal.format.JsonOutline;
import dev.canopy.internal.format.Reading;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** SimpleCov's .resultset.json, with one entry for each suite, and its coverage.json. */
public final class SimpleCovFormat extends JsonFormat {
    public SimpleCovFormat() {
        super("simplecov", 60);
    }

    @Override
    public boolean recognises(Head head) {
        JsonOutline json = head.json();
        return json.has("meta", "simplecov_version")
                || json.has("coverage", "*.*", "lines", "[]")
                || json.has("*", "coverage", "*.*", "lines")
                || json.has("*", "coverage", "*.*", "branches")
                || json.has("*", "coverage", "*.rb", "[]")
                || (json.has("*", "coverage")
                        && json.has("*", "timestamp")
                        && head.name().contains(".resultset"));
    }

    @Override
    protected void parse(JsonCursor json, Reading reading) {
        Map<String, SimpleCovFile> files = new LinkedHashMap<>();
        for (String key : json.fields()) {
            if (key.equals("coverage")) {
                readFiles(json, files, reading);
            } else if (json.isObject()
                    && !List.of("meta", "total", "groups", "errors").contains(key)) {
                readSuite(json, files, reading);
            }
        }
        files.values().forEach(SimpleCovFile::finish);
    }

    private static void readSuite(JsonCursor json, Map<String, SimpleCovFile> files, Reading reading) {
        for (String field : json.fields()) {
            if (field.equals("coverage")) {
                readFiles(json, files, reading);
            }
        }
    }

    private static void readFiles(JsonCursor json, Map<String, SimpleCovFile> files, Reading reading) {
        for (String path : json.fields()) {
            files.computeIfAbsent(path, unused -> new SimpleCovFile(path, reading))
                    .add(JsonValue.read(json));
        }
    }
}
