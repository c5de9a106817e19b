package dev.canopy.internal.format.json;

import dev.canopy.internal.format.ReportInput;
import dev.canopy.internal.format.StreamedFormat;
import java.io.IOException;

/** A format written in JSON. Its reader starts at the outermost value. */
abstract class JsonFormat extends StreamedFormat<JsonCursor> {
    JsonFormat(String name, int richness) {
        super(name, richness);
    }

    @Override
    protected final JsonCursor open(ReportInput input) throws IOException {
        return new JsonCursor(input.utf8());
    }
}
