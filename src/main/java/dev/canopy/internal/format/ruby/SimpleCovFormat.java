package dev.canopy.internal.format.ruby;

import dev.canopy.api.CanopyException;
import dev.canopy.internal.format.cursor.JsonCursor;
import dev.canopy.internal.format.cursor.JsonValue;
import dev.canopy.internal.format.input.JsonOutline;
import dev.canopy.internal.format.input.ReportInput;
import dev.canopy.internal.format.input.ReportPreview;
import dev.canopy.internal.format.reader.JsonFormat;
import dev.canopy.internal.format.reader.ReportBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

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
    protected void parseFile(ReportInput input, JsonCursor json, ReportBuilder report) {
        readSuites(json, OldSuites.among(timestamps(input), report), report);
    }

    @Override
    protected void parse(JsonCursor json, ReportBuilder report) {
        readSuites(json, Set.of(), report);
    }

    private Map<String, Long> timestamps(ReportInput input) {
        try (JsonCursor json = open(input)) {
            return OldSuites.timestamps(json);
        } catch (IOException | UncheckedIOException | CanopyException damaged) {
            // The second pass meets the same fault, and names its place.
            return Map.of();
        }
    }

    /** The other keys are those of coverage.json. */
    static boolean isSuite(String key) {
        return !List.of("coverage", "meta", "total", "groups", "errors").contains(key);
    }

    private static void readSuites(JsonCursor json, Set<String> leftOut, ReportBuilder report) {
        Map<String, SimpleCovFile> files = new LinkedHashMap<>();
        for (String key : json.fields()) {
            if (key.equals("coverage")) {
                readFiles(json, files, report);
            } else if (json.isObject() && isSuite(key) && !leftOut.contains(key)) {
                json.readField("coverage", () -> readFiles(json, files, report));
            }
        }
        files.values().forEach(SimpleCovFile::finish);
    }

    private static void readFiles(JsonCursor json, Map<String, SimpleCovFile> files, ReportBuilder report) {
        for (String path : json.fields()) {
            report.readRecord(
                    path,
                    () -> files.computeIfAbsent(path, _ -> new SimpleCovFile(path, report))
                            .add(JsonValue.read(json)));
        }
    }
}
