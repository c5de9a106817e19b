package dev.canopy.internal.format.json;

import dev.canopy.api.CanopyException;
import dev.canopy.internal.format.Head;
import dev.canopy.internal.format.Reading;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.PathHint;
import dev.canopy.internal.model.Unit;
import java.util.List;

/** Canopy's own lossless export. docs/exports.md describes it; every version ever written must stay readable. */
public final class CanopyFormat extends JsonFormat {
    /** The first key of the file; its value is the version. */
    public static final String MARKER = "canopyExport";

    public static final int VERSION = 1;

    private static final PathHint PROJECT = new PathHint(PathHint.PathKind.PROJECT, List.of(), "");

    public CanopyFormat() {
        super("canopy", 100);
    }

    @Override
    public boolean recognises(Head head) {
        return head.json().has(MARKER);
    }

    @Override
    protected void parse(JsonCursor json, Reading reading) {
        for (String field : json.fields()) {
            if (field.equals(MARKER) && json.count() > VERSION) {
                throw new CanopyException("a newer Canopy wrote it, in version " + json.count()
                        + " of the format; upgrade this one to read it");
            }
            if (field.equals("files")) {
                for (String path : json.fields()) {
                    add(new CanopyFile(path, json).read(), reading);
                }
            }
        }
    }

    private static void add(FileCoverage file, Reading reading) {
        List<Unit> units = file.origin().units();
        if (units.isEmpty() || units.stream().anyMatch(reading.context()::includes)) {
            reading.add(file, PROJECT);
        }
    }
}
