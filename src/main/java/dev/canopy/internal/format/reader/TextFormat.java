package dev.canopy.internal.format.reader;

import dev.canopy.internal.format.cursor.LineCursor;
import dev.canopy.internal.format.input.ReportInput;
import java.io.IOException;

/** A format with one record on each line. */
public abstract class TextFormat extends StreamedFormat<LineCursor> {
    protected TextFormat(String name, int richness) {
        super(name, richness);
    }

    @Override
    protected final LineCursor open(ReportInput input) throws IOException {
        return new LineCursor(input.asciiCompatible());
    }
}
