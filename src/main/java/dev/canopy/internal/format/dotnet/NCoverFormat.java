package dev.canopy.internal.format.dotnet;

import dev.canopy.internal.format.cursor.XmlCursor;
import dev.canopy.internal.format.input.ReportPreview;
import dev.canopy.internal.format.input.XmlOutline;
import dev.canopy.internal.format.reader.DistinctKeys;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.format.reader.XmlFormat;

/** NCover 1.5's XML, which AltCover also writes. */
public final class NCoverFormat extends XmlFormat {
    public NCoverFormat() {
        super("ncover", 34);
    }

    @Override
    public boolean recognises(ReportPreview preview) {
        XmlOutline xml = preview.xml();
        return xml.root().equals("coverage") && (xml.firstChild().equals("module") || xml.rootHas("profilerVersion"));
    }

    @Override
    protected void parse(XmlCursor xml, ReportBuilder report) {
        String assembly = "";
        DistinctKeys overloads = new DistinctKeys();
        for (String element : xml.descendants()) {
            if (element.equals("module")) {
                report.finishFiles();
                assembly = xml.attribute("assembly");
                overloads = new DistinctKeys();
            } else if (element.equals("method")) {
                readMethod(xml, assembly, overloads, report);
            }
        }
    }

    private static void readMethod(XmlCursor xml, String assembly, DistinctKeys overloads, ReportBuilder report) {
        report.readRecord(xml.attribute("name"), () -> {
            if (!xml.flag("excluded")) {
                DotNetMethod method =
                        new DotNetMethod(assembly, xml.attribute("class"), xml.attribute("name"), overloads);
                readPoints(xml, method, report);
                method.addTo(report, report::file);
            }
        });
    }

    private static void readPoints(XmlCursor xml, DotNetMethod method, ReportBuilder report) {
        report.readRecords(method.name(), xml.children(), element -> {
            if (element.equals("seqpnt") && !xml.flag("excluded")) {
                String path = xml.attribute("document");
                long hits = report.hits(xml.count("visitcount"), path);
                method.point(path, xml.count("line"), 0, xml.count("endline", 0), 0, hits);
            }
        });
    }
}
