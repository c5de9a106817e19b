package dev.canopy.internal.syntax;

/** A part of the outside world that a test has to stand in for. */
public enum Dependency {
    CLOCK("the clock"),
    NETWORK("the network"),
    FILES("files"),
    DATABASE("a database"),
    ENVIRONMENT("the environment");

    private final String phrase;

    Dependency(String phrase) {
        this.phrase = phrase;
    }

    /** Completes "uses ...". */
    public String phrase() {
        return phrase;
    }
}
