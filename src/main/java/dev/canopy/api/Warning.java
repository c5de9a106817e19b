package dev.canopy.api;

/**
 * Something that may make a figure differ from what its reader expects.
 *
 * @param code a stable name, such as {@code source-missing}, that the manual explains
 * @param message the place, the cause and the remedy
 */
public record Warning(String code, String message) {}
