package dev.canopy.internal.git;

import dev.canopy.internal.model.LineRange;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Follows ranges of lines back through the commits, and counts those that changed each. */
final class RangeTracker {
    /** A range is null once the commit that added it has been passed. */
    private static final class TrackedFile {
        private final @Nullable LineRange[] ranges;
        private final int[] counts;

        TrackedFile(List<LineRange> ranges) {
            this.ranges = ranges.toArray(LineRange[]::new);
            this.counts = new int[ranges.size()];
        }
    }

    private final Map<String, int[]> counts = new HashMap<>();

    /** By the path from the repository's top that each file has at the commit that comes next. */
    private final Map<String, TrackedFile> files = new HashMap<>();

    RangeTracker(String folder, Map<String, List<LineRange>> ranges) {
        ranges.forEach((path, ofFile) -> {
            TrackedFile file = new TrackedFile(ofFile);
            files.put(folder + path, file);
            counts.put(path, file.counts);
        });
    }

    Map<String, int[]> counts() {
        return counts;
    }

    /** Edits that are not committed yet move the ranges, but count for nothing. */
    void undo(EditStream.CommitEdits commit) {
        Map<String, TrackedFile> before = new HashMap<>();
        commit.files().forEach((path, edits) -> {
            TrackedFile file = files.remove(path);
            if (file != null) {
                undo(file, edits.lines(), commit.hash().isEmpty() ? 0 : 1);
                before.put(edits.oldPath(), file);
            }
        });
        before.remove("");
        files.putAll(before);
    }

    private static void undo(TrackedFile file, LineEdits edits, int worth) {
        for (int i = 0; i < file.counts.length; i++) {
            LineRange range = file.ranges[i];
            if (range != null) {
                file.counts[i] += edits.touch(range) ? worth : 0;
                file.ranges[i] = edits.before(range);
            }
        }
    }
}
