package dev.canopy.internal.format.generic;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.format.cursor.XmlCursor;
import dev.canopy.internal.format.input.Numbers;
import dev.canopy.internal.format.reader.DistinctIds;
import dev.canopy.internal.format.reader.DistinctKeys;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.model.FileCoverageBuilder;
import dev.canopy.internal.model.FunctionCoverage;
import dev.canopy.internal.model.Numbering;
import dev.canopy.internal.model.PathHint;
import dev.canopy.internal.model.Probe;
import dev.canopy.internal.model.Unit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads one {@code file} element of a Clover report. */
final class CloverFile {
    private static final Numbering NUMBERING = Numbering.positional("clover");

    private final XmlCursor xml;
    private final boolean hasStatements;
    private final ReportBuilder report;
    private final String path;
    private final FileCoverageBuilder file;

    private final Map<Unit, Boolean> included = new HashMap<>();
    private final DistinctIds statementIds = new DistinctIds();
    private final DistinctIds decisionIds = new DistinctIds();
    private final DistinctKeys keys = new DistinctKeys();

    CloverFile(XmlCursor xml, boolean hasStatements, ReportBuilder report) {
        this.xml = xml;
        this.hasStatements = hasStatements;
        this.report = report;
        this.path = xml.has("path") ? xml.attribute("path") : xml.required("name");
        this.file = ReportBuilder.newFile(path);
    }

    void read(String packageName) {
        CloverClasses classes = new CloverClasses(packageName);
        for (String element : xml.descendants()) {
            if (element.equals("class")) {
                report.readRecord(path, () -> classes.read(xml));
            } else if (element.equals("line")) {
                // Only Canopy's export says whose a line is.
                Unit owner = xml.has("class")
                        ? new Unit("", packageName, xml.attribute("class"))
                        : classes.ownerOf(xml.attribute("type").equals("method"));
                if (includes(owner)) {
                    report.readRecord(path, () -> readLine(file.unit(owner)));
                }
            }
        }
        List<Unit> units = classes.units().stream().filter(this::includes).toList();
        if (!units.isEmpty()) {
            units.forEach(file::unit);
            report.add(file.build(), PathHint.PLAIN);
        }
    }

    private boolean includes(Unit unit) {
        return unit.equals(Unit.NONE) || included.computeIfAbsent(unit, report::includes);
    }

    private void readLine(FileCoverageBuilder code) {
        int line = xml.line("num");
        if (!report.isLine(line)) {
            return;
        }
        String type = xml.attribute("type");
        if (type.equals("method")) {
            readMethod(line, code);
        } else if (type.equals("cond") && !xml.has("count")) {
            long decision = decisionIds.next(line, 0);
            long whenTrue = hits("truecount");
            long whenFalse = hits("falsecount");
            code.probe(Metric.BRANCHES, line, NUMBERING, new Probe(decision, whenTrue, 1, null, "true"));
            code.probe(Metric.BRANCHES, line, NUMBERING, new Probe(decision + 1, whenFalse, 1, null, "false"));
        } else {
            long hits = hits("count");
            code.lineAtLeast(line, hits, false);
            if (hasStatements) {
                code.probe(Metric.STATEMENTS, line, NUMBERING, new Probe(statementIds.next(line, 0), hits));
            }
            if (type.equals("cond")) {
                // Istanbul's two counts are how many of the line's branches were taken and missed.
                long taken = xml.count("truecount", 0);
                code.count(Metric.BRANCHES, line, Numbers.counter(taken, taken + xml.count("falsecount", 0)));
            }
        }
    }

    private void readMethod(int line, FileCoverageBuilder code) {
        String signature = xml.has("signature") ? xml.attribute("signature") : xml.attribute("name");
        int returnType = signature.lastIndexOf(") : ");
        String name = returnType < 0 ? signature : signature.substring(0, returnType + 1);
        int complexity = Numbers.index(Numbers.complexity(xml.attribute("complexity")));
        code.function(
                NUMBERING,
                new FunctionCoverage(keys.next(name), name, line, 0, hits("count"), Counter.EMPTY, complexity, 0));
    }

    private long hits(String attribute) {
        return report.hits(report.count(xml.required(attribute), path), path);
    }
}
