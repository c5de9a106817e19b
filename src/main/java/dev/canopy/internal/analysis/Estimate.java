package dev.canopy.internal.analysis;

import java.util.Set;

/**
 * Marks a file that was edited after its tests ran, and whose coverage was mapped onto the new text.
 *
 * @param modified the lines that replaced others and took over their coverage
 * @param added the new lines, which took the coverage of their neighbours
 */
public record Estimate(Set<Integer> modified, Set<Integer> added) {
    public enum Confidence {
        HIGH,
        MEDIUM,
        LOW
    }

    public Confidence confidence(int line) {
        if (added.contains(line)) {
            return Confidence.LOW;
        }
        return modified.contains(line) ? Confidence.MEDIUM : Confidence.HIGH;
    }
}
