package dev.canopy.internal.git;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;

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
        private DiffLine before(int newLine) {
            return new DiffLine(kind, oldNumber, newLine, text);
        }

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

    Hunk renumbered(IntUnaryOperator newNumber) {
        return new Hunk(lines.stream()
                .map(line -> new DiffLine(line.kind, line.oldNumber, newNumber.applyAsInt(line.newNumber), line.text))
                .filter(line -> line.newNumber > 0)
                .toList());
    }

    Hunk ignoringWhitespace() {
        List<DiffLine> result = new ArrayList<>();
        Deque<DiffLine> removed = new ArrayDeque<>();
        for (DiffLine line : lines) {
            if (line.kind == LineKind.REMOVED) {
                removed.add(line);
                continue;
            }
            String ink = withoutWhitespace(line.text);
            Predicate<DiffLine> isSame = old -> line.kind == LineKind.ADDED
                    && !ink.isEmpty()
                    && withoutWhitespace(old.text).equals(ink);
            boolean kept = removed.stream().anyMatch(isSame);
            while ((kept || line.kind == LineKind.CONTEXT) && !removed.isEmpty() && !isSame.test(removed.element())) {
                result.add(removed.remove().before(line.newNumber));
            }
            int oldNumber = removed.isEmpty() ? line.oldNumber : removed.element().oldNumber;
            result.add(new DiffLine(kept ? LineKind.CONTEXT : line.kind, oldNumber, line.newNumber, line.text));
            if (kept) {
                removed.remove();
            }
        }
        int next = result.isEmpty() ? 0 : result.getLast().newNumber + 1;
        removed.forEach(line -> result.add(line.before(Math.max(next, line.newNumber))));
        return new Hunk(List.copyOf(result));
    }

    private static String withoutWhitespace(String text) {
        return text.replaceAll("\\s", "");
    }
}
