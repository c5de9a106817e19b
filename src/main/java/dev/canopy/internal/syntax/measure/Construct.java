package dev.canopy.internal.syntax.measure;

/**
 * A run of tokens that a grammar has recognised.
 *
 * @param name "" if the source gives none
 * @param first the first token, annotations and modifiers included
 * @param anchor the token whose line is the declaration's
 * @param body the token that opens the body
 */
record Construct(ConstructKind kind, String name, int first, int anchor, int body, int last) {}
