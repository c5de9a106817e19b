package dev.canopy.api;

/**
 * What one gate found.
 *
 * @param rule the gate in words
 * @param failed whether it fails the run; one that only warns, is waived or was skipped does not
 * @param message the figure, and what would pass the gate if it is broken
 */
public record GateResult(String rule, boolean failed, String message) {}
