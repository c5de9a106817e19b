package dev.canopy.internal.format.reader;

import dev.canopy.internal.format.cursor.JsonCursor;
import dev.canopy.internal.format.input.ReportInput;
import java.io.IOException;

/** A format written in JSON. Its reader starts at the outermost value. */
public abstract class JsonFormat extends StreamedFormat<JsonCursor> {
    protected JsonFormat(String name, int richness) {
        super(name, richness);
    }

    @Override
    protected final JsonCursor open(ReportInput input) throws IOException {
        return new JsonCursor(input.utf8());
    }
}
