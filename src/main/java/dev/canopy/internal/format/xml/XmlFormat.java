package dev.canopy.internal.format.xml;

import dev.canopy.internal.format.ReportInput;
import dev.canopy.internal.format.StreamedFormat;
import java.io.IOException;

/** A format written in XML. Its reader starts at the root element. */
abstract class XmlFormat extends StreamedFormat<XmlCursor> {
    XmlFormat(String name, int richness) {
        super(name, richness);
    }

    @Override
    protected final XmlCursor open(ReportInput input) throws IOException {
        return new XmlCursor(input.utf8());
    }
}
