package dev.canopy.internal.git;

import dev.canopy.internal.model.LineRange;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Follows ranges of lines back through the commits, and counts those that changed each piece of code. */
final class RangeTracker {
    /** For each piece of code, its ranges. A range is dropped once the commit that added it has been passed. */
    private static final class TrackedFile {
        private final List<List<LineRange>> pieces;
        private final int[] counts;

        TrackedFile(List<List<LineRange>> pieces) {
            this.pieces = new ArrayList<>(pieces);
            this.counts = new int[pieces.size()];
        }
    }

    private final Map<String, int[]> counts = new HashMap<>();

    /** By the path from the repository's top that each file has at the commit that comes next. */
    private final Map<String, TrackedFile> files = new HashMap<>();

    RangeTracker(String folder, Map<String, List<List<LineRange>>> ranges) {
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
            List<LineRange> before = new ArrayList<>(1);
            boolean touched = false;
            for (LineRange range : file.pieces.get(i)) {
                touched |= edits.touch(range);
                Optional.ofNullable(edits.before(range)).ifPresent(before::add);
            }
            file.counts[i] += touched ? worth : 0;
            file.pieces.set(i, before);
        }
    }
}
