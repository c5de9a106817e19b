package dev.canopy.internal.analysis.change;

import dev.canopy.api.Counter;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.analysis.change.Move.FileRanges;
import dev.canopy.internal.git.FileDiff;
import dev.canopy.internal.history.LineDetail;
import dev.canopy.internal.history.LineDetail.FileLines;
import dev.canopy.internal.io.Lazy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Follows each line of the baseline to where it is now. */
public final class MoveAnalyser {
    private final List<FileRanges> lost = new ArrayList<>();
    private final List<FileRanges> gained = new ArrayList<>();
    private final List<FileRanges> unstable = new ArrayList<>();
    private final Map<String, Counter> unstableBefore = new HashMap<>();
    private final Map<String, Move.Excused> excused = new HashMap<>();
    private Counter keptBefore = Counter.EMPTY;
    private Counter keptNow = Counter.EMPTY;

    private MoveAnalyser() {}

    /** Today's lines, with no past. */
    public static LineDetail detailOf(Project project) {
        Map<String, FileLines> files = new TreeMap<>();
        project.files()
                .forEach(file -> files.put(
                        file.path(),
                        FileLines.of(
                                file.facts().textChecksum(), file.coverage().lines())));
        return new LineDetail(files);
    }

    /** The diffs lead from the baseline's text to today's. They are asked for only if some text differs. */
    public static Move of(Project project, LineDetail before, Supplier<List<FileDiff>> diffs) {
        Lazy<Map<String, FileDiff>> diffByPath = new Lazy<>(() ->
                diffs.get().stream().collect(Collectors.toMap(FileDiff::path, diff -> diff, (first, second) -> first)));
        MoveAnalyser analyser = new MoveAnalyser();
        LineDetail today = detailOf(project);
        today.files().forEach((path, now) -> {
            FileLines samePath = before.files().get(path);
            if (samePath != null && samePath.text() == now.text() && now.text() != FileLines.UNKNOWN_TEXT) {
                analyser.follow(path, samePath, now, IntUnaryOperator.identity());
                return;
            }
            FileDiff diff = diffByPath.get().get(path);
            FileLines then = diff == null ? samePath : before.files().get(diff.oldPath());
            // If no diff explains another text or other coverable lines, the old line numbers cannot be trusted.
            if (then != null && (diff != null || (then.text() == FileLines.UNKNOWN_TEXT && then.hasSameNumbers(now)))) {
                analyser.follow(path, then, now, diff == null ? IntUnaryOperator.identity() : diff.oldToNew());
            }
        });
        return new Move(
                minus(count(today), analyser.keptNow),
                minus(count(before), analyser.keptBefore),
                analyser.lost,
                analyser.gained,
                analyser.unstable,
                analyser.unstableBefore,
                analyser.excused,
                today);
    }

    private void follow(String path, FileLines then, FileLines now, IntUnaryOperator oldToNew) {
        BitSet keptLines = new BitSet();
        BitSet ranThen = new BitSet();
        BitSet unstableThen = new BitSet();
        for (int old = 0; old < then.size(); old++) {
            int index = now.indexOf(oldToNew.applyAsInt(then.number(old)));
            if (index >= 0) {
                now.follow(index, then, old);
                keptLines.set(index);
                ranThen.set(index, then.ran(old));
                unstableThen.set(index, then.isUnstable(old));
            }
        }
        keptBefore = keptBefore.plus(new Counter(ranThen.cardinality(), keptLines.cardinality()));
        keptNow = keptNow.plus(new Counter(keptLines.stream().filter(now::ran).count(), keptLines.cardinality()));
        int[] flipping = keptLines.stream().filter(now::isUnstable).toArray();
        int[] moved = keptLines.stream()
                .filter(index -> ranThen.get(index) != now.ran(index) && !now.isUnstable(index))
                .toArray();
        add(lost, path, now, Arrays.stream(moved).filter(ranThen::get));
        add(gained, path, now, Arrays.stream(moved).filter(now::ran));
        add(unstable, path, now, Arrays.stream(flipping));
        if (!unstableThen.isEmpty()) {
            excused.put(
                    path,
                    new Move.Excused(
                            unstableThen.stream().mapToObj(now::number).collect(Collectors.toSet()),
                            new Counter(
                                    unstableThen.stream().filter(ranThen::get).count(), unstableThen.cardinality())));
        }
        if (flipping.length > 0) {
            unstableBefore.put(
                    path,
                    new Counter(Arrays.stream(flipping).filter(ranThen::get).count(), flipping.length));
        }
    }

    private static void add(List<FileRanges> files, String path, FileLines now, IntStream indexes) {
        int[] lines = indexes.map(now::number).toArray();
        if (lines.length > 0) {
            files.add(new FileRanges(path, ChangeAnalyser.runs(lines), lines.length));
        }
    }

    private static Counter count(LineDetail detail) {
        long covered = 0;
        long total = 0;
        for (FileLines lines : detail.files().values()) {
            covered += IntStream.range(0, lines.size()).filter(lines::ran).count();
            total += lines.size();
        }
        return new Counter(covered, total);
    }

    /** A copied file has the same old lines twice, which must not make the rest negative. */
    public static Counter minus(Counter whole, Counter part) {
        long covered = Math.max(0, whole.covered() - part.covered());
        return new Counter(covered, covered + Math.max(0, whole.missed() - part.missed()));
    }
}
