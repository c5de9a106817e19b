package dev.canopy.internal.model;

/** Arithmetic on hit counts, which saturate instead of wrapping. */
public final class Hits {
    private Hits() {}

    /** Adds two arrays of one length, item by item. */
    public static long[] add(long[] first, long[] second) {
        long[] sums = new long[first.length];
        for (int i = 0; i < sums.length; i++) {
            sums[i] = add(first[i], second[i]);
        }
        return sums;
    }

    /** Adds two counts that are not negative. */
    public static long add(long first, long second) {
        long sum = first + second;
        return sum < 0 ? Long.MAX_VALUE : sum;
    }
}
