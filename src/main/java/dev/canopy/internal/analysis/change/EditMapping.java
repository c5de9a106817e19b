package dev.canopy.internal.analysis.change;

import dev.canopy.internal.analysis.EditEstimate;
import dev.canopy.internal.git.FileDiff;
import dev.canopy.internal.git.Hunk;
import dev.canopy.internal.git.Hunk.LineKind;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.FileCoverageBuilder;
import dev.canopy.internal.model.Lines;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Moves a file's coverage through an edit that was made after its tests ran. */
public record EditMapping(FileCoverage coverage, EditEstimate estimate) {
    public static EditMapping of(FileCoverage before, FileDiff edit) {
        Map<Integer, Integer> replacedBy = new HashMap<>();
        SortedSet<Integer> added = new TreeSet<>();
        edit.hunks().forEach(hunk -> pairLines(hunk, replacedBy, added));
        IntUnaryOperator unchanged = edit.oldToNew();
        FileCoverage moved = before.renumber(old -> replacedBy.getOrDefault(old, unchanged.applyAsInt(old)), true);
        FileCoverageBuilder guessed = new FileCoverageBuilder(before.path());
        for (int line : added) {
            guessed.line(line, liesInCoveredCode(moved.lines(), line) ? 1 : 0);
        }
        FileCoverage guesses = before.origin().carried() ? guessed.build().asCarried() : guessed.build();
        return new EditMapping(
                moved.merge(guesses), new EditEstimate(Set.copyOf(replacedBy.values()), Set.copyOf(added)));
    }

    /**
     * How many coverable lines fall where a text has no code. Of two versions of a file, the one that was measured has
     * the fewer.
     */
    public static int misfits(Lines lines, String text) {
        List<String> source = text.lines().toList();
        return (int) IntStream.range(0, lines.size())
                .map(lines::number)
                .filter(line -> line > source.size() || !looksLikeCode(source.get(line - 1)))
                .count();
    }

    /** Within one run of changed lines, each line of code takes the place of the next one that was removed. */
    private static void pairLines(Hunk hunk, Map<Integer, Integer> replacedBy, Set<Integer> added) {
        Deque<Integer> removed = new ArrayDeque<>();
        List<Hunk.DiffLine> lines = hunk.lines().stream()
                .filter(line -> line.kind() == LineKind.CONTEXT || looksLikeCode(line.text()))
                .toList();
        for (Hunk.DiffLine line : lines) {
            if (line.kind() == LineKind.CONTEXT) {
                removed.clear();
            } else if (line.kind() == LineKind.REMOVED) {
                removed.add(line.oldNumber());
            } else if (removed.isEmpty()) {
                added.add(line.newNumber());
            } else {
                replacedBy.put(removed.remove(), line.newNumber());
            }
        }
    }

    /** New code is taken to have run only if the lines on both sides of it did. */
    private static boolean liesInCoveredCode(Lines lines, int line) {
        int next = -lines.indexOf(line) - 1;
        return next > 0 && next < lines.size() && lines.hits(next - 1) > 0 && lines.hits(next) > 0;
    }

    static boolean looksLikeCode(String line) {
        String text = line.strip();
        return text.chars().anyMatch(Character::isLetterOrDigit)
                && Stream.of("//", "/*", "* ", "#", "-- ").noneMatch(text::startsWith);
    }
}
