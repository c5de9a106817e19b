package dev.canopy.internal.format.json;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.format.DistinctKeys;
import dev.canopy.internal.format.Head;
import dev.canopy.internal.format.JsonOutline;
import dev.canopy.internal.format.Numbers;
import dev.canopy.internal.format.Reading;
import dev.canopy.internal.model.FileCoverageBuilder;
import dev.canopy.internal.model.FunctionCoverage;
import dev.canopy.internal.model.Numbering;
import dev.canopy.internal.model.Unit;

/** Xcode's xccov: the report, which has only counts, and the archive, which has only lines. */
public final class XccovFormat extends JsonFormat {
    private static final Numbering NUMBERING = Numbering.positional("xccov");

    public XccovFormat() {
        super("xccov", 28);
    }

    @Override
    public boolean recognises(Head head) {
        JsonOutline json = head.json();
        return json.has("*", "[]", "isExecutable")
                || (json.has("targets", "[]") && json.has("coveredLines"))
                || json.has("targets", "[]", "coveredLines")
                || json.has("targets", "[]", "files", "[]", "coveredLines");
    }

    @Override
    protected void parse(JsonCursor json, Reading reading) {
        for (String key : json.fields()) {
            if (key.equals("targets")) {
                JsonValue.readEach(json, target -> readTarget(target, reading));
            } else if (json.isArray()) {
                JsonValue.readEach(json, line -> readLine(line, key, reading));
                reading.finishFiles();
            }
        }
    }

    private static void readLine(JsonValue entry, String path, Reading reading) {
        if (entry.get("isExecutable").flag()
                && reading.isLine(entry.required("line").line())) {
            boolean partly = entry.get("subranges").items().stream()
                    .anyMatch(part -> part.get("executionCount").count() == 0
                            && part.get("length").count() > 0);
            long hits = reading.hits(entry.get("executionCount").count(), path);
            reading.file(path).line(entry.get("line").line(), hits, partly);
        }
    }

    private static void readTarget(JsonValue target, Reading reading) {
        Unit unit = new Unit(target.get("name").text(), "", "");
        if (!reading.context().includes(unit)) {
            return;
        }
        for (JsonValue entry : target.get("files").items()) {
            String path = entry.required("path").text();
            FileCoverageBuilder file = reading.file(path).unit(unit).countOnly(Metric.LINES, lines(entry));
            DistinctKeys keys = new DistinctKeys();
            for (JsonValue function : entry.get("functions").items()) {
                String name = function.get("name").text();
                int line = function.get("lineNumber").line();
                long hits = reading.hits(function.get("executionCount").count(), path);
                String key = keys.next(line + " " + name);
                file.function(NUMBERING, new FunctionCoverage(key, name, line, 0, hits, lines(function), 0, 0));
            }
            reading.finishFiles();
        }
    }

    private static Counter lines(JsonValue entry) {
        return Numbers.counter(
                entry.get("coveredLines").count(), entry.get("executableLines").count());
    }
}
