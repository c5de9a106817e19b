package dev.canopy.internal.format.generic;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.format.cursor.XmlCursor;
import dev.canopy.internal.format.input.Numbers;
import dev.canopy.internal.format.input.ReportPreview;
import dev.canopy.internal.format.input.XmlOutline;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.format.reader.XmlFormat;
import dev.canopy.internal.model.FileCoverageBuilder;

/** SonarQube's generic test coverage. */
public final class SonarFormat extends XmlFormat {
    public SonarFormat() {
        super("sonar-generic", 20);
    }

    @Override
    public boolean recognises(ReportPreview preview) {
        XmlOutline xml = preview.xml();
        boolean empty = xml.firstChild().isEmpty() && xml.rootHas("version") && !xml.rootHas("date");
        return xml.root().equals("coverage") && (xml.firstChild().equals("file") || empty);
    }

    @Override
    protected void parse(XmlCursor xml, ReportBuilder report) {
        for (String element : xml.children()) {
            if (element.equals("file")) {
                report.readFile("", () -> readLines(xml, xml.required("path"), report));
            }
        }
    }

    private static void readLines(XmlCursor xml, String path, ReportBuilder report) {
        FileCoverageBuilder file = report.file(path).withoutHitCounts();
        report.readRecords(path, xml.children(), element -> {
            if (element.equals("lineToCover")
                    && !Numbers.isHiddenLine(xml.count("lineNumber"))
                    && report.isLine(xml.line("lineNumber"))) {
                int line = xml.line("lineNumber");
                Counter branches = Numbers.counter(xml.count("coveredBranches", 0), xml.count("branchesToCover", 0));
                file.lineAtLeast(line, Numbers.flag(xml.required("covered")) ? 1 : 0, false)
                        .countAtLeast(Metric.BRANCHES, line, branches);
            }
        });
    }
}
