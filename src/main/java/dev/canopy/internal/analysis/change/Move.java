package dev.canopy.internal.analysis.change;

import dev.canopy.api.Counter;
import dev.canopy.internal.history.LineDetail;
import dev.canopy.internal.model.LineRange;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Why the line coverage differs from the baseline's, line by line.
 *
 * @param added the lines that are new or rewritten, or that the baseline did not measure
 * @param deleted the baseline's lines that are gone or rewritten, as they were covered then
 * @param lost untouched lines that ran then and are missed now
 * @param gained untouched lines that were missed then and run now
 * @param unstable untouched lines that have gone back and forth in the last runs; they are not among the lost or gained
 * @param unstableBefore by today's path, the unstable lines as they were covered in the baseline
 * @param excused by today's path, the lines that were unstable before this run, which alone a gate may leave out
 * @param detail today's lines, with the past that they have taken over
 */
public record Move(
        Counter added,
        Counter deleted,
        List<FileRanges> lost,
        List<FileRanges> gained,
        List<FileRanges> unstable,
        Map<String, Counter> unstableBefore,
        Map<String, Excused> excused,
        LineDetail detail) {

    /** Some lines of one file. */
    public record FileRanges(String path, List<LineRange> ranges, int count) {
        public int[] lines() {
            return ranges.stream()
                    .flatMapToInt(range -> IntStream.rangeClosed(range.first(), range.last()))
                    .toArray();
        }
    }

    /** Some lines of a file, and how the baseline covered them. */
    public record Excused(Set<Integer> lines, Counter before) {}

    public static long count(List<FileRanges> files) {
        return files.stream().mapToLong(FileRanges::count).sum();
    }

    public boolean isEmpty() {
        return added.isEmpty() && deleted.isEmpty() && lost.isEmpty() && gained.isEmpty() && unstable.isEmpty();
    }
}
