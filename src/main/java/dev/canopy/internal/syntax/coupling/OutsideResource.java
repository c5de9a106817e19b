package dev.canopy.internal.syntax.coupling;

/** A part of the outside world that a test has to stand in for. */
public enum OutsideResource {
    CLOCK("the clock"),
    NETWORK("the network"),
    FILES("files"),
    DATABASE("a database"),
    ENVIRONMENT("the environment");

    private final String phrase;

    OutsideResource(String phrase) {
        this.phrase = phrase;
    }

    /** Completes "uses ...". */
    public String phrase() {
        return phrase;
    }
}
