package dev.canopy.internal.format.gcc;

import dev.canopy.internal.format.input.Numbers;
import dev.canopy.internal.format.input.ReportFaults;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.format.symbol.Symbols;
import dev.canopy.internal.model.FileCoverageBuilder;
import dev.canopy.internal.model.FunctionCoverage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The listing of one source file: its lines, with records about functions and branches between them. */
final class GcovListing {
    private static final String SOURCE = "0:Source:";
    private static final String UNITS = "kMGTPEZY";
    private static final List<String> UNUSED_RECORDS = List.of(
            "call ",
            "unconditional ",
            "path",
            "BB ",
            "---",
            "File '",
            "Lines ",
            "No ",
            "Branches ",
            "Taken ",
            "Calls ",
            "Creating ");

    private final String path;
    private final ReportBuilder report;
    private final FileCoverageBuilder file;
    private final List<FunctionCoverage> functions = new ArrayList<>();

    /** Functions that start on the next line. */
    private final Map<String, Long> announced = new LinkedHashMap<>();

    private final ListedDecisions decisions = new ListedDecisions();

    private int line;
    private int highestLine;
    private int branchesOnLine;
    private boolean afterRule;

    GcovListing(String path, ReportBuilder report) {
        this.path = path;
        this.report = report;
        this.file = report.file(path);
    }

    static @Nullable String sourceNamedBy(String text) {
        String rest = text.startsWith("-:") ? text.substring(2).stripLeading() : "";
        return rest.startsWith(SOURCE) ? rest.substring(SOURCE.length()) : null;
    }

    void read(String text) {
        report.readRecord(path, () -> readRecord(text));
    }

    private void readRecord(String text) {
        boolean namesInstantiation = afterRule && text.endsWith(":") && !startsWithCount(text);
        afterRule = text.startsWith("---");
        if (text.startsWith("branch ")) {
            readBranch(text);
        } else if (text.startsWith("function ")) {
            int called = text.lastIndexOf(" called ");
            long hits = count(wordAfter(" called ", text));
            announced.put(text.substring("function".length(), called).strip(), hits);
        } else if (text.startsWith("condition outcomes covered ")) {
            decisions.start(Numbers.fraction(wordAfter(" covered ", text)));
        } else if (text.startsWith("condition ")) {
            decisions.readMissed(text);
        } else if (startsWithCount(text)) {
            readLine(text);
        } else if (!namesInstantiation && UNUSED_RECORDS.stream().noneMatch(text::startsWith)) {
            throw ReportFaults.expected("a line of gcov's output", text);
        }
    }

    private static boolean startsWithCount(String text) {
        return "0123456789#=%$-".indexOf(text.charAt(0)) >= 0 && !text.startsWith("--");
    }

    private void readLine(String text) {
        int first = text.indexOf(':');
        int second = text.indexOf(':', first + 1);
        if (first > 0 && second < 0 && text.contains("-block")) {
            return;
        }
        decisions.moveTo(file, line);
        // If this record is damaged, the branches that follow it must not be given to the line before.
        line = 0;
        if (second < 0) {
            throw ReportFaults.expected("hits, a line number and source", text);
        }
        line = Numbers.line(Numbers.count(text.substring(first + 1, second).strip()));
        branchesOnLine = 0;
        announced.forEach(
                (symbol, hits) -> functions.add(new FunctionCoverage(symbol, Symbols.readable(symbol), line, 0, hits)));
        announced.clear();
        // A template's lines come once with their sums, and then again for each instantiation.
        String hits = text.substring(0, first).strip();
        if (line > highestLine && !hits.equals("-")) {
            file.line(line, count(hits), hits.endsWith("*"));
        }
        highestLine = Math.max(highestLine, line);
    }

    private void readBranch(String text) {
        int position = branchesOnLine++;
        long hits = text.contains("never executed") ? 0 : count(wordAfter(" taken ", text));
        GcovCoverage.addBranch(file, line, position, hits, text.contains("(throw)"));
    }

    private static String wordAfter(String marker, String text) {
        int at = text.lastIndexOf(marker);
        if (at < 0) {
            throw ReportFaults.expected("\"" + marker.strip() + "\"", text);
        }
        int start = at + marker.length();
        int end = text.indexOf(' ', start);
        return text.substring(start, end < 0 ? text.length() : end);
    }

    /** Without -c a branch has a percentage, which says only whether it was taken; -H abbreviates, as in 1.2k. */
    private long count(String text) {
        String number = text.endsWith("*") ? text.substring(0, text.length() - 1) : text;
        if (number.startsWith("##") || number.startsWith("==")) {
            return 0;
        }
        int unit = number.isEmpty() ? -1 : UNITS.indexOf(number.charAt(number.length() - 1));
        if (unit >= 0) {
            number = number.substring(0, number.length() - 1) + "e" + 3 * (unit + 1);
        }
        long count = number.endsWith("%")
                ? Long.signum(Numbers.count(number.substring(0, number.length() - 1)))
                : Numbers.count(number);
        return report.gcovHits(count, path);
    }

    void finish() {
        decisions.moveTo(file, line);
        GcovCoverage.addFunctions(file, functions);
    }
}
