package dev.canopy.internal.syntax.lex;

/** Ends the search for functions in a text whose structure makes no sense. */
public final class Unparsable extends RuntimeException {
    public Unparsable() {
        super(null, null, false, false);
    }
}
