package dev.canopy.internal.text;

/** What {@code --format} chooses. Each command offers some of these. */
public enum OutputFormat {
    TEXT,
    MARKDOWN,
    CSV,
    JSON,
    GAPS,
    SVG
}
