package dev.canopy.internal.model;

/** The lines from {@code first} to {@code last}, both included. */
public record LineRange(int first, int last) {
    public boolean contains(int line) {
        return first <= line && line <= last;
    }

    /** Such as {@code 17} or {@code 17-21}. */
    @Override
    public String toString() {
        return first == last ? Integer.toString(first) : first + "-" + last;
    }
}
