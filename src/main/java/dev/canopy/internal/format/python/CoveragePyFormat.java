package dev.canopy.internal.format.python;

import dev.canopy.internal.format.cursor.JsonCursor;
import dev.canopy.internal.format.input.JsonOutline;
import dev.canopy.internal.format.input.ReportPreview;
import dev.canopy.internal.format.reader.JsonFormat;
import dev.canopy.internal.format.reader.ReportBuilder;

/** The JSON of coverage.py. */
public final class CoveragePyFormat extends JsonFormat {
    public CoveragePyFormat() {
        super("coveragepy-json", 70);
    }

    @Override
    public boolean recognises(ReportPreview preview) {
        JsonOutline json = preview.json();
        return (json.has("meta", "branch_coverage") && json.has("meta", "show_contexts"))
                || json.has("files", "*", "executed_lines")
                || json.has("files", "*", "excluded_lines")
                || json.has("files", "*", "contexts");
    }

    @Override
    protected void parse(JsonCursor json, ReportBuilder report) {
        json.readField("files", () -> {
            for (String path : json.fields()) {
                report.readFile(path, () -> new CoveragePyFile(path, report).read(json.notNull()));
            }
        });
    }
}
