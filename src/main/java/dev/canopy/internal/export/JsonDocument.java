package dev.canopy.internal.export;

import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.format.Formats;
import dev.canopy.internal.io.Json;
import dev.canopy.internal.model.Lines;
import java.io.IOException;
import java.io.Writer;
import java.util.function.Consumer;
import tools.jackson.core.JsonGenerator;

/** Writes one JSON object and a line end. */
final class JsonDocument {
    private JsonDocument() {}

    static void write(Writer out, Consumer<JsonGenerator> fields) throws IOException {
        Json.writeCompact(out, json -> {
            json.writeStartObject();
            fields.accept(json);
            json.writeEndObject();
        });
        out.write('\n');
    }

    /** An array with an item for each line of the source: its hits, or a filler where it is not code. */
    static void writeHitsByLine(JsonGenerator json, AnalysedFile file, String filler) {
        Lines lines = file.coverage().lines();
        json.writeArrayPropertyStart("coverage");
        int next = 0;
        for (int line = 1; line <= Math.max(lines.last(), file.sourceLines()); line++) {
            if (next < lines.size() && lines.number(next) == line) {
                json.writeNumber(lines.hits(next++));
            } else {
                json.writeRawValue(filler);
            }
        }
        json.writeEndArray();
    }

    /** Lets a later search tell the export from a producer's report. */
    static void writeMark(JsonGenerator json) {
        json.writeBooleanProperty(Formats.EXPORT_MARK, true);
    }
}
