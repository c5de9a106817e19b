package dev.canopy.internal.text;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.canopy.api.Warning;
import dev.canopy.internal.io.Json;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** What every JSON result has, whichever command prints it. */
public final class ResultJson {
    private static final int SCHEMA_VERSION = 1;

    /** Adds fields to the object that is open. */
    @FunctionalInterface
    public interface Fields {
        void write(JsonGenerator json) throws IOException;
    }

    private ResultJson() {}

    /** Writes one object, which starts with the schema's version, and a line end. */
    public static void write(Writer out, Fields body) throws IOException {
        try (JsonGenerator json = Json.pretty(out)) {
            json.writeStartObject();
            json.writeNumberField("schemaVersion", SCHEMA_VERSION);
            body.write(json);
            json.writeEndObject();
        }
        out.write('\n');
    }

    public static void writeWarnings(JsonGenerator json, List<Warning> warnings) throws IOException {
        json.writeArrayFieldStart("warnings");
        for (Warning warning : warnings) {
            json.writeStartObject();
            json.writeStringField("code", warning.code());
            json.writeStringField("message", warning.message());
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
