package dev.canopy.internal.format.xcode;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.format.cursor.JsonCursor;
import dev.canopy.internal.format.cursor.JsonValue;
import dev.canopy.internal.format.input.JsonOutline;
import dev.canopy.internal.format.input.Numbers;
import dev.canopy.internal.format.input.ReportPreview;
import dev.canopy.internal.format.reader.DistinctKeys;
import dev.canopy.internal.format.reader.JsonFormat;
import dev.canopy.internal.format.reader.ReportBuilder;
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
    public boolean recognises(ReportPreview preview) {
        JsonOutline json = preview.json();
        return json.has("*", "[]", "isExecutable")
                || (json.has("targets", "[]") && json.has("coveredLines"))
                || json.has("targets", "[]", "coveredLines")
                || json.has("targets", "[]", "files", "[]", "coveredLines");
    }

    @Override
    protected void parse(JsonCursor json, ReportBuilder report) {
        for (String key : json.fields()) {
            if (key.equals("targets")) {
                JsonValue.readEach(json, target -> report.readRecord("", () -> readTarget(target, report)));
            } else if (json.isArray()) {
                JsonValue.readEach(json, line -> report.readRecord(key, () -> readLine(line, key, report)));
                report.finishFiles();
            }
        }
    }

    private static void readLine(JsonValue entry, String path, ReportBuilder report) {
        if (entry.get("isExecutable").flag()
                && report.isLine(entry.required("line").line())) {
            boolean partly = entry.get("subranges").items().stream()
                    .anyMatch(part -> part.get("executionCount").count() == 0
                            && part.get("length").count() > 0);
            long hits = report.hits(entry.get("executionCount").count(), path);
            report.file(path).line(entry.get("line").line(), hits, partly);
        }
    }

    private static void readTarget(JsonValue target, ReportBuilder report) {
        Unit unit = new Unit(target.get("name").text(), "", "");
        if (!report.includes(unit)) {
            return;
        }
        for (JsonValue entry : target.get("files").items()) {
            report.readFile("", () -> readCounts(entry, unit, report));
        }
    }

    private static void readCounts(JsonValue entry, Unit unit, ReportBuilder report) {
        String path = entry.required("path").text();
        FileCoverageBuilder file = report.file(path).unit(unit).countOnly(Metric.LINES, lines(entry));
        DistinctKeys keys = new DistinctKeys();
        report.readRecords(path, entry.get("functions").items(), function -> {
            String name = function.get("name").text();
            int line = function.get("lineNumber").line();
            long hits = report.hits(function.get("executionCount").count(), path);
            String key = keys.next(line + " " + name);
            file.function(NUMBERING, new FunctionCoverage(key, name, line, 0, hits, lines(function), 0, 0));
        });
    }

    private static Counter lines(JsonValue entry) {
        return Numbers.counter(
                entry.get("coveredLines").count(), entry.get("executableLines").count());
    }
}
