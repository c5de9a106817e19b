package dev.canopy.internal.site.chart;

import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.LineStatus;
import dev.canopy.internal.model.Lines;
import dev.canopy.internal.model.Mutant;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Where a file's gaps are, as SVG paths in a box 1 wide and 500 high. */
public record GapStrip(String missed, String partial) {
    private static final int HEIGHT = 500;

    /** Null if the file, of so many lines, has no gap. */
    public static @Nullable GapStrip of(FileCoverage coverage, int length) {
        Lines lines = coverage.lines();
        int last = Math.max(length, lines.last());
        BitSet missed = new BitSet();
        BitSet partial = new BitSet();
        for (int i = 0; i < lines.size(); i++) {
            LineStatus status = coverage.statusAt(i);
            if (status != LineStatus.COVERED) {
                mark(status == LineStatus.MISSED ? missed : partial, lines.number(i), last);
            }
        }
        for (Mutant mutant : coverage.mutants()) {
            if (mutant.outcome() != Mutant.Fate.DETECTED) {
                mark(partial, mutant.line(), last);
            }
        }
        return missed.isEmpty() && partial.isEmpty() ? null : new GapStrip(path(missed), path(partial));
    }

    private static void mark(BitSet rows, long line, int last) {
        int top = (int) Math.min(HEIGHT - 2, (line - 1) * HEIGHT / last);
        rows.set(top, (int) Math.min(HEIGHT, Math.max(top + 2, line * HEIGHT / last)));
    }

    private static String path(BitSet rows) {
        StringBuilder path = new StringBuilder();
        for (int top = rows.nextSetBit(0); top >= 0; top = rows.nextSetBit(rows.nextClearBit(top))) {
            path.append("M0 ").append(top).append('V').append(rows.nextClearBit(top));
        }
        return path.toString();
    }
}
