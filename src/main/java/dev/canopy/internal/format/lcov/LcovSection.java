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
    private final LcovTotals totals = new LcovTotals();
    private final DistinctIds branchIds = new DistinctIds();
    private final DistinctIds conditionIds = new DistinctIds();
    private boolean listsLines;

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
            try {
                section.readRecord();
            } catch (Refusal fault) {
                section.leaveOut(fault);
            }
        }
        throw ReportFaults.truncated();
    }

    /** A report that was cut off may have another joined to it, whose lines must not be taken for this file's. */
    private void leaveOut(Refusal fault) {
        if (record.lineHas(LcovFormat.SOURCE_FILE)) {
            throw new Refusal(
                    ErrorCode.BAD_REPORT, "the section of " + path + " is truncated: it has no end_of_record");
        }
        report.leaveOut(path, fault);
    }

    private void readRecord() {
        if (record.take(LINE)) {
            readLine();
        } else if (record.take(BRANCH)) {
            readBranch();
        } else if (record.take(FUNCTION)) {
            readFunction();
        } else if (record.take(FUNCTION_HITS)) {
            long hits = hits();
            functions.count(record.rest(), hits);
        } else if (!record.take('#')) {
            readRareRecord(record.text(':'));
        }
    }

    private void readRareRecord(String kind) {
        switch (kind) {
            case "LF", "LH", "BRF", "BRH", "FNH", "MCF", "MCH" -> totals.put(kind, record.rest());
            case "MRF", "MRH", "VER", "TN" -> {}
            case "FNF" -> readFunctionsFound(record.rest());
            case "BA" -> readBazelBranch();
            case "FNL" -> functions.locate(record.number(','), lineNumber(), record.hasMore() ? lineNumber() : 0);
            case "FNA" -> functions.alias(record.number(','), hits(), record.rest());
            case "MCDC" -> readCondition();

            default -> {
                if (!record.hasMore() || !kind.matches("[A-Z]{2,8}") || kind.endsWith("SF")) {
                    throw ReportFaults.expected("an LCOV record", kind);
                }
                report.warn(
                        WarningCode.UNKNOWN_RECORD,
                        "has " + kind + ": records, which Canopy does not know and leaves out.");
            }
        }
    }

    private void readFunction() {
        long given = record.number(',');
        // Bazel gives line -1 to a method that was compiled without line numbers.
        int line = given == -1 || Numbers.isHiddenLine(given) ? 0 : Numbers.line(given);
        int endLine = record.numberComesBefore(',') ? lineNumber() : 0;
        functions.declare(record.rest(), line, endLine);
    }

    private void readFunctionsFound(String count) {
        if (!count.isEmpty()) {
            functions.expect(Numbers.count(count));
            totals.put("FNF", count);
        }
    }

    /** Bazel's {@code BA:line,state}, where 0 is never reached, 1 reached and 2 taken. */
    private void readBazelBranch() {
        int line = lineNumber();
        long state = record.number(',');
        file.probe(Metric.BRANCHES, line, NUMBERING, new Probe(branchIds.next(line, 0), state >= 2 ? 1 : 0));
    }

    private void readLine() {
        listsLines = true;
        long given = record.number(',');
        if (Numbers.isHiddenLine(given)) {
            return;
        }
        int line = Numbers.line(given);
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
        long given = record.number(',');
        if (!Numbers.isHiddenLine(given)) {
            readBranchOn(Numbers.line(given));
        }
    }

    private void readBranchOn(int line) {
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
        String expression = "";
        int arm;
        if (record.numberComesBefore(',') && record.hasOne(',')) {
            arm = (int) record.number(',');
        } else {
            expression = record.textToLast(',').strip();
            arm = (int) Probe.id(expression);
        }
        long hits = branchHits();
        if (!unreachable) {
            long id = branchIds.next(line, Probe.id(block, arm));
            String label = exception ? Probe.EXCEPTION : Probe.labelOfCode(expression);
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
        long count = record.peekIsDigit()
                ? record.number(',')
                : report.count(record.text(',').strip(), path);
        return report.gcovHits(count, path);
    }

    private FileCoverage finish() {
        functions.addTo(file);
        try {
            if (!listsLines) {
                totals.addAllTo(file);
            } else if (functions.isEmpty()) {
                totals.addFunctionsTo(file);
            }
        } catch (Refusal fault) {
            report.leaveOut(path, fault);
        }
        return file.build();
    }
}
