package dev.canopy.internal.export;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.format.Formats;
import dev.canopy.internal.io.Json;
import dev.canopy.internal.model.Lines;
import java.io.IOException;
import java.io.Writer;

/** Writes one JSON object and a line end. */
final class JsonDocument {
    /** Writes the object's fields. */
    interface Fields {
        void write(JsonGenerator json) throws IOException;
    }

    private JsonDocument() {}

    static void write(Writer out, Fields fields) throws IOException {
        // Not closed on a failure: closing would end the open brackets and make half a report look whole.
        JsonGenerator json = Json.compact(out);
        json.writeStartObject();
        fields.write(json);
        json.writeEndObject();
        json.close();
        out.write('\n');
    }

    /** An array with an item for each line of the source: its hits, or a filler where it is not code. */
    static void writeHitsByLine(JsonGenerator json, AnalysedFile file, String filler) throws IOException {
        Lines lines = file.coverage().lines();
        json.writeArrayFieldStart("coverage");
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
    static void writeMark(JsonGenerator json) throws IOException {
        json.writeBooleanField(Formats.EXPORT_MARK, true);
    }
}
