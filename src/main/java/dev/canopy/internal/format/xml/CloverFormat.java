package dev.canopy.internal.format.xml;

import dev.canopy.internal.format.Head;
import dev.canopy.internal.format.Reading;
import dev.canopy.internal.format.XmlOutline;
import java.util.List;

/** Clover XML, as OpenClover, PHPUnit and Istanbul write it. */
public final class CloverFormat extends XmlFormat {
    /** The version that Istanbul claims. Like PHPUnit, which claims none, it writes lines and calls them statements. */
    public static final String ISTANBUL_VERSION = "3.2.0";

    public CloverFormat() {
        super("clover", 30);
    }

    @Override
    public boolean recognises(Head head) {
        XmlOutline xml = head.xml();
        return xml.root().equals("coverage")
                && List.of("project", "testproject").contains(xml.firstChild());
    }

    @Override
    protected void parse(XmlCursor xml, Reading reading) {
        boolean hasStatements = xml.has("clover") && !xml.attribute("clover").equals(ISTANBUL_VERSION);
        for (String element : xml.children()) {
            if (element.equals("project")) {
                readPackage(xml, "", hasStatements, reading);
            }
        }
    }

    private static void readPackage(XmlCursor xml, String name, boolean hasStatements, Reading reading) {
        for (String element : xml.children()) {
            if (element.equals("package")) {
                readPackage(xml, xml.attribute("name"), hasStatements, reading);
            } else if (element.equals("file")) {
                new CloverFile(xml, hasStatements, reading).read(name);
            }
        }
    }
}
