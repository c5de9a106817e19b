package dev.canopy.internal.text;

import dev.canopy.api.Warning;
import dev.canopy.internal.io.Json;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import tools.jackson.core.JsonGenerator;

/** What every JSON result has, whichever command prints it. */
public final class ResultJson {
    private static final int SCHEMA_VERSION = 1;

    /** Adds fields to the object that is open. */
    @FunctionalInterface
    public interface Fields {
        void write(JsonGenerator json);
    }

    private ResultJson() {}

    /** Writes one object, which starts with the schema's version, and a line end. */
    public static void write(Writer out, Fields body) throws IOException {
        Json.writePretty(out, json -> {
            json.writeStartObject();
            json.writeNumberProperty("schemaVersion", SCHEMA_VERSION);
            body.write(json);
            json.writeEndObject();
        });
        out.write('\n');
    }

    public static void writeWarnings(JsonGenerator json, List<Warning> warnings) {
        json.writeArrayPropertyStart("warnings");
        for (Warning warning : warnings) {
            json.writeStartObject();
            json.writeStringProperty("code", warning.code());
            json.writeStringProperty("message", warning.message());
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
