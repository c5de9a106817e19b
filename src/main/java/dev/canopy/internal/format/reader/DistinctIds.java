package dev.canopy.internal.format.reader;

import dev.canopy.internal.model.Probe;
import dev.canopy.internal.model.Span;

/** Keeps apart the probes of one file that a report gives the same identity, by the order in which they come. */
public final class DistinctIds {
    private static final long SPREAD = 0x9E3779B97F4A7C15L;

    private long[] keys = new long[64];
    private int[] counts = new int[64];
    private int size;

    /** The id itself the first time that it comes on this line, and a new one each further time. */
    public long next(int line, long id) {
        if (size * 2 > keys.length) {
            grow();
        }
        long key = id * SPREAD + line;
        int slot = slotOf(key);
        int earlier = counts[slot]++;
        keys[slot] = key;
        size += earlier == 0 ? 1 : 0;
        return id + ((long) earlier << 48);
    }

    private int slotOf(long key) {
        int mask = keys.length - 1;
        int slot = (int) ((key * SPREAD) >>> 36) & mask;
        while (counts[slot] > 0 && keys[slot] != key) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        long[] oldKeys = keys;
        int[] oldCounts = counts;
        keys = new long[oldKeys.length * 4];
        counts = new int[keys.length];
        for (int i = 0; i < oldKeys.length; i++) {
            if (oldCounts[i] > 0) {
                int slot = slotOf(oldKeys[i]);
                keys[slot] = oldKeys[i];
                counts[slot] = oldCounts[i];
            }
        }
    }

    /** An id for what starts at a span's place: it orders the probes of a line from left to right. */
    public static long of(Span span) {
        return Probe.id(span.startColumn(), (span.endLine() - span.startLine()) << 16 ^ span.endColumn());
    }
}
