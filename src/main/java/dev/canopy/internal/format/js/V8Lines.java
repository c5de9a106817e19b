package dev.canopy.internal.format.js;

import dev.canopy.internal.model.FileCoverageBuilder;
import java.util.Arrays;
import java.util.BitSet;

/** Turns ranges of one text into lines as c8 does: a line has the count of the innermost range that spans it. */
final class V8Lines {
    private final String source;
    private final LineOffsets lines;
    private final long[] hits;
    private final BitSet partly = new BitSet();

    V8Lines(String source) {
        this.source = source;
        lines = LineOffsets.of(source);
        hits = new long[lines.count()];
        Arrays.fill(hits, 1);
    }

    LineOffsets offsets() {
        return lines;
    }

    /** Takes ranges outermost first. */
    void count(int start, int end, long count) {
        if (hits.length == 0) {
            return;
        }
        int first = lines.lineAt(start);
        int last = lines.lineAt(end);
        int firstWhole = start <= lines.start(first) ? first : first + 1;
        int lastWhole = end >= lines.end(last) ? last : last - 1;
        if (firstWhole <= lastWhole) {
            Arrays.fill(hits, firstWhole, lastWhole + 1, count);
        }
    }

    /** Marks the lines at both ends of a range that did not run. */
    void markPartly(int start, int end) {
        if (hits.length > 0) {
            markPartly(lines.lineAt(start), start, end);
            markPartly(lines.lineAt(end), start, end);
        }
    }

    /** A lone brace of a block that did not run is not worth a mark. */
    private void markPartly(int line, int start, int end) {
        int stop = Math.min(end, lines.end(line));
        for (int i = Math.max(start, lines.start(line)); i < stop && !partly.get(line); i++) {
            partly.set(line, Character.isLetterOrDigit(source.charAt(i)));
        }
    }

    void addTo(FileCoverageBuilder file) {
        for (int i = 0; i < hits.length; i++) {
            file.line(i + 1, hits[i], partly.get(i));
        }
    }
}
