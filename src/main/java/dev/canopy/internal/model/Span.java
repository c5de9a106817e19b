package dev.canopy.internal.model;

import java.util.Comparator;

/**
 * A stretch of source. Lines start at 1; columns start at 0, and the end column is exclusive.
 *
 * @param endColumn {@link #END_OF_LINE} when the report does not say
 */
public record Span(int startLine, int startColumn, int endLine, int endColumn) implements Comparable<Span> {
    public static final int END_OF_LINE = Integer.MAX_VALUE;

    private static final Comparator<Span> ORDER = Comparator.comparingInt(Span::startLine)
            .thenComparingInt(Span::startColumn)
            .thenComparingInt(Span::endLine)
            .thenComparingInt(Span::endColumn);

    @Override
    public int compareTo(Span other) {
        return ORDER.compare(this, other);
    }
}
