package dev.canopy.internal.format.js;

import java.util.Arrays;

/** Where each line of a text starts and ends, without its line end. Lines are numbered from 0. */
final class LineOffsets {
    private final int[] starts;
    private final int[] ends;

    private LineOffsets(int count) {
        starts = new int[count];
        ends = new int[count];
    }

    /** As in c8, the blank lines at the end of a text are none of its lines. */
    static LineOffsets of(String source) {
        String text = source.stripTrailing();
        int count = (int) text.chars().filter(c -> c == '\n').count() + (text.isEmpty() ? 0 : 1);
        LineOffsets lines = new LineOffsets(count);
        int start = 0;
        for (int i = 0; i < count; i++) {
            int end = i == count - 1 ? text.length() : text.indexOf('\n', start);
            lines.starts[i] = start;
            lines.ends[i] = end > start && text.charAt(end - 1) == '\r' ? end - 1 : end;
            start = end + 1;
        }
        return lines;
    }

    /** For a text that is gone, whose lines were one character apart. */
    static LineOffsets ofLengths(int[] lengths) {
        LineOffsets lines = new LineOffsets(lengths.length);
        long start = 0;
        for (int i = 0; i < lengths.length; i++) {
            lines.starts[i] = (int) Math.min(start, Integer.MAX_VALUE);
            lines.ends[i] = (int) Math.min(start + lengths[i], Integer.MAX_VALUE);
            start += lengths[i] + 1L;
        }
        return lines;
    }

    int count() {
        return starts.length;
    }

    int start(int line) {
        return starts[line];
    }

    int end(int line) {
        return ends[line];
    }

    int length() {
        return count() == 0 ? 0 : ends[count() - 1];
    }

    int lineAt(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found : -found - 2;
    }

    Position positionAt(int offset) {
        int line = lineAt(offset);
        return line < 0 ? new Position(0, 0) : new Position(line, offset - starts[line]);
    }

    /** A position past the end of its line, or of the text, stands for that end. */
    int offsetAt(Position position) {
        int line = position.line();
        return line >= count() ? length() : starts[line] + Math.min(position.column(), ends[line] - starts[line]);
    }
}
