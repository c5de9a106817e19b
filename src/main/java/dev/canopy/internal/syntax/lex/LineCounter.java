package dev.canopy.internal.syntax.lex;

/** Turns offsets, asked for in rising order, into line numbers. */
public final class LineCounter {
    private final Highlights lines;
    private int line;
    private int nextStart;

    public LineCounter(Highlights lines) {
        this.lines = lines;
    }

    public int lineAt(int offset) {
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
