package dev.canopy.internal.format.lcov;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;

/** Cuts the counts out of an LCOV section, which runs from the line after its {@code SF:} to its end mark. */
final class SectionCutter {
    /** Records that hold no count, or one that shards share. */
    private static final Set<String> FIXED = Set.of("FN", "FNL", "FNF", "LF", "BRF", "VER");

    private final StringBuilder text = new StringBuilder();

    private final BitSet branchGaps = new BitSet();
    private int[] gaps = new int[64];
    private int gapCount;

    private int lineCount;
    private boolean plain;

    SectionCutter(byte[] records) {
        // In this encoding a character is a byte, whatever the names are written in.
        String section = new String(records, StandardCharsets.ISO_8859_1);
        plain = !section.isEmpty();
        int start = 0;
        for (int end; plain && (end = section.indexOf('\n', start) + 1) > 0; start = end) {
            cut(section.substring(start, end));
            lineCount++;
        }
        plain &= start == section.length();
    }

    private void cut(String record) {
        String kind = record.substring(0, Math.max(0, record.indexOf(':')));
        int carriageReturn = record.indexOf('\r');
        plain = carriageReturn < 0 || carriageReturn == record.length() - 2;
        switch (kind) {
            case "DA", "FNA" -> cutAt(record, record.indexOf(',') + 1);
            case "FNDA" -> cutAt(record, "FNDA:".length());
            case "BRDA" -> {
                branchGaps.set(gapCount);
                cutAt(record, record.lastIndexOf(',') + 1);
            }
            case "LH", "BRH", "FNH" -> cutAt(record, kind.length() + 1);
            default -> {
                plain &= FIXED.contains(kind);
                text.append(record);
            }
        }
    }

    private void cutAt(String record, int start) {
        int end = start;
        while (Character.isDigit(record.charAt(end)) || record.charAt(end) == '-') {
            end++;
        }
        plain &= start > 0 && ",\r\n".indexOf(record.charAt(end)) >= 0;
        if (gapCount == gaps.length) {
            gaps = Arrays.copyOf(gaps, gapCount * 2);
        }
        gaps[gapCount++] = text.length() + start;
        text.append(record, 0, start).append(record, end, record.length());
    }

    /** Whether it has only the usual records, each on a line that ends in LF or CRLF. */
    boolean isPlain() {
        return plain;
    }

    byte[] text() {
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    int[] gaps() {
        return Arrays.copyOf(gaps, gapCount);
    }

    BitSet branchGaps() {
        return branchGaps;
    }

    int lineCount() {
        return lineCount;
    }
}
