package dev.canopy.internal.syntax;

/** Ends the search for functions in a text whose structure makes no sense. */
final class Unparsable extends RuntimeException {
    Unparsable() {
        super(null, null, false, false);
    }
}
