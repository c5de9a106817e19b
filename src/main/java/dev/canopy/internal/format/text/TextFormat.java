package dev.canopy.internal.format.text;

import dev.canopy.internal.format.ReportInput;
import dev.canopy.internal.format.StreamedFormat;
import java.io.IOException;

/** A format with one record on each line. */
abstract class TextFormat extends StreamedFormat<LineCursor> {
    TextFormat(String name, int richness) {
        super(name, richness);
    }

    @Override
    protected final LineCursor open(ReportInput input) throws IOException {
        return new LineCursor(input.narrow());
    }
}
