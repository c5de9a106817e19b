package dev.canopy.internal.format.lcov;

import dev.canopy.internal.format.cursor.LineCursor;
import dev.canopy.internal.format.input.ReportFaults;
import dev.canopy.internal.format.input.ReportPreview;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.format.reader.TextFormat;
import dev.canopy.internal.model.PathHint;

/** LCOV tracefiles, versions 1 and 2. */
public final class LcovFormat extends TextFormat {
    static final byte[] SOURCE_FILE = LineCursor.ascii("SF:");
    private static final byte[] KNOWN_FILE = LineCursor.ascii("KF:");
    private static final byte[] TEST_NAME = LineCursor.ascii("TN:");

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
        ShardShortcuts shortcuts = report.context().cache().of(ShardShortcuts.class, ShardShortcuts::new);
        while (line.next()) {
            // Files that were joined may have no line end between them, so a record can follow on the same line.
            while (line.hasMore()) {
                if (line.take(SOURCE_FILE) || line.take(KNOWN_FILE)) {
                    readSection(line.rest().strip(), line, shortcuts, report);
                } else if (line.take(TEST_NAME) || line.take('#')) {
                    line.rest();
                } else if (!line.take(LcovSection.END)) {
                    report.leaveOut("", ReportFaults.expected("an SF: record", line.rest()));
                    line.passRecord(0);
                }
                line.skipBlanks();
            }
        }
    }

    private static void readSection(String path, LineCursor line, ShardShortcuts shortcuts, ReportBuilder report) {
        if (path.isEmpty()) {
            report.leaveOut("", ReportFaults.nameless());
            LcovSection.read("a file with no name", line, report);
        } else {
            report.add(shortcuts.readSection(path, line, report), PathHint.PLAIN);
        }
    }
}
