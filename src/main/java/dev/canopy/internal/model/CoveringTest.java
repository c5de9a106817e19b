package dev.canopy.internal.model;

/** A test that ran a line. */
public record CoveringTest(int line, String test) implements Comparable<CoveringTest> {
    @Override
    public int compareTo(CoveringTest other) {
        return line != other.line ? Integer.compare(line, other.line) : test.compareTo(other.test);
    }
}
