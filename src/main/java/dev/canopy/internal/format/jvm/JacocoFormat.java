package dev.canopy.internal.format.jvm;

import dev.canopy.internal.format.cursor.XmlCursor;
import dev.canopy.internal.format.input.ReportPreview;
import dev.canopy.internal.format.input.XmlOutline;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.format.reader.XmlFormat;
import java.util.List;

/** JaCoCo's XML, with or without groups, and as Kover and Pester write it. */
public final class JacocoFormat extends XmlFormat {
    public JacocoFormat() {
        super("jacoco", 60);
    }

    @Override
    public boolean recognises(ReportPreview preview) {
        XmlOutline xml = preview.xml();
        return xml.root().equals("report")
                && (List.of("sessioninfo", "group", "package", "counter").contains(xml.firstChild())
                        || preview.text().contains("//JACOCO//"));
    }

    @Override
    protected void parse(XmlCursor xml, ReportBuilder report) {
        readGroup(xml, xml.attribute("name"), "", report);
    }

    private static void readGroup(XmlCursor xml, String module, String group, ReportBuilder report) {
        for (String element : xml.children()) {
            if (element.equals("group")) {
                readGroup(xml, xml.attribute("name"), xml.attribute("name"), report);
            } else if (element.equals("package")) {
                new JacocoPackage(xml, module, JvmCoverage.hint(group), report).read();
            }
        }
    }
}
