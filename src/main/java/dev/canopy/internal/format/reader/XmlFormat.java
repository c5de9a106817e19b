package dev.canopy.internal.format.reader;

import dev.canopy.internal.format.cursor.XmlCursor;
import dev.canopy.internal.format.input.ReportInput;
import java.io.IOException;

/** A format written in XML. Its reader starts at the root element. */
public abstract class XmlFormat extends StreamedFormat<XmlCursor> {
    protected XmlFormat(String name, int richness) {
        super(name, richness);
    }

    @Override
    protected final XmlCursor open(ReportInput input) throws IOException {
        return new XmlCursor(input.utf8());
    }
}
