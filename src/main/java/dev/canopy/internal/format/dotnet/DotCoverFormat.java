package dev.canopy.internal.format.dotnet;

import dev.canopy.internal.format.cursor.XmlCursor;
import dev.canopy.internal.format.input.Numbers;
import dev.canopy.internal.format.input.ReportPreview;
import dev.canopy.internal.format.input.XmlOutline;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.format.reader.XmlFormat;
import java.util.ArrayList;
import java.util.List;

/** dotCover's detailed XML. */
public final class DotCoverFormat extends XmlFormat {
    /** Where an element lies; the member is empty outside a method. */
    private record Nesting(String assembly, String namespace, String type, String member) {
        Nesting enter(String element, String name) {
            return switch (element) {
                case "Assembly" -> new Nesting(name, "", "", "");
                case "Namespace" -> new Nesting(assembly, name.isEmpty() ? namespace : namespace + name + ".", "", "");
                case "Type" -> new Nesting(assembly, namespace, type.isEmpty() ? name : type + "/" + name, "");
                default -> new Nesting(assembly, namespace, type, name.isEmpty() ? member : name);
            };
        }
    }

    public DotCoverFormat() {
        super("dotcover", 36);
    }

    @Override
    public boolean recognises(ReportPreview preview) {
        XmlOutline xml = preview.xml();
        return xml.root().equals("Root")
                && (xml.firstChild().equals("FileIndices") || preview.text().contains("\"DetailedXml\""));
    }

    @Override
    protected void parse(XmlCursor xml, ReportBuilder report) {
        FilesById files = new FilesById(report);
        List<DotNetMethod> methods = new ArrayList<>();
        readScope(xml, new Nesting("", "", "", ""), files, methods, report);
        for (DotNetMethod method : methods) {
            method.addTo(report, id -> files.file(id).withoutHitCounts());
            method.addStatementsTo(files::file);
        }
    }

    /** Any element that holds statements is a method: dotCover has several names for one. */
    private static void readScope(
            XmlCursor xml, Nesting scope, FilesById files, List<DotNetMethod> methods, ReportBuilder report) {
        DotNetMethod method = null;
        for (String element : xml.children()) {
            if (element.equals("Statement")) {
                if (method == null) {
                    method = new DotNetMethod(scope.assembly(), scope.namespace() + scope.type(), scope.member());
                    methods.add(method);
                }
                readStatement(xml, method, report);
            } else if (element.equals("File")) {
                files.add(
                        xml.attribute("Index"),
                        xml.attribute("Name"),
                        xml.attribute("ChecksumAlgorithm"),
                        xml.attribute("Checksum"));
            } else {
                readScope(xml, scope.enter(element, xml.attribute("Name")), files, methods, report);
            }
        }
    }

    private static void readStatement(XmlCursor xml, DotNetMethod method, ReportBuilder report) {
        report.readRecord(
                method.name(),
                () -> method.point(
                        xml.attribute("FileIndex"),
                        xml.count("Line"),
                        xml.count("Column", 0),
                        xml.count("EndLine", 0),
                        xml.count("EndColumn", 0),
                        Numbers.flag(xml.required("Covered")) ? 1 : 0));
    }
}
