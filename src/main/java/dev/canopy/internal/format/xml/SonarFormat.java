package dev.canopy.internal.format.xml;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.format.Head;
import dev.canopy.internal.format.Numbers;
import dev.canopy.internal.format.Reading;
import dev.canopy.internal.format.XmlOutline;
import dev.canopy.internal.model.FileCoverageBuilder;

/** SonarQube's generic test coverage. */
public final class SonarFormat extends XmlFormat {
    public SonarFormat() {
        super("sonar-generic", 20);
    }

    @Override
    public boolean recognises(Head head) {
        XmlOutline xml = head.xml();
        boolean empty = xml.firstChild().isEmpty() && xml.rootHas("version") && !xml.rootHas("date");
        return xml.root().equals("coverage") && (xml.firstChild().equals("file") || empty);
    }

    @Override
    protected void parse(XmlCursor xml, Reading reading) {
        for (String element : xml.children()) {
            if (element.equals("file")) {
                readLines(xml, reading.file(xml.required("path")).withoutHitCounts(), reading);
                reading.finishFiles();
            }
        }
    }

    private static void readLines(XmlCursor xml, FileCoverageBuilder file, Reading reading) {
        for (String element : xml.children()) {
            if (element.equals("lineToCover") && reading.isLine(xml.line("lineNumber"))) {
                int line = xml.line("lineNumber");
                Counter branches = Numbers.counter(xml.count("coveredBranches", 0), xml.count("branchesToCover", 0));
                file.lineAtLeast(line, Numbers.truth(xml.required("covered")) ? 1 : 0, false)
                        .countAtLeast(Metric.BRANCHES, line, branches);
            }
        }
    }
}
