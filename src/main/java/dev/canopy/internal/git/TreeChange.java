package dev.canopy.internal.git;

/**
 * One file's difference between a {@link Tree} and the next.
 *
 * @param blob its new content, or the old one if it is removed
 */
public record TreeChange(Kind kind, String path, String blob) {
    public enum Kind {
        ADD,
        CHANGE,
        REMOVE
    }
}
