package dev.canopy.internal.format.lcov;

import dev.canopy.api.CanopyException;
import dev.canopy.internal.format.cursor.LineBuffer;
import dev.canopy.internal.format.cursor.LineCursor;
import dev.canopy.internal.format.reader.ReadContext;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.model.FileCoverage;
import java.io.ByteArrayInputStream;
import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An LCOV section without its hit counts. The shards of one run repeat a section with only other counts, so comparing
 * bytes and picking out the numbers is all that it takes to read one, and the result shares everything but its hits.
 */
final class LcovShape {
    /** The section's bytes, with a gap at each count. */
    private final byte[] text;

    private final int[] gaps;
    private final BitSet mayBeDash;
    private final int lineCount;

    /** The section as read with the number of each gap, from 1, for its count: that shows where each count goes. */
    private final FileCoverage numbered;

    private final long[] lineGaps;
    private final long[] branchGaps;
    private final long[] functionGaps;

    private LcovShape(LcovGaps section, FileCoverage numbered) {
        this.text = section.text();
        this.gaps = section.positions();
        this.mayBeDash = section.ofBranches();
        this.lineCount = section.lineCount();
        this.numbered = numbered;
        this.lineGaps = numbered.lines().hits();
        this.branchGaps = numbered.branches().hits();
        this.functionGaps = numbered.functions().hits();
    }

    /** Empty for a section that is unusual in any way, which leaves it to the reader that explains faults. */
    static Optional<LcovShape> of(String path, byte[] records, ReadContext context) {
        LcovGaps section = new LcovGaps(records);
        if (!section.isPlain()) {
            return Optional.empty();
        }
        ReportBuilder report = new ReportBuilder(path, context);
        FileCoverage numbered;
        try {
            numbered =
                    LcovFormat.readRecords(path, new LineCursor(new ByteArrayInputStream(section.numbered())), report);
        } catch (CanopyException unusual) {
            return Optional.empty();
        }
        LcovShape shape = new LcovShape(section, numbered);
        // With fewer places than counts, some were added together or left out.
        boolean oneToOne =
                filled(shape.lineGaps) + filled(shape.branchGaps) + filled(shape.functionGaps) == section.hitCounts();
        return oneToOne && !report.hasWarnings() ? Optional.of(shape) : Optional.empty();
    }

    private static int filled(long[] gapNumbers) {
        int filled = 0;
        for (long number : gapNumbers) {
            filled += Long.signum(number);
        }
        return filled;
    }

    /** Null, without moving the cursor, if what comes differs in anything but plain counts. */
    @Nullable
    FileCoverage read(LineCursor cursor) {
        LineBuffer.Ahead ahead =
                cursor.ahead(text.length + gaps.length * LineCursor.SAFE_DIGITS + LcovFormat.END.length);
        long[] counts = new long[gaps.length + 1];
        int end = match(ahead.bytes(), ahead.start(), ahead.limit(), counts);
        if (end < 0 || !LineBuffer.startsWith(ahead.bytes(), end, ahead.limit(), LcovFormat.END)) {
            return null;
        }
        cursor.pass(end - ahead.start(), lineCount);
        cursor.next();
        cursor.take(LcovFormat.END);
        return numbered.withHits(pick(counts, lineGaps), pick(counts, branchGaps), pick(counts, functionGaps));
    }

    /** Gives the position after the section, or -1. */
    private int match(byte[] bytes, int start, int limit, long[] counts) {
        byte[] expected = text;
        int at = start;
        int known = 0;
        for (int gap = 0; gap <= gaps.length; gap++) {
            int stop = gap < gaps.length ? gaps[gap] : expected.length;
            if (stop - known > limit - at) {
                return -1;
            }
            for (; known < stop; known++, at++) {
                if (bytes[at] != expected[known]) {
                    return -1;
                }
            }
            if (gap < gaps.length && (at = readCount(bytes, at, limit, counts, gap)) < 0) {
                return -1;
            }
        }
        return at;
    }

    private int readCount(byte[] bytes, int start, int limit, long[] counts, int gap) {
        int stop = Math.min(limit, start + LineCursor.SAFE_DIGITS);
        int at = start;
        long count = 0;
        for (int digit; at < stop && (digit = bytes[at] - '0') >= 0 && digit <= 9; at++) {
            count = count * 10 + digit;
        }
        counts[gap + 1] = count;
        if (at > start) {
            return at;
        }
        return at < limit && bytes[at] == '-' && mayBeDash.get(gap) ? at + 1 : -1;
    }

    private static long[] pick(long[] counts, long[] gapNumbers) {
        long[] hits = new long[gapNumbers.length];
        for (int i = 0; i < hits.length; i++) {
            hits[i] = counts[(int) gapNumbers[i]];
        }
        return hits;
    }
}
