package dev.canopy.internal.gate;

import dev.canopy.api.Counter;
import dev.canopy.internal.analysis.Slice;
import dev.canopy.internal.analysis.change.Move;
import dev.canopy.internal.analysis.change.MoveAnalyser;
import dev.canopy.internal.model.FileCoverage;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Takes the unstable lines out of both sides of a comparison.
 *
 * @param move null if none are to be taken out
 */
record UnstableLines(@Nullable Move move) {
    Subject leaveOutOf(Subject subject) {
        if (move == null || move.unstable().isEmpty()) {
            return subject;
        }
        List<Move.FileRanges> unstable = move.unstable();
        return Subject.ofSlices(subject.slices().stream()
                .map(slice -> unstable.stream()
                        .filter(file -> file.path().equals(slice.path()))
                        .findFirst()
                        .map(file -> without(file, slice))
                        .orElse(slice))
                .toList());
    }

    /** Takes the baseline's figure for a subject. */
    Counter leaveOutOf(Counter before, Subject subject) {
        Map<String, Counter> unstable = move == null ? Map.of() : move.unstableBefore();
        return subject.slices().stream()
                .map(slice -> unstable.getOrDefault(slice.path(), Counter.EMPTY))
                .reduce(before, MoveAnalyser::minus);
    }

    private static Slice without(Move.FileRanges unstable, Slice slice) {
        int[] lines = unstable.lines();
        FileCoverage rest = slice.coverage().retain(line -> Arrays.binarySearch(lines, line) < 0);
        return new Slice(slice.file(), rest, rest.counters());
    }
}
