package dev.canopy.internal.model;

/** A test that ran a line. */
public record TestRun(int line, String test) implements Comparable<TestRun> {
    @Override
    public int compareTo(TestRun other) {
        return line != other.line ? Integer.compare(line, other.line) : test.compareTo(other.test);
    }
}
