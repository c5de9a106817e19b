package dev.canopy.internal.format.json;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.format.Head;
import dev.canopy.internal.format.JsonOutline;
import dev.canopy.internal.format.Numbers;
import dev.canopy.internal.format.Reading;
import dev.canopy.internal.model.FileCoverageBuilder;
import java.util.Map;
import java.util.TreeMap;

/** Codecov's custom JSON. */
public final class CodecovFormat extends JsonFormat {
    public CodecovFormat() {
        super("codecov", 25);
    }

    @Override
    public boolean recognises(Head head) {
        JsonOutline json = head.json();
        // The keys must be paths: tools' settings have a "coverage" object with lists in it too.
        return json.has("coverage", "*", "#")
                || json.has("coverage", "*.*", "[]")
                || (json.hasOnly("coverage") && head.text().matches("[^:]*:\\s*\\{\\s*}\\s*}\\s*"));
    }

    @Override
    protected void parse(JsonCursor json, Reading reading) {
        for (String field : json.fields()) {
            if (field.equals("coverage")) {
                for (String path : json.fields()) {
                    readFile(path, byLine(JsonValue.read(json)), reading);
                }
            }
        }
    }

    private static Map<Integer, JsonValue> byLine(JsonValue lines) {
        Map<Integer, JsonValue> byLine = new TreeMap<>();
        if (lines.isArray()) {
            for (int line = 1; line < lines.items().size(); line++) {
                byLine.put(line, lines.at(line));
            }
        } else {
            lines.fields().forEach((line, value) -> byLine.put(Numbers.line(Numbers.count(line)), value));
        }
        byLine.values().removeIf(JsonValue::isNull);
        return byLine;
    }

    private static void readFile(String path, Map<Integer, JsonValue> lines, Reading reading) {
        FileCoverageBuilder file = reading.file(path);
        // cargo-llvm-cov gives every line a fraction, and means the regions that touch it.
        boolean regions = path.endsWith(".rs") && lines.values().stream().allMatch(CodecovFormat::isFraction);
        lines.forEach((line, value) -> {
            if (!reading.isLine(line)) {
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
                file.line(line, reading.hits(value.count(), path));
            }
        });
        reading.finishFiles();
    }

    private static boolean isFraction(JsonValue value) {
        return value.text().indexOf('/') >= 0;
    }
}
