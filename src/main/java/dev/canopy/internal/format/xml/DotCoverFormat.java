package dev.canopy.internal.format.xml;

import dev.canopy.internal.format.DotNetMethod;
import dev.canopy.internal.format.Head;
import dev.canopy.internal.format.Numbers;
import dev.canopy.internal.format.Reading;
import dev.canopy.internal.format.XmlOutline;
import java.util.ArrayList;
import java.util.List;

/** dotCover's detailed XML. */
public final class DotCoverFormat extends XmlFormat {
    /** Where an element lies; the member is empty outside a method. */
    private record Scope(String assembly, String namespace, String type, String member) {
        Scope enter(String element, String name) {
            return switch (element) {
                case "Assembly" -> new Scope(name, "", "", "");
                case "Namespace" -> new Scope(assembly, name.isEmpty() ? namespace : namespace + name + ".", "", "");
                case "Type" -> new Scope(assembly, namespace, type.isEmpty() ? name : type + "/" + name, "");
                default -> new Scope(assembly, namespace, type, name.isEmpty() ? member : name);
            };
        }
    }

    public DotCoverFormat() {
        super("dotcover", 36);
    }

    @Override
    public boolean recognises(Head head) {
        XmlOutline xml = head.xml();
        return xml.root().equals("Root")
                && (xml.firstChild().equals("FileIndices") || head.text().contains("\"DetailedXml\""));
    }

    @Override
    protected void parse(XmlCursor xml, Reading reading) {
        FilesById files = new FilesById(reading);
        List<DotNetMethod> methods = new ArrayList<>();
        readScope(xml, new Scope("", "", "", ""), files, methods);
        for (DotNetMethod method : methods) {
            method.addTo(reading, id -> files.file(id).withoutHitCounts());
            method.addStatementsTo(reading, files::file);
        }
    }

    /** Any element that holds statements is a method: dotCover has several names for one. */
    private static void readScope(XmlCursor xml, Scope scope, FilesById files, List<DotNetMethod> methods) {
        DotNetMethod method = null;
        for (String element : xml.children()) {
            if (element.equals("Statement")) {
                if (method == null) {
                    method = new DotNetMethod(scope.assembly(), scope.namespace() + scope.type(), scope.member());
                    methods.add(method);
                }
                method.point(
                        xml.attribute("FileIndex"),
                        xml.count("Line"),
                        xml.count("Column", 0),
                        xml.count("EndLine", 0),
                        xml.count("EndColumn", 0),
                        Numbers.truth(xml.required("Covered")) ? 1 : 0);
            } else if (element.equals("File")) {
                files.add(
                        xml.attribute("Index"),
                        xml.attribute("Name"),
                        xml.attribute("ChecksumAlgorithm"),
                        xml.attribute("Checksum"));
            } else {
                readScope(xml, scope.enter(element, xml.attribute("Name")), files, methods);
            }
        }
    }
}
