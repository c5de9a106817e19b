package dev.canopy.internal.format.generic;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.format.cursor.JsonCursor;
import dev.canopy.internal.format.cursor.JsonValue;
import dev.canopy.internal.format.input.JsonOutline;
import dev.canopy.internal.format.input.Numbers;
import dev.canopy.internal.format.input.ReportPreview;
import dev.canopy.internal.format.reader.JsonFormat;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.model.FileCoverageBuilder;
import dev.canopy.internal.project.FileWalk;
import java.util.LinkedHashMap;
import java.util.Map;

/** Codecov's custom JSON. */
public final class CodecovFormat extends JsonFormat {
    public CodecovFormat() {
        super("codecov", 25);
    }

    @Override
    public boolean recognises(ReportPreview preview) {
        JsonOutline json = preview.json();
        // The keys must be paths: tools' settings have a "coverage" object with lists in it too.
        return json.has("coverage", "*", "#")
                || json.has("coverage", "*.*", "[]")
                || (json.has(FileWalk.EXPORT_MARK) && json.has("coverage"))
                || (json.hasOnly("coverage") && preview.text().matches("[^:]*:\\s*\\{\\s*}\\s*}\\s*"));
    }

    @Override
    protected void parse(JsonCursor json, ReportBuilder report) {
        json.readField("coverage", () -> {
            for (String path : json.fields()) {
                report.readFile(path, () -> readFile(path, byLine(JsonValue.read(json.notNull())), report));
            }
        });
    }

    private static Map<String, JsonValue> byLine(JsonValue lines) {
        Map<String, JsonValue> byLine = new LinkedHashMap<>();
        if (lines.isArray()) {
            for (int line = 1; line < lines.items().size(); line++) {
                byLine.put(Integer.toString(line), lines.at(line));
            }
        } else {
            byLine.putAll(lines.fields());
        }
        byLine.values().removeIf(JsonValue::isNull);
        return byLine;
    }

    private static void readFile(String path, Map<String, JsonValue> lines, ReportBuilder report) {
        FileCoverageBuilder file = report.file(path);
        // cargo-llvm-cov gives every line a fraction, and means the regions that touch it.
        boolean regions = path.endsWith(".rs") && lines.values().stream().allMatch(CodecovFormat::isFraction);
        report.readRecords(path, lines.entrySet(), entry -> {
            int line = Numbers.line(Numbers.count(entry.getKey()));
            JsonValue value = entry.getValue();
            if (!report.isLine(line)) {
                return;
            }
            if (isFraction(value)) {
                Counter parts = Numbers.fraction(value.text());
                file.line(line, Long.signum(parts.covered()), regions && parts.missed() > 0)
                        .withoutHitCounts();
                file.count(Metric.BRANCHES, line, regions ? Counter.EMPTY : parts);
            } else if (value.text().equals("true")) {
                file.line(line, 1, true).withoutHitCounts();
            } else {
                file.line(line, report.hits(value.count(), path));
            }
        });
    }

    private static boolean isFraction(JsonValue value) {
        return !value.isArray() && !value.isObject() && value.text().indexOf('/') >= 0;
    }
}
