package dev.canopy.internal.project;

/** What a file is to its project. It changes no total unasked. */
public enum Role {
    PRODUCT,
    TEST,
    EXAMPLE,
    /** Someone else's code. */
    DEPENDENCY,
    /** What a generator or a build wrote. */
    GENERATED,
    /** Scripts and settings that build or release the project. */
    TOOLING
}
