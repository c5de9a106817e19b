package dev.canopy.internal.format.canopy;

import dev.canopy.internal.format.cursor.JsonCursor;
import dev.canopy.internal.format.input.ReportPreview;
import dev.canopy.internal.format.reader.JsonFormat;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.Parts;
import dev.canopy.internal.model.PathHint;
import java.util.List;

/** Canopy's own lossless export. docs/exports.md describes it; every version ever written must stay readable. */
public final class CanopyFormat extends JsonFormat {
    /** The first key of the file; its value is the version. */
    public static final String MARKER = "canopyExport";

    public static final int VERSION = 2;

    private static final PathHint PROJECT = new PathHint(PathHint.PathKind.PROJECT, List.of(), "");

    public CanopyFormat() {
        super("canopy", 100);
    }

    @Override
    public boolean recognises(ReportPreview preview) {
        return preview.json().has(MARKER);
    }

    @Override
    protected void parse(JsonCursor json, ReportBuilder report) {
        for (String field : json.fields()) {
            if (field.equals(MARKER) && json.count() > VERSION) {
                throw new Refusal(
                        ErrorCode.BAD_REPORT,
                        "a newer Canopy wrote it, in version " + json.count() + " of the format",
                        "upgrade this one to read it");
            }
            if (field.equals("files")) {
                for (String path : json.fields()) {
                    add(new CanopyFile(path, json).read(), report);
                }
            }
        }
    }

    private static void add(FileCoverage file, ReportBuilder report) {
        Parts.only(file, report::includes).ifPresent(wanted -> report.add(wanted, PROJECT));
    }
}
