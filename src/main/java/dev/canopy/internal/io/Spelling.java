package dev.canopy.internal.io;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/** Finds what a mistyped word was meant to be. */
public final class Spelling {
    private Spelling() {}

    public static String nearest(String word, Collection<String> known) {
        String lower = word.toLowerCase(Locale.ROOT);
        return Collections.min(
                known,
                Comparator.comparingInt((String candidate) -> distance(lower, candidate))
                        .thenComparing(Comparator.naturalOrder()));
    }

    /** The fewest letters to add and drop; replacing one counts as both. */
    private static int distance(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j <= to.length(); j++) {
                int above = row[j];
                row[j] = from.charAt(i) == to.charAt(j - 1) ? diagonal : Math.min(above, row[j - 1]) + 1;
                diagonal = above;
            }
        }
        return row[to.length()];
    }
}
