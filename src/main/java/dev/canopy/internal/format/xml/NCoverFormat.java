package dev.canopy.internal.format.xml;

import dev.canopy.internal.format.DistinctKeys;
import dev.canopy.internal.format.DotNetMethod;
import dev.canopy.internal.format.Head;
import dev.canopy.internal.format.Reading;
import dev.canopy.internal.format.XmlOutline;

/** NCover 1.5's XML, which AltCover also writes. */
public final class NCoverFormat extends XmlFormat {
    public NCoverFormat() {
        super("ncover", 34);
    }

    @Override
    public boolean recognises(Head head) {
        XmlOutline xml = head.xml();
        return xml.root().equals("coverage") && (xml.firstChild().equals("module") || xml.rootHas("profilerVersion"));
    }

    @Override
    protected void parse(XmlCursor xml, Reading reading) {
        String assembly = "";
        DistinctKeys overloads = new DistinctKeys();
        for (String element : xml.descendants()) {
            if (element.equals("module")) {
                reading.finishFiles();
                assembly = xml.attribute("assembly");
                overloads = new DistinctKeys();
            } else if (element.equals("method") && !xml.flag("excluded")) {
                String type = xml.attribute("class");

                DotNetMethod method = new DotNetMethod(assembly, type, xml.attribute("name"), overloads);
                readPoints(xml, method, reading);
                method.addTo(reading, reading::file);
            }
        }
    }

    private static void readPoints(XmlCursor xml, DotNetMethod method, Reading reading) {
        for (String element : xml.children()) {
            if (element.equals("seqpnt") && !xml.flag("excluded")) {
                String path = xml.attribute("document");
                long hits = reading.hits(xml.count("visitcount"), path);
                method.point(path, xml.count("line"), 0, xml.count("endline", 0), 0, hits);
            }
        }
    }
}
