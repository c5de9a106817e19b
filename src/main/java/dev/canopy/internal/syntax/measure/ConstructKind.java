package dev.canopy.internal.syntax.measure;

/** What a construct means for the count of complexity. */
public enum ConstructKind {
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
