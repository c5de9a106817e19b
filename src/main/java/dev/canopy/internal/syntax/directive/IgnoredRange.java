package dev.canopy.internal.syntax.directive;

/**
 * Lines that a comment takes out of the figures.
 *
 * @param marker as it is written, such as {@code canopy:ignore-next}
 * @param reason what the comment says after it; may be empty
 */
public record IgnoredRange(Reach reach, int firstLine, int lastLine, String marker, String reason) {
    public enum Reach {
        LINES,
        /** The lines count; their branches do not. */
        BRANCHES,
        FILE
    }
}
