package dev.canopy.internal.format.json;

import dev.canopy.internal.format.Head;
import dev.canopy.internal.format.JsonOutline;
import dev.canopy.internal.format.Reading;

/** The JSON of coverage.py. */
public final class CoveragePyFormat extends JsonFormat {
    public CoveragePyFormat() {
        super("coveragepy-json", 70);
    }

    @Override
    public boolean recognises(Head head) {
        JsonOutline json = head.json();
        return (json.has("meta", "branch_coverage") && json.has("meta", "show_contexts"))
                || json.has("files", "*", "executed_lines")
                || json.has("files", "*", "excluded_lines")
                || json.has("files", "*", "contexts");
    }

    @Override
    protected void parse(JsonCursor json, Reading reading) {
        for (String field : json.fields()) {
            if (field.equals("files")) {
                for (String path : json.fields()) {
                    new CoveragePyFile(path, reading).read(json);
                    reading.finishFiles();
                }
            }
        }
    }
}
