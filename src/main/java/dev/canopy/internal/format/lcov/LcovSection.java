package dev.canopy.internal.format.lcov;

import dev.canopy.api.Metric;
import dev.canopy.internal.format.cursor.LineCursor;
import dev.canopy.internal.format.input.Numbers;
import dev.canopy.internal.format.input.ReportFaults;
import dev.canopy.internal.format.reader.DistinctIds;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.model.Checksum;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.FileCoverageBuilder;
import dev.canopy.internal.model.Numbering;
import dev.canopy.internal.model.Probe;
import dev.canopy.internal.model.WarningCode;
import java.util.Base64;
import java.util.HexFormat;

/** The records between one {@code SF:} and its {@code end_of_record}. */
final class LcovSection {
    /** LCOV does not name its producer, and each numbers a line's branches in its own way. */
    private static final Numbering NUMBERING = Numbering.positional("lcov");

    static final byte[] END = LineCursor.ascii("end_of_record");

    private static final byte[] LINE = LineCursor.ascii("DA:");
    private static final byte[] BRANCH = LineCursor.ascii("BRDA:");
    private static final byte[] FUNCTION = LineCursor.ascii("FN:");
    private static final byte[] FUNCTION_HITS = LineCursor.ascii("FNDA:");
    private static final int MD5_BYTES = 16;

    private final String path;
    private final LineCursor record;
    private final ReportBuilder report;
    private final FileCoverageBuilder file;
    private final LcovFunctions functions = new LcovFunctions();
    private final DistinctIds branchIds = new DistinctIds();
    private final DistinctIds conditionIds = new DistinctIds();

    private LcovSection(String path, LineCursor record, ReportBuilder report) {
        this.path = path;
        this.record = record;
        this.report = report;
        this.file = ReportBuilder.newFile(path);
    }

    /** Reads from the line after the {@code SF:} record up to and including the end mark. */
    static FileCoverage read(String path, LineCursor line, ReportBuilder report) {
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

    private void readRecord() {
        if (record.take(LINE)) {
            readLine();
        } else if (record.take(BRANCH)) {
            readBranch();
        } else if (record.take(FUNCTION)) {
            int line = lineNumber();
            int endLine = record.numberComesBefore(',') ? lineNumber() : 0;
            functions.declare(record.rest(), line, endLine);
        } else if (record.take(FUNCTION_HITS)) {
            long hits = hits();
            functions.count(record.rest(), hits);
        } else if (!record.take('#')) {
            readRareRecord(record.text(':'));
        }
    }

    private void readRareRecord(String kind) {
        switch (kind) {
            case "LF", "LH", "BRF", "BRH", "FNH", "MCF", "MCH", "MRF", "MRH", "VER", "TN" -> {}
            case "FNF" -> functions.expect(record.hasMore() ? record.number(',') : 0);
            case "FNL" -> functions.locate(record.number(','), lineNumber(), record.hasMore() ? lineNumber() : 0);
            case "FNA" -> functions.alias(record.number(','), hits(), record.rest());
            case "MCDC" -> readCondition();
            case "SF" ->
                throw new Refusal(
                        ErrorCode.BAD_REPORT, "the section of " + path + " is truncated: it has no end_of_record");
            default -> {
                if (!record.hasMore() || !kind.matches("[A-Z]{2,8}")) {
                    throw ReportFaults.expected("an LCOV record", kind);
                }
                report.warn(
                        WarningCode.UNKNOWN_RECORD,
                        "has " + kind + ": records, which Canopy does not know and leaves out.");
            }
        }
    }

    private void readLine() {
        int line = lineNumber();
        long hits = hits();
        if (report.isLine(line)) {
            file.line(line, hits);
            functions.sawLine(line);
            if (record.hasMore()) {
                readChecksum(line, record.rest().strip());
            }
        }
    }

    /** lcov and coverage.py write a line's MD5 in base 64, gcovr in hexadecimal. */
    private void readChecksum(int line, String text) {
        try {
            byte[] digest = text.length() == 2 * MD5_BYTES
                    ? HexFormat.of().parseHex(text)
                    : Base64.getDecoder().decode(text);
            if (digest.length == MD5_BYTES) {
                file.checksum(new Checksum(line, "MD5", HexFormat.of().formatHex(digest)));
            }
        } catch (IllegalArgumentException otherChecksum) {
            // The format allows any text here; one that is no MD5 cannot be checked.
        }
    }

    private void readBranch() {
        int line = lineNumber();
        boolean exception = false;
        boolean unreachable = false;
        while (!record.peekIsDigit()) {
            if (record.take('e')) {
                exception = true;
            } else if (record.take('U')) {
                unreachable = true;
            } else if (!record.take('f')) {
                break;
            }
        }
        int block = (int) record.number(',');
        String label = exception ? "exception" : "";
        int arm;
        if (record.numberComesBefore(',') && record.hasOne(',')) {
            arm = (int) record.number(',');
        } else {
            label = record.textToLast(',').strip();
            arm = (int) Probe.id(label);
        }
        long hits = branchHits();
        if (!unreachable) {
            long id = branchIds.next(line, Probe.id(block, arm));
            file.probe(Metric.BRANCHES, line, NUMBERING, new Probe(id, hits, 1, null, label));
        }
    }

    /** A lone dash marks a branch whose line never ran. */
    private long branchHits() {
        record.skipBlanks();
        if (record.take('-')) {
            return record.hasMore() ? report.gcovHits(-Math.abs(record.number(',')), path) : 0;
        }
        return hits();
    }

    /** {@code MCDC:line,[U]group size,sense,hits,index,expression}: each sense of a condition counts as one. */
    private void readCondition() {
        int line = lineNumber();
        boolean unreachable = record.take('U');
        int groupSize = (int) record.number(',');
        boolean sense = record.text(',').equals("t");
        long hits = hits();
        int index = (int) record.number(',');
        String label = record.rest() + (sense ? " is true" : " is false");
        if (!unreachable) {
            long id = conditionIds.next(line, Probe.id(groupSize, 2 * index + (sense ? 0 : 1)));
            file.probe(Metric.CONDITIONS, line, NUMBERING, new Probe(id, hits, 1, null, label));
        }
    }

    private int lineNumber() {
        return Numbers.line(record.number(','));
    }

    private long hits() {
        return report.gcovHits(record.number(','), path);
    }

    private FileCoverage finish() {
        functions.addTo(file);
        return file.build();
    }
}
