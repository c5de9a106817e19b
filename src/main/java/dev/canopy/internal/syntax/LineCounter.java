package dev.canopy.internal.syntax;

/** Turns offsets, asked for in rising order, into line numbers. */
final class LineCounter {
    private final Highlights lines;
    private int line;
    private int nextStart;

    LineCounter(Highlights lines) {
        this.lines = lines;
    }

    int lineAt(int offset) {
        return offset < nextStart ? line : advanceTo(offset);
    }

    private int advanceTo(int offset) {
        while (offset >= nextStart) {
            line++;
            nextStart = line > lines.lineCount() ? Integer.MAX_VALUE : lines.lineStart(line + 1);
        }
        return line;
    }
}
