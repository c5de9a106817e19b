package dev.canopy.internal.model;

/** How a source line is marked. A partial line counts as covered. */
public enum LineStatus {
    NOT_COVERABLE,
    COVERED,
    PARTIAL,
    MISSED
}
