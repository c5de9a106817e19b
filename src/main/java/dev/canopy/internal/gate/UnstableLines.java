package dev.canopy.internal.gate;

import dev.canopy.api.Counter;
import dev.canopy.internal.analysis.Slice;
import dev.canopy.internal.analysis.change.Move;
import dev.canopy.internal.analysis.change.MoveAnalyser;
import dev.canopy.internal.model.FileCoverage;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Takes the unstable lines out of both sides of a comparison. Only earlier runs can show a line to be so: otherwise deleting a test that
 * was added lately would excuse itself.
 */
record UnstableLines(Map<String, Move.Excused> byPath) {
    Subject leaveOutOf(Subject subject) {
        return byPath.isEmpty()
                ? subject
                : subject.reducedTo(
                        subject.slices().stream().map(this::leaveOutOf).toList());
    }

    /** Takes the baseline's figure for a subject. */
    Counter leaveOutOf(Counter before, Subject subject) {
        return subject.slices().stream()
                .flatMap(slice -> Stream.ofNullable(excusedIn(slice)))
                .map(Move.Excused::before)
                .reduce(before, MoveAnalyser::minus);
    }

    private Slice leaveOutOf(Slice slice) {
        Move.Excused excused = excusedIn(slice);
        if (excused == null) {
            return slice;
        }
        FileCoverage rest = slice.coverage().retain(line -> !excused.lines().contains(line));
        return new Slice(slice.file(), rest, rest.counters());
    }

    /** The baseline's unstable lines are known by file, so a class that is only a part of one keeps them on both sides. */
    private Move.@Nullable Excused excusedIn(Slice slice) {
        return slice.isPartOfFile() ? null : byPath.get(slice.path());
    }
}
