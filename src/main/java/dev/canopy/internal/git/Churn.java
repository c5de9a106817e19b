package dev.canopy.internal.git;

import java.util.Map;

/**
 * How much each file has changed lately.
 *
 * @param files by path relative to the root; empty if the history is not known
 * @param period completes "changed 9 times", such as "in the last year"
 * @param unknownBecause why the history is not known, such as "this is a shallow clone"; else empty
 */
public record Churn(Map<String, Activity> files, String period, String unknownBecause) {
    /** @param lines added and deleted, leaving out the smallest changes */
    public record Activity(int commits, long lines) {
        public static final Activity NONE = new Activity(0, 0);

        Activity plus(Activity other) {
            return new Activity(commits + other.commits, lines + other.lines);
        }
    }

    public static Churn unknown(String because) {
        return new Churn(Map.of(), "", because);
    }

    public boolean isKnown() {
        return unknownBecause.isEmpty();
    }

    public Activity of(String path) {
        return files.getOrDefault(path, Activity.NONE);
    }
}
