package dev.canopy.internal.format.generic;

import dev.canopy.internal.format.cursor.XmlCursor;
import dev.canopy.internal.format.input.ReportPreview;
import dev.canopy.internal.format.input.XmlOutline;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.format.reader.XmlFormat;
import java.util.List;

/** Clover XML, as OpenClover, PHPUnit and Istanbul write it. */
public final class CloverFormat extends XmlFormat {
    /** The version that Istanbul claims. Like PHPUnit, which claims none, it writes lines and calls them statements. */
    public static final String ISTANBUL_VERSION = "3.2.0";

    public CloverFormat() {
        super("clover", 30);
    }

    @Override
    public boolean recognises(ReportPreview preview) {
        XmlOutline xml = preview.xml();
        return xml.root().equals("coverage")
                && List.of("project", "testproject").contains(xml.firstChild());
    }

    @Override
    protected void parse(XmlCursor xml, ReportBuilder report) {
        boolean hasStatements = xml.has("clover") && !xml.attribute("clover").equals(ISTANBUL_VERSION);
        for (String element : xml.children()) {
            if (element.equals("project")) {
                readPackage(xml, "", hasStatements, report);
            }
        }
    }

    private static void readPackage(XmlCursor xml, String name, boolean hasStatements, ReportBuilder report) {
        for (String element : xml.children()) {
            if (element.equals("package")) {
                readPackage(xml, xml.attribute("name"), hasStatements, report);
            } else if (element.equals("metrics")) {
                // Istanbul before 2019 closes this element only after the files.
                readPackage(xml, name, hasStatements, report);
            } else if (element.equals("file")) {
                report.readRecord("", () -> new CloverFile(xml, hasStatements, report).read(name));
            }
        }
    }
}
