package dev.canopy.internal.format.json;

import dev.canopy.internal.format.Head;
import dev.canopy.internal.format.JsonOutline;
import dev.canopy.internal.format.Reading;

/** Istanbul's coverage-final.json, as Jest, nyc, Vitest and c8 write it. */
public final class IstanbulFormat extends JsonFormat {
    public IstanbulFormat() {
        super("istanbul", 80);
    }

    @Override
    public boolean recognises(Head head) {
        JsonOutline json = head.json();
        if (json.isEmptyObject()) {
            // What a run that measured no file writes. Only the name tells it from any other empty object.
            return head.name().matches("(?i)(.*[/\\\\])?coverage[^/\\\\]*");
        }
        return json.has("*", "statementMap")
                || json.has("*", "branchMap")
                || json.has("*", "fnMap")
                || json.has("*", "data", "statementMap");
    }

    @Override
    protected void parse(JsonCursor json, Reading reading) {
        for (String key : json.fields()) {
            new IstanbulFile(key, json, reading).read();
            reading.finishFiles();
        }
    }
}
