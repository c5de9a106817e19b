package dev.canopy.internal.app.publish;

/** What the published branch holds. */
public enum Content {
    /** The whole site. */
    SOURCE,
    /** The site without any code. */
    FIGURES,
    /** Only the history and the badges. */
    HISTORY
}
