package dev.canopy.internal.format.dotnet;

import dev.canopy.internal.format.cursor.XmlCursor;
import dev.canopy.internal.format.input.ReportPreview;
import dev.canopy.internal.format.input.XmlOutline;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.format.reader.XmlFormat;

/** The XML of Mono's mprof-report. Its counters are not real hit counts. */
public final class MprofFormat extends XmlFormat {
    public MprofFormat() {
        super("mprof", 30);
    }

    @Override
    public boolean recognises(ReportPreview preview) {
        XmlOutline xml = preview.xml();
        // With a date, it is one of ReportGenerator's history files.
        return xml.root().equals("coverage") && xml.firstChild().equals("assembly") && !xml.rootHas("date");
    }

    @Override
    protected void parse(XmlCursor xml, ReportBuilder report) {
        for (String element : xml.children()) {
            if (element.equals("method") && xml.has("filename")) {
                String path = xml.attribute("filename");
                String name = xml.attribute("name").replace(" (", "(");
                DotNetMethod method = new DotNetMethod(xml.attribute("assembly"), xml.attribute("class"), name);
                readStatements(xml, method, path, report);
                method.addTo(report, id -> report.file(id).withoutHitCounts());
            }
        }
    }

    private static void readStatements(XmlCursor xml, DotNetMethod method, String path, ReportBuilder report) {
        report.readRecords(path, xml.children(), element -> {
            if (element.equals("statement")) {
                method.point(path, xml.count("line"), 0, 0, 0, Long.signum(report.hits(xml.count("counter"), path)));
            }
        });
    }
}
