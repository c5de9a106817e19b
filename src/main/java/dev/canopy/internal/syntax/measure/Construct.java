package dev.canopy.internal.syntax.measure;

/**
 * A run of tokens that a grammar has recognised.
 *
 * @param name "" if the source gives none
 * @param type for a scope, the type that owns its functions
 * @param first the first token, annotations and modifiers included
 * @param anchor the token whose line is the declaration's
 * @param body the token that opens the body
 */
record Construct(ConstructKind kind, String name, String type, int first, int anchor, int body, int last) {}
