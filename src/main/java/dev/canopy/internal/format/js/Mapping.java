package dev.canopy.internal.format.js;

/**
 * One entry of a source map: from here on, the script's text came from there.
 *
 * @param source an index into the map's sources; {@link #NO_SOURCE} for text that the compiler made up
 * @param name what the identifier here was called; may be empty
 */
record Mapping(Position generated, int source, Position original, String name) {
    static final int NO_SOURCE = -1;

    boolean hasSource() {
        return source != NO_SOURCE;
    }
}
