package dev.canopy.internal.format.xml;

import dev.canopy.internal.format.Head;
import dev.canopy.internal.format.Reading;
import dev.canopy.internal.format.XmlOutline;
import dev.canopy.internal.format.names.DotNetNames;
import dev.canopy.internal.model.PathHint;
import dev.canopy.internal.model.Unit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Cobertura XML, in the dialects of the many tools that write it. */
public final class CoberturaFormat extends XmlFormat {
    public CoberturaFormat() {
        super("cobertura", 40);
    }

    @Override
    public boolean recognises(Head head) {
        XmlOutline xml = head.xml();
        return xml.root().equals("coverage")
                && (xml.firstChild().equals("sources")
                        || xml.firstChild().equals("packages")
                        || xml.rootHas("line-rate"));
    }

    @Override
    protected void parse(XmlCursor xml, Reading reading) {
        List<String> roots = new ArrayList<>();
        Map<String, CoberturaFile> files = new LinkedHashMap<>();
        String packageName = "";
        for (String element : xml.descendants()) {
            switch (element) {
                case "source" -> roots.add(xml.text());
                case "package" -> packageName = xml.attribute("name");
                case "class" -> {
                    announce(xml.attribute("filename"), roots, reading);
                    readClass(xml, packageName, files, reading);
                }
                default -> {}
            }
        }
        roots.removeIf(String::isEmpty);
        PathHint hint = new PathHint(PathHint.PathKind.FILE, List.copyOf(roots), "");
        files.values().forEach(file -> reading.add(file.build(), hint));
    }

    /** No file is whole before the report ends, but its source can be read by then. */
    private static void announce(String path, List<String> roots, Reading reading) {
        reading.context().fileNamed(path);
        if (!roots.isEmpty()) {
            reading.context().fileNamed(roots.get(0) + "/" + path);
        }
    }

    private static void readClass(
            XmlCursor xml, String packageName, Map<String, CoberturaFile> files, Reading reading) {
        String path = xml.required("filename");
        String className = xml.attribute("name");
        // .NET's tools write the assembly where the others write the package.
        Unit unit = DotNetNames.isSource(path)
                ? DotNetNames.unit(packageName, className)
                : new Unit("", packageName, className);
        if (reading.context().includes(unit)) {
            files.computeIfAbsent(path, unused -> new CoberturaFile(path, reading))
                    .readClass(xml, className, unit);
        } else {
            xml.skip();
        }
    }
}
