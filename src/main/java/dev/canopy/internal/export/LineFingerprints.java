package dev.canopy.internal.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What code scanning recognises a line by after it has moved. GitHub's upload action works out the same value and warns
 * where ours differs, so this is its recipe: a polynomial over the next hundred characters but spaces and tabs, and a
 * number that tells equal hashes apart.
 */
final class LineFingerprints {
    private static final int WINDOW = 100;
    private static final int BASE = 37;
    private static final char END_OF_FILE = 0xFFFF;

    private final List<String> byLine = new ArrayList<>();

    LineFingerprints(String source) {
        String text = source.replaceAll("\\r\\n?", "\n").replaceAll("[ \t]", "") + END_OF_FILE;
        Map<Long, Integer> seen = new HashMap<>();
        int start = 0;
        do {
            long hash = hash(text, start);
            byLine.add(Long.toHexString(hash) + ":" + seen.merge(hash, 1, Integer::sum));
            start = text.indexOf('\n', start) + 1;
        } while (start > 0);
    }

    private static long hash(String text, int start) {
        long hash = 0;
        for (int i = start; i < start + WINDOW; i++) {
            hash = hash * BASE + (i < text.length() ? text.charAt(i) : 0);
        }
        return hash;
    }

    /** Empty for a line that the source does not have. */
    Optional<String> of(int line) {
        return line <= byLine.size() ? Optional.of(byLine.get(line - 1)) : Optional.empty();
    }
}
