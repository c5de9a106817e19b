package dev.canopy.internal.site.listing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.canopy.internal.analysis.AnalysedFunction;
import dev.canopy.internal.git.Hunk;
import dev.canopy.internal.io.SourceText;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.LineStatus;
import dev.canopy.internal.site.html.HtmlBuffer;
import dev.canopy.internal.site.listing.Remarks.Remark;
import dev.canopy.internal.syntax.SourceAnalysis;
import dev.canopy.internal.syntax.lex.Highlights;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes a file's lines as list items. The browser numbers them and the stylesheet draws the gutter, so a line costs
 * few bytes and copying takes only the code. docs/templates.md lists the classes.
 */
public final class Listing {
    /** Lines come in lists of this many, so that a browser need not lay out those that are off the screen. */
    private static final int CHUNK = 200;

    private static final long MOST_EXACT_HITS = 9999;
    private static final String MAGNITUDES = "kMGTPE";

    private final Remarks remarks;
    private final FileCoverage coverage;
    private final HighlightedSource source;
    private final BitSet coverable = new BitSet();

    /** The text is empty if there is no source to show. */
    public Listing(Remarks remarks, SourceText text, Highlights highlights) {
        this.remarks = remarks;
        this.coverage = remarks.coverage();
        this.source = new HighlightedSource(
                text,
                highlights.fit(text)
                        ? highlights
                        : SourceAnalysis.ofFile(coverage.path(), text).highlights());
        for (int i = 0; i < coverage.lines().size(); i++) {
            coverable.set(coverage.lines().number(i));
        }
    }

    public int lineCount() {
        return source.lineCount();
    }

    /** Every line of the source, and then each line beyond it that the reports know, without text. */
    public void writeFile(HtmlBuffer out, String idPrefix, List<AnalysedFunction> functions) {
        out.reserve(source.length() * 2);
        byte[] item = ("<li id=" + idPrefix + "L").getBytes(UTF_8);
        BitSet marked = remarks.markedLines();
        marked.or(coverable);
        for (int first = 1; first <= source.lineCount(); first += CHUNK) {
            out.raw("<ol start=").number(first).raw('>');
            writeLines(out, item, marked, first, Math.min(first + CHUNK - 1, source.lineCount()));
            out.raw("</ol>");
        }
        writeWithoutText(out, item, functions);
    }

    private void writeLines(HtmlBuffer out, byte[] item, BitSet marked, int first, int last) {
        int nextMarked = marked.nextSetBit(first);
        for (int line = first; line <= last; line++) {
            out.raw(item).number(line);
            if (line == nextMarked) {
                finishTag(out, line);
                source.write(out, line, remarks.missedParts(line));
                writeRemarks(out, line);
                nextMarked = marked.nextSetBit(line + 1);
            } else {
                source.write(out.raw('>'), line, Remarks.NO_SPANS);
                out.raw('\n');
            }
        }
    }

    private void writeWithoutText(HtmlBuffer out, byte[] item, List<AnalysedFunction> functions) {
        BitSet known = remarks.lines();
        Map<Integer, String> names = new HashMap<>();
        for (AnalysedFunction function : functions) {
            if (function.line() > source.lineCount()) {
                known.set(function.line());
                names.putIfAbsent(function.line(), function.name());
            }
        }
        known.or(coverable);
        coverage.mutants().forEach(mutant -> known.set(mutant.line()));
        int written = 0;
        for (int line = known.nextSetBit(source.lineCount() + 1); line > 0; line = known.nextSetBit(line + 1)) {
            if (written++ % CHUNK == 0) {
                out.raw(written > 1 ? "</ol><ol class=bare>" : "<ol class=bare>");
            }
            finishTag(out.raw(item).number(line).raw(" value=").number(line), line);
            out.text(names.getOrDefault(line, ""));
            writeRemarks(out, line);
        }
        out.raw(written > 0 ? "</ol>" : "");
    }

    /** The hunks of a change to this file, in order. */
    public void writeHunks(HtmlBuffer out, List<Hunk> hunks) {
        for (Hunk hunk : hunks) {
            out.raw("<ol class=hunk>");
            for (Hunk.DiffLine line : hunk.lines()) {
                if (line.kind() == Hunk.LineKind.REMOVED) {
                    out.raw("<li class=removed><del>").text(line.text()).raw("</del>\n");
                    continue;
                }
                finishTag(out.raw("<li value=").number(line.newNumber()), line.newNumber());
                if (source.has(line.newNumber(), line.text())) {
                    source.write(out, line.newNumber(), remarks.missedParts(line.newNumber()));
                } else {
                    out.text(line.text());
                }
                writeRemarks(out, line.newNumber());
            }
            out.raw("</ol>");
        }
    }

    private void finishTag(HtmlBuffer out, int line) {
        int index = coverable.get(line) ? coverage.lines().indexOf(line) : -1;
        String status = classOf(statusOf(line, index));
        String classes = remarks.isIgnored(line) ? "x" : status;
        if (remarks.isChanged(line)) {
            out.raw(" class=\"").raw(classes).raw(" n\"");
        } else if (!classes.isEmpty()) {
            out.raw(" class=").raw(classes);
        }
        long hits = index < 0 || !coverage.lines().hitsAreCounts()
                ? 0
                : coverage.lines().hits(index);
        if (hits > MOST_EXACT_HITS) {
            out.raw(" title=\"").raw(Text.plural(hits, "hit")).raw("\" data-h=").raw(abbreviated(hits));
        } else if (hits > 0) {
            out.raw(" data-h=").number((int) hits);
        }
        out.raw('>');
    }

    /** The index is the line's among the coverable ones, and negative for any other. */
    private LineStatus statusOf(int line, int index) {
        if (index >= 0) {
            return coverage.statusAt(index);
        }
        return remarks.at(line).isEmpty() ? LineStatus.NOT_COVERABLE : coverage.status(line);
    }

    private static String classOf(LineStatus status) {
        return switch (status) {
            case COVERED -> "c";
            case PARTIAL -> "p";
            case MISSED -> "m";
            case NOT_COVERABLE -> "";
        };
    }

    /** Such as 12k or 3.4M, rounded down. */
    private static String abbreviated(long hits) {
        long tenths = hits / 100;
        int magnitude = 0;
        for (; tenths >= 10_000; tenths /= 1000) {
            magnitude++;
        }
        return tenths / 10 + (tenths < 100 ? "." + tenths % 10 : "") + MAGNITUDES.charAt(magnitude);
    }

    /** The line end that follows keeps an empty line in copied text. */
    private void writeRemarks(HtmlBuffer out, int line) {
        List<Remark> all = remarks.at(line);
        for (int i = 0; i < all.size(); i++) {
            Remark remark = all.get(i);
            String attributes = switch (remark.style()) {
                case PLAIN -> ">";
                case GAP -> " class=gap>";
                case RUNNER -> " class=by>";
            };
            if (remark.details().isEmpty()) {
                out.raw("<small").raw(attributes).text(remark.text()).raw("</small>");
            } else {
                out.raw("<details")
                        .raw(attributes)
                        .raw("<summary>")
                        .text(remark.text())
                        .raw("</summary>");
                out.text(String.join("\n", remark.details())).raw("</details>");
            }
        }
        out.raw('\n');
    }
}
