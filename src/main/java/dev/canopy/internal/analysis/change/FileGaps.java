package dev.canopy.internal.analysis.change;

import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.LineRange;
import dev.canopy.internal.model.LineStatus;
import dev.canopy.internal.model.Lines;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * The changed product code of one file that the tests leave out.
 *
 * @param missed the lines that never ran
 * @param partial the lines that ran in part
 */
public record FileGaps(ChangedFile file, List<LineRange> missed, List<LineRange> partial) {
    /** The files that have any, the most missed first. */
    public static List<FileGaps> allOf(Change change) {
        return change.files().stream()
                .map(file -> new FileGaps(file, linesOf(file, LineStatus.MISSED), linesOf(file, LineStatus.PARTIAL)))
                .filter(gaps -> !gaps.worst().isEmpty())
                .sorted(Comparator.comparingLong((FileGaps gaps) -> -count(gaps.missed()))
                        .thenComparingLong(gaps -> -count(gaps.partial())))
                .toList();
    }

    /** Such as "16 lines never ran, 2 ran in part". */
    public static String summary(List<FileGaps> files) {
        long missed = files.stream().mapToLong(gaps -> count(gaps.missed())).sum();
        long partial = files.stream().mapToLong(gaps -> count(gaps.partial())).sum();
        if (missed == 0) {
            return Text.plural(partial, "line") + " ran in part";
        }
        return Text.plural(missed, "line") + " never ran"
                + (partial == 0 ? "" : ", " + Text.grouped(partial) + " ran in part");
    }

    /** The missed lines, or else those that ran in part. */
    public List<LineRange> worst() {
        return missed.isEmpty() ? partial : missed;
    }

    /** Some of its ranges, each drawn out over the changed later lines that it answers for, so that a reader sees the edit. */
    public List<LineRange> withLaterLines(List<LineRange> ranges) {
        NavigableSet<Integer> changed = new TreeSet<>(file.diff().changedLines());
        Lines coverable = file.file().coverage().lines();
        return ranges.stream()
                .map(range -> {
                    Integer edit = changed.contains(range.last()) ? null : changed.higher(range.last());
                    return edit != null
                                    && coverable.counter(range.last() + 1, edit).isEmpty()
                            ? new LineRange(range.first(), edit)
                            : range;
                })
                .toList();
    }

    private static long count(List<LineRange> ranges) {
        return ranges.stream()
                .mapToLong(range -> range.last() - range.first() + 1L)
                .sum();
    }

    private static List<LineRange> linesOf(ChangedFile file, LineStatus status) {
        FileCoverage changed = file.changed();
        return ChangeAnalyser.runs(IntStream.concat(
                        IntStream.range(0, changed.lines().size()).map(changed.lines()::number),
                        Arrays.stream(changed.branches().lines()))
                .filter(line -> line > 0 && changed.status(line) == status)
                .filter(file.file().facts()::isProductCode)
                .sorted()
                .distinct()
                .toArray());
    }
}
