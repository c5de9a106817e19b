package dev.canopy.internal.format.jvm;

import dev.canopy.api.Metric;
import dev.canopy.internal.format.cursor.XmlCursor;
import dev.canopy.internal.format.input.ReportPreview;
import dev.canopy.internal.format.reader.DistinctIds;
import dev.canopy.internal.format.reader.MethodExtent;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.format.reader.XmlFormat;
import dev.canopy.internal.model.FileCoverageBuilder;
import dev.canopy.internal.model.Numbering;
import dev.canopy.internal.model.Probe;
import dev.canopy.internal.model.Unit;
import java.util.HashMap;
import java.util.Map;

/** scoverage's XML. It lists statements; one that starts an arm of a decision is also a branch. */
public final class ScoverageFormat extends XmlFormat {
    private static final Numbering NUMBERING = Numbering.positional("scoverage");

    public ScoverageFormat() {
        super("scoverage", 70);
    }

    @Override
    public boolean recognises(ReportPreview preview) {
        return preview.xml().root().equals("scoverage");
    }

    @Override
    protected void parse(XmlCursor xml, ReportBuilder report) {
        Map<String, DistinctIds> ids = new HashMap<>();
        String packageName = "";
        for (String element : xml.descendants()) {
            if (element.equals("package")) {
                packageName = xml.attribute("name");
            } else if (element.equals("class")) {
                Unit unit = new Unit("", packageName, xml.attribute("name"));
                if (report.includes(unit)) {
                    readClass(xml, unit, ids, report);
                }
            }
        }
    }

    private static void readClass(XmlCursor xml, Unit unit, Map<String, DistinctIds> ids, ReportBuilder report) {
        String classPath = xml.attribute("filename");
        for (String element : xml.descendants()) {
            if (!element.equals("method")) {
                continue;
            }
            String key = xml.attribute("name");
            MethodExtent extent = new MethodExtent();
            String path = classPath;
            for (String inner : xml.descendants()) {
                if (inner.equals("statement")) {
                    String source = xml.has("source") ? xml.attribute("source") : classPath;
                    DistinctIds idsOfFile = ids.computeIfAbsent(source, _ -> new DistinctIds());
                    report.readRecord(source, () -> readStatement(xml, source, unit, idsOfFile, extent, report));
                    path = source.isBlank() ? path : source;
                }
            }
            if (!extent.isEmpty()) {
                // The name is package/Class/method.
                String name = key.substring(key.indexOf('/') + 1).replaceFirst("/", ".");
                report.file(path).unit(unit).function(NUMBERING, extent.function(key, name, 0, 0));
            }
        }
    }

    private static void readStatement(
            XmlCursor xml, String path, Unit unit, DistinctIds ids, MethodExtent method, ReportBuilder report) {
        if (xml.flag("ignored")) {
            return;
        }
        boolean isBranch = xml.flag("branch");
        int line = xml.line("line");
        long hits = report.hits(xml.count("invocation-count"), path);
        Probe probe = new Probe(ids.next(line, Probe.id((int) xml.count("start", 0), (int) xml.count("end", 0))), hits);
        FileCoverageBuilder file = report.file(path).unit(unit).probe(Metric.STATEMENTS, line, NUMBERING, probe);
        if (isBranch) {
            file.probe(Metric.BRANCHES, line, NUMBERING, probe);
        }
        report.range(file, line, line, hits);
        method.add(line, line, hits);
    }
}
