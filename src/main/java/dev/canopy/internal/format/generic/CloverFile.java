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
import java.util.ArrayList;
import java.util.List;

/** Reads one {@code file} element of a Clover report. */
final class CloverFile {
    private static final Numbering NUMBERING = Numbering.positional("clover");

    private final XmlCursor xml;
    private final boolean hasStatements;
    private final ReportBuilder report;
    private final String path;
    private final FileCoverageBuilder file;
    private final List<Unit> classes = new ArrayList<>();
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
        for (String element : xml.descendants()) {
            if (element.equals("class")) {
                classes.add(new Unit("", packageName, xml.attribute("name")));
            } else if (element.equals("line")) {
                report.readRecord(path, this::readLine);
            }
        }
        List<Unit> units = classes.isEmpty() ? List.of(new Unit("", packageName, "")) : classes;
        List<Unit> included = units.stream()
                .filter(unit -> unit.equals(Unit.NONE) || report.includes(unit))
                .toList();
        if (!included.isEmpty()) {
            included.forEach(file::unit);
            report.add(file.build(), PathHint.PLAIN);
        }
    }

    private void readLine() {
        int line = xml.line("num");
        if (!report.isLine(line)) {
            return;
        }
        String type = xml.attribute("type");
        if (type.equals("method")) {
            readMethod(line);
        } else if (type.equals("cond") && !xml.has("count")) {
            long decision = decisionIds.next(line, 0);
            long whenTrue = hits("truecount");
            long whenFalse = hits("falsecount");
            file.probe(Metric.BRANCHES, line, NUMBERING, new Probe(decision, whenTrue, 1, null, "true"));
            file.probe(Metric.BRANCHES, line, NUMBERING, new Probe(decision + 1, whenFalse, 1, null, "false"));
        } else {
            long hits = hits("count");
            file.lineAtLeast(line, hits, false);
            if (hasStatements) {
                file.probe(Metric.STATEMENTS, line, NUMBERING, new Probe(statementIds.next(line, 0), hits));
            }
            if (type.equals("cond")) {
                // Istanbul's two counts are how many of the line's branches were taken and missed.
                long taken = xml.count("truecount", 0);
                file.count(Metric.BRANCHES, line, Numbers.counter(taken, taken + xml.count("falsecount", 0)));
            }
        }
    }

    private void readMethod(int line) {
        String signature = xml.has("signature") ? xml.attribute("signature") : xml.attribute("name");
        int returnType = signature.lastIndexOf(") : ");
        String name = returnType < 0 ? signature : signature.substring(0, returnType + 1);
        int complexity = Numbers.index(Numbers.complexity(xml.attribute("complexity")));
        file.function(
                NUMBERING,
                new FunctionCoverage(keys.next(name), name, line, 0, hits("count"), Counter.EMPTY, complexity, 0));
    }

    private long hits(String attribute) {
        return report.hits(report.count(xml.required(attribute), path), path);
    }
}
