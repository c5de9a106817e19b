package dev.canopy.internal.format.xml;

import dev.canopy.internal.format.Head;
import dev.canopy.internal.format.JvmCoverage;
import dev.canopy.internal.format.Reading;
import dev.canopy.internal.format.XmlOutline;
import java.util.List;

/** JaCoCo's XML, with or without groups, and as Kover and Pester write it. */
public final class JacocoFormat extends XmlFormat {
    public JacocoFormat() {
        super("jacoco", 60);
    }

    @Override
    public boolean recognises(Head head) {
        XmlOutline xml = head.xml();
        return xml.root().equals("report")
                && (List.of("sessioninfo", "group", "package", "counter").contains(xml.firstChild())
                        || head.text().contains("//JACOCO//"));
    }

    @Override
    protected void parse(XmlCursor xml, Reading reading) {
        readGroup(xml, xml.attribute("name"), "", reading);
    }

    private static void readGroup(XmlCursor xml, String module, String group, Reading reading) {
        for (String element : xml.children()) {
            if (element.equals("group")) {
                readGroup(xml, xml.attribute("name"), xml.attribute("name"), reading);
            } else if (element.equals("package")) {
                new JacocoPackage(xml, module, JvmCoverage.hint(group), reading).read();
            }
        }
    }
}
