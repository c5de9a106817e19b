package dev.canopy.internal.export;

import dev.canopy.api.Counter;
import dev.canopy.internal.format.Formats;
import dev.canopy.internal.format.reader.DistinctKeys;
import dev.canopy.internal.model.Lines;
import dev.canopy.internal.text.Escape;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** LCOV, with only the records that both lcov 1 and lcov 2 read. */
final class LcovExport {
    private static final String TEST_NAME = "TN:" + Formats.EXPORT_MARK + "\n";

    private LcovExport() {}

    static void write(ExportSource source, Writer out) throws IOException {
        List<ListedFile> files = ListedFile.all(source);
        if (files.isEmpty()) {
            out.write(TEST_NAME);
        }
        for (ListedFile file : files) {
            StringBuilder text = new StringBuilder(TEST_NAME + "SF:" + Escape.terminal(file.path()) + "\n");
            appendFunctions(file, text);
            appendBranches(file, text);
            Lines lines = file.lines();
            for (int i = 0; i < lines.size(); i++) {
                text.append("DA:")
                        .append(lines.number(i))
                        .append(',')
                        .append(lines.hits(i))
                        .append('\n');
            }
            appendTotals("L", file.counters().lines(), text);
            out.append(text.append("end_of_record\n"));
        }
    }

    private static void appendFunctions(ListedFile file, StringBuilder text) {
        StringBuilder counts = new StringBuilder();
        DistinctKeys names = new DistinctKeys();
        for (ListedMethod function : file.methods()) {
            // lcov joins the two records by name, and version 1 cuts a name at its first comma.
            String name = names.next(Escape.terminal(function.name())
                    .replace(", ", ",")
                    .replace(",", "; ")
                    .strip());
            text.append("FN:")
                    .append(file.lineOf(function))
                    .append(',')
                    .append(name)
                    .append('\n');
            counts.append("FNDA:")
                    .append(function.hits())
                    .append(',')
                    .append(name)
                    .append('\n');
        }
        appendTotals("FN", file.counters().functions(), text.append(counts));
    }

    private static void appendBranches(ListedFile file, StringBuilder text) {
        Lines lines = file.lines();
        for (int i = 0; i < lines.size(); i++) {
            long[] hits = file.branchHits(i);
            for (int arm = 0; arm < hits.length; arm++) {
                text.append("BRDA:")
                        .append(lines.number(i))
                        .append(",0,")
                        .append(arm)
                        .append(',');
                text.append(hits[arm] == 0 && lines.hits(i) == 0 ? "-" : Long.toString(hits[arm]))
                        .append('\n');
            }
        }
        appendTotals("BR", file.counters().branches(), text);
    }

    private static void appendTotals(String prefix, Counter counter, StringBuilder text) {
        if (!counter.isEmpty()) {
            text.append(prefix + "F:" + counter.total() + "\n" + prefix + "H:" + counter.covered() + "\n");
        }
    }
}
