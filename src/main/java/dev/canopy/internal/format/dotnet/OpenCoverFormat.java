package dev.canopy.internal.format.dotnet;

import dev.canopy.internal.format.cursor.XmlCursor;
import dev.canopy.internal.format.input.ReportPreview;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.format.reader.XmlFormat;
import java.util.ArrayList;
import java.util.List;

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
        for (String element : xml.descendants()) {
            if (element.equals("Module")) {
                readModule(xml, files, report);
            }
        }
    }

    private static void readModule(XmlCursor xml, FilesById files, ReportBuilder report) {
        if (skipIfUnmeasured(xml)) {
            return;
        }
        String assembly = "";
        String type = "";
        List<DotNetMethod> methods = new ArrayList<>();
        for (String element : xml.descendants()) {
            switch (element) {
                case "ModuleName" -> assembly = xml.text();
                case "File" -> files.add(xml.attribute("uid"), xml.attribute("fullPath"));
                case "Class" -> skipIfUnmeasured(xml);
                case "FullName" -> type = xml.text();
                case "Method" -> {
                    if (!skipIfUnmeasured(xml)) {
                        methods.add(new OpenCoverMethod(xml, report).read(assembly, type));
                    }
                }
                default -> {}
            }
        }
        methods.forEach(method -> method.addTo(report, files::file));
        report.finishFiles();
    }

    /** Passes an element that the tool did not measure, and says whether it did so. */
    private static boolean skipIfUnmeasured(XmlCursor xml) {
        boolean skipped = xml.has("skippedDueTo");
        if (skipped) {
            xml.skip();
        }
        return skipped;
    }
}
