package dev.canopy.internal.format.xml;

import dev.canopy.internal.format.DotNetMethod;
import dev.canopy.internal.format.Head;
import dev.canopy.internal.format.Reading;
import dev.canopy.internal.format.XmlOutline;

/** The XML of Mono's mprof-report. Its counters are not real hit counts. */
public final class MprofFormat extends XmlFormat {
    public MprofFormat() {
        super("mprof", 30);
    }

    @Override
    public boolean recognises(Head head) {
        XmlOutline xml = head.xml();
        // With a date, it is one of ReportGenerator's history files.
        return xml.root().equals("coverage") && xml.firstChild().equals("assembly") && !xml.rootHas("date");
    }

    @Override
    protected void parse(XmlCursor xml, Reading reading) {
        for (String element : xml.children()) {
            if (element.equals("method") && xml.has("filename")) {
                String path = xml.attribute("filename");
                String name = xml.attribute("name").replace(" (", "(");
                DotNetMethod method = new DotNetMethod(xml.attribute("assembly"), xml.attribute("class"), name);
                readStatements(xml, method, path, reading);
                method.addTo(reading, id -> reading.file(id).withoutHitCounts());
            }
        }
    }

    private static void readStatements(XmlCursor xml, DotNetMethod method, String path, Reading reading) {
        for (String element : xml.children()) {
            if (element.equals("statement")) {
                method.point(path, xml.count("line"), 0, 0, 0, Long.signum(reading.hits(xml.count("counter"), path)));
            }
        }
    }
}
