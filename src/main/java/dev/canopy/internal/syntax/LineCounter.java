package dev.canopy.internal.syntax;

/** Turns offsets, asked for in rising order, into line numbers. */
final class LineCounter {
    private final String text;
    private int line = 1;
    private int lineEnd;

    LineCounter(String text) {
        this.text = text;
        this.lineEnd = endOfLine(0);
    }

    int lineAt(int offset) {
        while (offset > lineEnd) {
            line++;
            lineEnd = endOfLine(lineEnd + 1);
        }
        return line;
    }

    private int endOfLine(int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? Integer.MAX_VALUE : end;
    }
}
