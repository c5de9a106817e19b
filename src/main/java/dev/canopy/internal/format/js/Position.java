package dev.canopy.internal.format.js;

/** A place in a text. Both numbers start at 0, and columns count UTF-16 units, as in V8 and in source maps. */
record Position(int line, int column) implements Comparable<Position> {
    @Override
    public int compareTo(Position other) {
        return line != other.line ? Integer.compare(line, other.line) : Integer.compare(column, other.column);
    }

    Position atColumn(int newColumn) {
        return new Position(line, newColumn);
    }
}
