package dev.canopy.internal.git;

import dev.canopy.internal.model.LineRange;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What the history says about a project's code. Paths are relative to the root, and lines are those of the files on disk. */
public interface CodeHistory {
    /**
     * @param counts by path, the number of commits that changed each piece of code
     * @param period completes "changed 9 times"; empty if there is no history
     */
    record RangeCommits(Map<String, int[]> counts, String period) {
        public static final RangeCommits UNKNOWN = new RangeCommits(Map.of(), "");

        public int of(String path, int piece) {
            int[] ofFile = counts.get(path);
            return ofFile == null ? 0 : ofFile[piece];
        }
    }

    /**
     * @param since completes "changed", such as "since v1.2"
     * @param lines by path, those that were added or modified
     */
    record RecentLines(String since, Map<String, BitSet> lines) {}

    Churn churn();

    /** Takes for each path its pieces of code, and for each piece the ranges that it lies in. */
    default RangeCommits commitsOf(Map<String, List<List<LineRange>>> ranges) {
        return RangeCommits.UNKNOWN;
    }

    /** Empty if there is nothing to count from, such as a tag. */
    default Optional<RecentLines> recentLines(Set<String> paths) {
        return Optional.empty();
    }
}
