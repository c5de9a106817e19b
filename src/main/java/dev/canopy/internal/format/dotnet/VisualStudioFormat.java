package dev.canopy.internal.format.dotnet;

import dev.canopy.internal.format.cursor.XmlCursor;
import dev.canopy.internal.format.input.Numbers;
import dev.canopy.internal.format.input.ReportFaults;
import dev.canopy.internal.format.input.ReportPreview;
import dev.canopy.internal.format.input.XmlOutline;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.format.reader.XmlFormat;
import dev.canopy.internal.model.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Microsoft's two schemas: Visual Studio's {@code .coveragexml}, and the XML of dotnet-coverage. */
public final class VisualStudioFormat extends XmlFormat {
    /** The {@code Coverage} element is an index into this. */
    private static final List<String> STATES = List.of("yes", "partial", "no");

    public VisualStudioFormat() {
        super("visualstudio", 35);
    }

    @Override
    public boolean recognises(ReportPreview preview) {
        XmlOutline xml = preview.xml();
        return xml.root().equals("CoverageDSPriv")
                || (xml.root().equals("results") && (xml.has("modules") || xml.has("skipped_modules")));
    }

    @Override
    protected void parse(XmlCursor xml, ReportBuilder report) {
        if (xml.name().equals("CoverageDSPriv")) {
            readDataSet(xml, report);
            return;
        }
        for (String element : xml.descendants()) {
            if (element.equals("module")) {
                readModule(xml, report);
            }
        }
    }

    private static void readModule(XmlCursor xml, ReportBuilder report) {
        String assembly = assemblyIn(xml.attribute("name"), report);
        FilesById files = new FilesById(report);
        List<DotNetMethod> methods = new ArrayList<>();
        for (String element : xml.descendants()) {
            if (element.equals("function")) {
                methods.add(readFunction(xml, assembly, report));
            } else if (element.equals("source_file")) {
                files.add(
                        xml.attribute("id"),
                        xml.attribute("path"),
                        xml.attribute("checksum_type"),
                        xml.attribute("checksum"));
            }
        }
        addAll(methods, files, report);
    }

    private static DotNetMethod readFunction(XmlCursor xml, String assembly, ReportBuilder report) {
        String type = qualified(xml.attribute("namespace"), xml.attribute("type_name"));
        Unit unit = DotNetNames.unit(assembly, type);
        int parameters = unit.className().indexOf('<');
        if (parameters > 0) {
            report.noteAlias(unit, unit.className().substring(0, parameters));
        }
        DotNetMethod method = new DotNetMethod(assembly, type, xml.attribute("name"));
        report.readRecords(method.name(), xml.descendants(), element -> {
            if (element.equals("range")) {
                long line = xml.count("start_line");
                addRange(
                        method, xml.attribute("source_id"), line, xml.count("end_line", line), xml.required("covered"));
            }
        });
        return method;
    }

    private static void readDataSet(XmlCursor xml, ReportBuilder report) {
        FilesById files = new FilesById(report);
        List<DotNetMethod> methods = new ArrayList<>();
        String assembly = "";
        String namespace = "";
        String type = "";
        for (String element : xml.descendants()) {
            switch (element) {
                case "ModuleName" -> assembly = assemblyIn(xml.text(), report);
                case "NamespaceName" -> namespace = xml.text();
                case "ClassName" -> type = qualified(namespace, xml.text());
                case "Method" -> methods.add(readMethod(xml, assembly, type, report));
                case "SourceFileNames" -> {
                    Map<String, String> file = xml.childTexts();
                    files.add(file.getOrDefault("SourceFileID", ""), file.getOrDefault("SourceFileName", ""));
                }
                default -> {}
            }
        }
        addAll(methods, files, report);
    }

    private static DotNetMethod readMethod(XmlCursor xml, String assembly, String type, ReportBuilder report) {
        DotNetMethod method = new DotNetMethod(assembly, type, "");
        for (String element : xml.children()) {
            if (element.equals("MethodName")) {
                method = new DotNetMethod(assembly, type, xml.text());
            } else if (element.equals("Lines")) {
                readLines(xml, method, report);
            }
        }
        return method;
    }

    private static void readLines(XmlCursor xml, DotNetMethod method, ReportBuilder report) {
        Map<String, String> range = xml.childTexts();
        String state = range.getOrDefault("Coverage", "");
        report.readRecord(
                method.name(),
                () -> addRange(
                        method,
                        range.getOrDefault("SourceFileID", ""),
                        Numbers.count(range.getOrDefault("LnStart", "")),
                        Numbers.count(range.getOrDefault("LnEnd", "")),
                        state.length() == 1 && "012".contains(state) ? STATES.get(state.charAt(0) - '0') : state));
    }

    /** A range that ran partly is entered as one that ran and one that did not. */
    private static void addRange(DotNetMethod method, String file, long line, long endLine, String spelt) {
        String state = spelt.strip().toLowerCase(Locale.ROOT);
        if (!STATES.contains(state)) {
            throw ReportFaults.expected("a state of coverage", spelt);
        }
        if (!state.equals("no")) {
            method.point(file, line, 0, endLine, 0, 1);
        }
        if (!state.equals("yes")) {
            method.point(file, line, 0, endLine, 0, 0);
        }
    }

    private static String assemblyIn(String file, ReportBuilder report) {
        String assembly = DotNetNames.assembly(file);
        report.noteAlias(new Unit(assembly, "", ""), file);
        return assembly;
    }

    /** The namespace is given apart, so each dot in the type's own name leads into a nested type. */
    private static String qualified(String namespace, String type) {
        String nested = DotNetNames.nested(type);
        return namespace.isEmpty() ? nested : namespace + "." + nested;
    }

    private static void addAll(List<DotNetMethod> methods, FilesById files, ReportBuilder report) {
        methods.forEach(method -> method.addTo(report, id -> files.file(id).withoutHitCounts()));
        report.finishFiles();
    }
}
