package dev.canopy.internal.git;

import java.util.List;

/** A stretch of a diff: changed lines with their context. */
public record Hunk(List<DiffLine> lines) {
    public enum LineKind {
        CONTEXT,
        ADDED,
        REMOVED
    }

    /**
     * One line of a hunk.
     *
     * @param oldNumber for an added line, the number of the old line that follows it
     * @param newNumber for a removed line, the number of the new line that follows it
     */
    public record DiffLine(LineKind kind, int oldNumber, int newNumber, String text) {
        private DiffLine reversed() {
            LineKind opposite = switch (kind) {
                case ADDED -> LineKind.REMOVED;
                case REMOVED -> LineKind.ADDED;
                case CONTEXT -> LineKind.CONTEXT;
            };
            return new DiffLine(opposite, newNumber, oldNumber, text);
        }
    }

    Hunk reversed() {
        return new Hunk(lines.stream().map(DiffLine::reversed).toList());
    }
}
