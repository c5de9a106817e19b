package dev.canopy.internal.format.reader;

import dev.canopy.internal.format.cursor.XmlCursor;
import dev.canopy.internal.format.input.ReportInput;
import dev.canopy.internal.format.input.ReportPreview;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import java.io.IOException;

/** A format written in XML. Its reader starts at the root element, or at each report that the root wraps. */
public abstract class XmlFormat extends StreamedFormat<XmlCursor> {
    protected XmlFormat(String name, int richness) {
        super(name, richness);
    }

    @Override
    protected final XmlCursor open(ReportInput input) throws IOException {
        return new XmlCursor(input.utf8());
    }

    /** Whether the file's root only wraps reports of this format, as the files that some build servers join do. */
    public final boolean recognisesWrapped(ReportPreview preview) {
        return !preview.xml().firstChild().isEmpty() && recognises(preview.unwrapped());
    }

    @Override
    protected final void parseFile(ReportInput input, XmlCursor xml, ReportBuilder report) {
        if (recognises(input.preview())) {
            parse(xml, report);
            return;
        }
        String reportRoot = input.preview().xml().firstChild();
        report.readRecords("", xml.children(), element -> {
            int entriesBefore = report.entries();
            if (element.equals(reportRoot)) {
                parse(xml, report);
                report.finishFiles();
            }
            // Several formats share a root, so only the result tells that a report was of another.
            if (report.entries() == entriesBefore) {
                throw new Refusal(ErrorCode.BAD_RECORD, "<" + element + "> holds no coverage in the format " + name());
            }
        });
    }
}
