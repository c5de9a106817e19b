package dev.canopy.internal.format.lcov;

import dev.canopy.api.CanopyException;
import dev.canopy.internal.format.cursor.LineBuffer;
import dev.canopy.internal.format.cursor.LineCursor;
import dev.canopy.internal.format.input.Numbers;
import dev.canopy.internal.format.reader.DeferredCoverage;
import dev.canopy.internal.format.reader.ReadContext;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.Hits;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An LCOV section with a gap in place of each count. Shards that ran the same file differ only in those counts, so they
 * are picked out and added up, and the section is parsed once, with the sums in its gaps.
 */
final class SectionTemplate {
    private final byte[] text;

    /** The offset of each gap in the text. */
    private final int[] gaps;

    private final BitSet mayBeDash;
    private final int lineCount;
    private final FileCoverage outline;
    private final ReadContext context;

    private SectionTemplate(SectionCutter section, FileCoverage outline, ReadContext context) {
        this.text = section.text();
        this.gaps = section.gaps();
        this.mayBeDash = section.branchGaps();
        this.lineCount = section.lineCount();
        this.outline = outline;
        this.context = context;
    }

    /** Empty for a section that is unusual in any way, which leaves it to the reader that explains faults. */
    static Optional<SectionTemplate> of(String path, byte[] records, ReadContext context) {
        SectionCutter section = new SectionCutter(records);
        if (!section.isPlain()) {
            return Optional.empty();
        }
        ReportBuilder report = new ReportBuilder(path, context);
        try {
            FileCoverage outline = parse(path, records, records.length, report);
            return report.hasWarnings() || LcovTotals.countIn(outline)
                    ? Optional.empty()
                    : Optional.of(new SectionTemplate(section, outline, context));
        } catch (CanopyException unusual) {
            return Optional.empty();
        }
    }

    private static FileCoverage parse(String path, byte[] records, int length, ReportBuilder report) {
        byte[] section = Arrays.copyOf(records, length + LcovSection.END.length);
        System.arraycopy(LcovSection.END, 0, section, length, LcovSection.END.length);
        LineCursor cursor = new LineCursor(section);
        report.follow(cursor);
        return LcovSection.read(path, cursor, report);
    }

    /** Null, without moving the cursor, if what comes differs in anything but plain counts. */
    @Nullable
    DeferredCoverage read(LineCursor cursor) {
        LineBuffer.Lookahead ahead =
                cursor.ahead(text.length + gaps.length * Numbers.SAFE_DIGITS + LcovSection.END.length);
        long[] counts = new long[gaps.length];
        int end = match(ahead.bytes(), ahead.start(), ahead.limit(), counts);
        if (end < 0 || !LineBuffer.startsWith(ahead.bytes(), end, ahead.limit(), LcovSection.END)) {
            return null;
        }
        cursor.pass(end - ahead.start(), lineCount);
        cursor.next();
        cursor.take(LcovSection.END);
        return new GapCounts(this, counts);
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
        int stop = Math.min(limit, start + Numbers.SAFE_DIGITS);
        int at = start;
        long count = 0;
        for (int digit; at < stop && (digit = bytes[at] - '0') >= 0 && digit <= 9; at++) {
            count = count * 10 + digit;
        }
        counts[gap] = count;
        if (at > start) {
            return at;
        }
        return at < limit && bytes[at] == '-' && mayBeDash.get(gap) ? at + 1 : -1;
    }

    private FileCoverage fill(long[] counts) {
        ByteBuffer records = ByteBuffer.allocate(text.length + gaps.length * (Numbers.SAFE_DIGITS + 1));
        int copied = 0;
        for (int gap = 0; gap < gaps.length; gap++) {
            records.put(text, copied, gaps[gap] - copied).put(LineCursor.ascii(Long.toString(counts[gap])));
            copied = gaps[gap];
        }
        records.put(text, copied, text.length - copied);
        return parse(outline.path(), records.array(), records.position(), new ReportBuilder(outline.path(), context));
    }

    /** What stood in the gaps of one section, or the sums of several. */
    @SuppressWarnings("ArrayRecordComponent")
    private record GapCounts(SectionTemplate template, long[] counts) implements DeferredCoverage {
        @Override
        public FileCoverage outline() {
            return template.outline;
        }

        @Override
        public @Nullable DeferredCoverage plus(DeferredCoverage other) {
            return other instanceof GapCounts more && more.template.equals(template)
                    ? new GapCounts(template, Hits.add(counts, more.counts))
                    : null;
        }

        @Override
        public FileCoverage build() {
            return template.fill(counts);
        }
    }
}
