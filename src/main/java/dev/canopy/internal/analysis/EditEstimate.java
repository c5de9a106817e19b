package dev.canopy.internal.analysis;

import dev.canopy.internal.model.Lines;
import java.util.Comparator;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Marks a file that was edited after its tests ran, and whose coverage was mapped onto the new text.
 *
 * @param modified the lines that replaced others and took over their coverage
 * @param added the new lines, which took the coverage of their neighbours
 */
public record EditEstimate(Set<Integer> modified, Set<Integer> added) {
    public enum Confidence {
        HIGH,
        MEDIUM,
        LOW
    }

    /** The confidence of the least certain of some lines. */
    public Confidence lowest(Lines lines) {
        return IntStream.range(0, lines.size())
                .mapToObj(i -> confidence(lines.number(i)))
                .max(Comparator.naturalOrder())
                .orElse(Confidence.HIGH);
    }

    public Confidence confidence(int line) {
        if (added.contains(line)) {
            return Confidence.LOW;
        }
        return modified.contains(line) ? Confidence.MEDIUM : Confidence.HIGH;
    }
}
