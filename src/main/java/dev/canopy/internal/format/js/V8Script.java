package dev.canopy.internal.format.js;

import dev.canopy.internal.format.cursor.JsonValue;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.FileCoverageBuilder;
import dev.canopy.internal.model.FunctionCoverage;
import dev.canopy.internal.model.Numbering;
import dev.canopy.internal.model.WarningCode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the ranges of one script into lines as c8 does: a line has the count of the innermost range that spans it. */
final class V8Script {
    /** A process lists only the functions that it compiled, and offsets hold for as long as the text does. */
    private static final Numbering NUMBERING = Numbering.stable("v8");

    private final String source;
    private final int[] starts;
    private final int[] ends;
    private final long[] hits;
    private final BitSet partly = new BitSet();

    private V8Script(String source) {
        this.source = source;
        String text = source.stripTrailing();
        int count = (int) text.chars().filter(c -> c == '\n').count() + (text.isEmpty() ? 0 : 1);
        starts = new int[count];
        ends = new int[count];
        int start = 0;
        for (int i = 0; i < count; i++) {
            int end = i == count - 1 ? text.length() : text.indexOf('\n', start);
            starts[i] = start;
            ends[i] = end > start && text.charAt(end - 1) == '\r' ? end - 1 : end;
            start = end + 1;
        }
        hits = new long[count];
        Arrays.fill(hits, 1);
    }

    static void add(String url, String source, List<JsonValue> functions, ReportBuilder report) {
        String measured = asMeasured(source, functions);
        if (measured == null) {
            report.warn(
                    WarningCode.V8_SOURCE_CHANGED,
                    "measured another text than the source has now, first for " + url
                            + ".\n"
                            + "  Such scripts are left out. Run the tests again; for code compiled as it loads, use"
                            + " c8.");
        } else {
            new V8Script(measured).addTo(report.file(url), functions, url, report);
        }
    }

    /** The source as V8 saw it, whose length the top level's range gives; a checkout may have other line ends. */
    private static @Nullable String asMeasured(String source, List<JsonValue> functions) {
        JsonValue top = functions.isEmpty() ? JsonValue.NULL : functions.get(0);
        JsonValue range = top.get("ranges").at(0);
        if (range.isNull()
                || !top.get("functionName").text().isEmpty()
                || range.get("startOffset").count() != 0) {
            return source;
        }
        String bare = source.startsWith("\uFEFF") ? source.substring(1) : source;
        String unix = Text.normalise(source);
        return Stream.of(source, bare, unix, unix.replace("\n", "\r\n"))
                .filter(text -> text.length() == range.get("endOffset").count())
                .findFirst()
                .orElse(null);
    }

    private void addTo(FileCoverageBuilder file, List<JsonValue> functions, String url, ReportBuilder report) {
        // Functions come outermost first, and so do the ranges of each.
        for (JsonValue function : functions) {
            List<JsonValue> ranges = function.get("ranges").items();
            for (int i = 0; i < ranges.size() && hits.length > 0; i++) {
                int start = ranges.get(i).required("startOffset").index();
                int end = Math.max(start, ranges.get(i).required("endOffset").index());
                long count = report.hits(ranges.get(i).required("count").count(), url);
                mark(start, end, count);
                String name = function.get("functionName").text();
                if (i == 0 && !name.isEmpty()) {
                    String key = start + "-" + end + " " + name;
                    file.function(
                            NUMBERING, new FunctionCoverage(key, name, lineAt(start) + 1, lineAt(end) + 1, count));
                }
            }
        }
        for (int i = 0; i < hits.length; i++) {
            file.line(i + 1, hits[i], partly.get(i));
        }
    }

    private void mark(int start, int end, long count) {
        int first = lineAt(start);
        int last = lineAt(end);
        int firstWhole = start <= starts[first] ? first : first + 1;
        int lastWhole = end >= ends[last] ? last : last - 1;
        if (firstWhole <= lastWhole) {
            Arrays.fill(hits, firstWhole, lastWhole + 1, count);
        }
        if (count == 0) {
            markPartly(first, start, end);
            markPartly(last, start, end);
        }
    }

    /** A lone brace of a block that did not run is not worth a mark. */
    private void markPartly(int line, int start, int end) {
        int stop = Math.min(end, ends[line]);
        for (int i = Math.max(start, starts[line]); i < stop && !partly.get(line); i++) {
            partly.set(line, Character.isLetterOrDigit(source.charAt(i)));
        }
    }

    private int lineAt(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found : -found - 2;
    }
}
