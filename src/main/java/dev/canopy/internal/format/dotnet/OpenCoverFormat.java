package dev.canopy.internal.format.dotnet;

import dev.canopy.internal.format.cursor.XmlCursor;
import dev.canopy.internal.format.input.ReportPreview;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.format.reader.XmlFormat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** OpenCover's XML, which Coverlet and AltCover also write. */
public final class OpenCoverFormat extends XmlFormat {
    public OpenCoverFormat() {
        super("opencover", 80);
    }

    @Override
    public boolean recognises(ReportPreview preview) {
        return preview.xml().root().equals("CoverageSession");
    }

    @Override
    protected void parse(XmlCursor xml, ReportBuilder report) {
        // An id holds for the whole session: a file that two modules share may be listed by the first alone.
        FilesById files = new FilesById(report);
        Map<String, String> tests = new HashMap<>();
        List<DotNetMethod> tracked = new ArrayList<>();
        for (String element : xml.descendants()) {
            if (element.equals("Module") && !skipIfUnmeasured(xml, tests)) {
                List<DotNetMethod> methods = readModule(xml, files, tests, report);
                methods.forEach(method -> method.addTo(report, files::file));
                methods.stream().filter(DotNetMethod::namesTests).forEach(tracked::add);
                report.finishFiles();
            }
        }
        // The tests are listed by their own module, which may come last.
        tracked.forEach(method -> method.addTestsTo(files::file, tests));
    }

    private static List<DotNetMethod> readModule(
            XmlCursor xml, FilesById files, Map<String, String> tests, ReportBuilder report) {
        String assembly = "";
        String type = "";
        List<DotNetMethod> methods = new ArrayList<>();
        for (String element : xml.descendants()) {
            switch (element) {
                case "ModuleName" -> assembly = xml.text();
                case "File" -> files.add(xml.attribute("uid"), xml.attribute("fullPath"));
                case "Class" -> skipIfUnmeasured(xml, tests);
                case "TrackedMethod" -> readTest(xml, tests);
                case "FullName" -> type = xml.text();
                case "Method" -> {
                    if (!skipIfUnmeasured(xml, tests)) {
                        methods.add(new OpenCoverMethod(xml, report).read(assembly, type));
                    }
                }
                default -> {}
            }
        }
        return methods;
    }

    private static void readTest(XmlCursor xml, Map<String, String> tests) {
        tests.put(xml.attribute("uid"), DotNetNames.readableSignature(xml.attribute("name")));
    }

    /** Passes an element that the tool did not measure, and says whether it did so. A module of tests is often one. */
    private static boolean skipIfUnmeasured(XmlCursor xml, Map<String, String> tests) {
        if (!xml.has("skippedDueTo")) {
            return false;
        }
        for (String element : xml.descendants()) {
            if (element.equals("TrackedMethod")) {
                readTest(xml, tests);
            }
        }
        return true;
    }
}
