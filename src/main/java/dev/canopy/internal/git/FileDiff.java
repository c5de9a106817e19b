package dev.canopy.internal.git;

import static java.util.Objects.requireNonNull;

import dev.canopy.internal.model.LineRange;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;

/**
 * What a change did to one file. A binary file, or one that was only renamed, has no hunks.
 *
 * @param oldPath empty for a new file
 * @param path empty for a deleted file
 */
public record FileDiff(String oldPath, String path, List<Hunk> hunks) {
    /** The diff of a file that is new as a whole. */
    public static FileDiff ofNewFile(String path, String text) {
        List<Hunk.DiffLine> lines = new ArrayList<>();
        text.lines().forEach(line -> lines.add(new Hunk.DiffLine(Hunk.LineKind.ADDED, 1, lines.size() + 1, line)));
        return new FileDiff("", path, lines.isEmpty() ? List.of() : List.of(new Hunk(lines)));
    }

    public boolean isNew() {
        return oldPath.isEmpty();
    }

    public boolean isDeleted() {
        return path.isEmpty();
    }

    FileDiff inFolder(String folder) {
        return new FileDiff(isNew() ? "" : folder + oldPath, isDeleted() ? "" : folder + path, hunks);
    }

    /** With the line numbers that a later edit leaves, and without the lines that it removes or modifies. */
    FileDiff movedBy(FileDiff later) {
        IntUnaryOperator newNumber = later.oldToNew();
        return new FileDiff(
                oldPath,
                path,
                hunks.stream().map(hunk -> hunk.renumbered(newNumber)).toList());
    }

    /** Takes a line that differs from the one it replaces only in white space for unchanged. */
    public FileDiff ignoringWhitespace() {
        return new FileDiff(
                oldPath, path, hunks.stream().map(Hunk::ignoringWhitespace).toList());
    }

    /** The change that undoes this one. */
    FileDiff reversed() {
        return new FileDiff(path, oldPath, hunks.stream().map(Hunk::reversed).toList());
    }

    /** The numbers, in the new text, of the lines that were added or modified. */
    public Set<Integer> changedLines() {
        Set<Integer> changed = new TreeSet<>();
        for (Hunk hunk : hunks) {
            for (Hunk.DiffLine line : hunk.lines()) {
                if (line.kind() == Hunk.LineKind.ADDED) {
                    changed.add(line.newNumber());
                }
            }
        }
        return changed;
    }

    /** Whether a line was added to or removed from this part of the new text. */
    public boolean touches(LineRange range) {
        return hunks.stream().flatMap(hunk -> hunk.lines().stream()).anyMatch(line -> switch (line.kind()) {
            case ADDED -> range.contains(line.newNumber());
            case REMOVED -> range.contains(line.newNumber()) && line.newNumber() > range.first();
            case CONTEXT -> false;
        });
    }

    /** Gives an old line's number in the new text, or 0 if it was removed or modified. */
    public IntUnaryOperator oldToNew() {
        Set<Integer> removed = new HashSet<>();
        NavigableMap<Integer, Integer> shiftFrom = new TreeMap<>(Map.of(0, 0));
        NavigableMap<Integer, Integer> hunkStarts = new TreeMap<>(Map.of(Integer.MAX_VALUE, Integer.MAX_VALUE));
        for (Hunk hunk : hunks) {
            hunk.lines().stream().findFirst().ifPresent(first -> {
                hunkStarts.putIfAbsent(first.oldNumber(), first.newNumber());
                shiftFrom.put(first.oldNumber(), first.newNumber() - first.oldNumber());
            });
            for (Hunk.DiffLine line : hunk.lines()) {
                int nextOld = line.oldNumber() + (line.kind() == Hunk.LineKind.ADDED ? 0 : 1);
                int nextNew = line.newNumber() + (line.kind() == Hunk.LineKind.REMOVED ? 0 : 1);
                shiftFrom.put(nextOld, nextNew - nextOld);
                if (line.kind() == Hunk.LineKind.REMOVED) {
                    removed.add(line.oldNumber());
                }
            }
        }
        return old -> {
            int line = old + requireNonNull(shiftFrom.floorEntry(old)).getValue();
            // Where hunks were cut out of a diff, more old lines may lie between two hunks than new ones.
            boolean displaced =
                    line >= requireNonNull(hunkStarts.higherEntry(old)).getValue();
            return displaced || removed.contains(old) ? 0 : line;
        };
    }
}
