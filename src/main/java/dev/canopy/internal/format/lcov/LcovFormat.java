package dev.canopy.internal.format.lcov;

import dev.canopy.internal.format.cursor.LineCursor;
import dev.canopy.internal.format.input.ReportFaults;
import dev.canopy.internal.format.input.ReportPreview;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.format.reader.TextFormat;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.PathHint;

/** LCOV tracefiles, versions 1 and 2. */
public final class LcovFormat extends TextFormat {
    private static final byte[] SOURCE_FILE = LineCursor.ascii("SF:");
    private static final byte[] KNOWN_FILE = LineCursor.ascii("KF:");
    private static final byte[] TEST_NAME = LineCursor.ascii("TN:");
    static final byte[] END = LineCursor.ascii("end_of_record");

    public LcovFormat() {
        super("lcov", 50);
    }

    @Override
    public boolean recognises(ReportPreview preview) {
        String first = preview.text()
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .findFirst()
                .orElse("");
        return first.startsWith("TN:") || first.startsWith("SF:");
    }

    @Override
    protected void parse(LineCursor line, ReportBuilder report) {
        LcovShapes shapes = report.context().recall().of(LcovShapes.class, LcovShapes::new);
        IdleSections idle = report.context().recall().of(IdleSections.class, IdleSections::new);
        while (line.next()) {
            // Files that were joined may have no line end between them, so a record can follow on the same line.
            while (line.hasMore()) {
                if (line.take(SOURCE_FILE) || line.take(KNOWN_FILE)) {
                    readSection(line.rest().strip(), line, shapes, idle, report);
                } else if (line.take(TEST_NAME) || line.take('#')) {
                    line.rest();
                } else if (!line.take(END)) {
                    throw line.isCutOff()
                            ? ReportFaults.truncated()
                            : ReportFaults.expected("an SF: record", line.rest());
                }
                line.skipBlanks();
            }
        }
    }

    private static void readSection(
            String path, LineCursor line, LcovShapes shapes, IdleSections idle, ReportBuilder report) {
        FileCoverage file = idle.read(path, line);
        if (file == null) {
            line.mark();
            FileCoverage shaped = shapes.read(path, line, report.context());
            file = shaped != null ? shaped : readRecords(path, line, report);
            // A section that is only recognised would not raise its warnings again.
            boolean kept = !report.hasWarnings() && idle.keep(file, line);
            if (!kept && shaped == null) {
                shapes.countReading(path);
            }
        }
        report.add(file, PathHint.PLAIN);
    }

    static FileCoverage readRecords(String path, LineCursor line, ReportBuilder report) {
        LcovSection section = new LcovSection(path, line, report);
        while (line.next()) {
            if (line.peek() == 'e' && line.take(END)) {
                return section.finish();
            }
            if (line.isCutOff()) {
                break;
            }
            section.readRecord();
        }
        throw ReportFaults.truncated();
    }
}
