package dev.canopy.internal.format.lcov;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;

/** Cuts the counts out of an LCOV section, which runs from the line after its {@code SF:} to its end mark. */
final class LcovGaps {
    /** Records that hold no count, or one that shards share. */
    private static final Set<String> FIXED = Set.of("FN", "FNL", "FNF", "LF", "BRF", "VER");

    private final StringBuilder text = new StringBuilder();
    private final StringBuilder numbered = new StringBuilder();
    private final BitSet ofBranches = new BitSet();
    private int[] positions = new int[64];
    private int gaps;
    private int hitCounts;
    private int lineCount;
    private boolean plain;

    LcovGaps(byte[] records) {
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
            case "DA", "FNA" -> cutAt(record, record.indexOf(',') + 1, true);
            case "FNDA" -> cutAt(record, "FNDA:".length(), true);
            case "BRDA" -> {
                ofBranches.set(gaps);
                cutAt(record, record.lastIndexOf(',') + 1, true);
            }
            case "LH", "BRH", "FNH" -> cutAt(record, kind.length() + 1, false);
            default -> {
                plain &= FIXED.contains(kind);
                text.append(record);
                numbered.append(record);
            }
        }
    }

    private void cutAt(String record, int start, boolean isHitCount) {
        int end = start;
        while (Character.isDigit(record.charAt(end)) || record.charAt(end) == '-') {
            end++;
        }
        plain &= start > 0 && ",\r\n".indexOf(record.charAt(end)) >= 0;
        positions = gaps < positions.length ? positions : Arrays.copyOf(positions, gaps * 2);
        positions[gaps++] = text.length() + start;
        hitCounts += isHitCount ? 1 : 0;
        String before = record.substring(0, start);
        String after = record.substring(end);
        text.append(before).append(after);
        numbered.append(before).append(gaps).append(after);
    }

    /** Whether it has only the usual records, each on a line that ends in LF or CRLF. */
    boolean isPlain() {
        return plain;
    }

    byte[] text() {
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    /** The section and its end mark, with the number of each gap in that gap. */
    byte[] numbered() {
        return (numbered + "end_of_record").getBytes(StandardCharsets.ISO_8859_1);
    }

    int[] positions() {
        return Arrays.copyOf(positions, gaps);
    }

    BitSet ofBranches() {
        return ofBranches;
    }

    /** How many gaps are hit counts; the others are totals, which are not used. */
    int hitCounts() {
        return hitCounts;
    }

    int lineCount() {
        return lineCount;
    }
}
