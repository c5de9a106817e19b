package dev.canopy.api;

import java.util.Locale;

/** What a {@link Counter} counts. Later releases may add metrics. */
public enum Metric {
    /** Coverable source lines. */
    LINES,
    /** The outcomes of decisions. */
    BRANCHES,
    /** Functions and methods, as the producer lists them. */
    FUNCTIONS,
    /** Statements. */
    STATEMENTS,
    /** JVM bytecode instructions. */
    INSTRUCTIONS,
    /** LLVM code regions. */
    REGIONS,
    /** MC/DC conditions. */
    CONDITIONS,
    /** Mutants; one counts as covered when a test detected it. */
    MUTANTS,
    /** Lines and branches added together, as SonarQube and coverage.py count. */
    COMBINED;

    private final String key = name().toLowerCase(Locale.ROOT);

    /** Returns the metric's name in flags, JSON and canopy.yml, such as {@code lines}. */
    public String key() {
        return key;
    }
}
