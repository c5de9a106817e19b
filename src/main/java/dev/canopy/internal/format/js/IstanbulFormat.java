package dev.canopy.internal.format.js;

import dev.canopy.internal.format.cursor.JsonCursor;
import dev.canopy.internal.format.input.JsonOutline;
import dev.canopy.internal.format.input.ReportPreview;
import dev.canopy.internal.format.reader.JsonFormat;
import dev.canopy.internal.format.reader.ReportBuilder;

/** Istanbul's coverage-final.json, as Jest, nyc, Vitest and c8 write it. */
public final class IstanbulFormat extends JsonFormat {
    public IstanbulFormat() {
        super("istanbul", 80);
    }

    @Override
    public boolean recognises(ReportPreview preview) {
        JsonOutline json = preview.json();
        if (json.isEmptyObject()) {
            // What a run that measured no file writes. Only the name tells it from any other empty object.
            return preview.name().matches("(?i)(.*[/\\\\])?coverage[^/\\\\]*");
        }
        return json.has("*", "statementMap")
                || json.has("*", "branchMap")
                || json.has("*", "fnMap")
                || json.has("*", "data", "statementMap");
    }

    @Override
    protected void parse(JsonCursor json, ReportBuilder report) {
        readFiles(json, report);
    }

    static void readFiles(JsonCursor json, ReportBuilder report) {
        for (String key : json.fields()) {
            report.readFile(key, () -> new IstanbulFile(key, json.notNull(), report).read());
        }
    }
}
