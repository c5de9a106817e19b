package dev.canopy.internal.syntax;

/**
 * A run of tokens that a grammar has recognised.
 *
 * @param name "" if the source gives none
 * @param first the first token, annotations and modifiers included
 * @param anchor the token whose line is the declaration's
 * @param body the token that opens the body
 */
record Region(Kind kind, String name, int first, int anchor, int body, int last) {
    enum Kind {
        /** A type, which only lends its name to what it holds. */
        SCOPE,
        FUNCTION,
        /** Counts with the function around it, and is a function only where there is none. */
        LAMBDA,
        /** Counts with the function around it, and is never one itself. */
        BLOCK,
        /** The value of a field, which runs as a function does. */
        INITIALIZER
    }
}
