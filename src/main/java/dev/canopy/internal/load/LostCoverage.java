package dev.canopy.internal.load;

import dev.canopy.internal.model.Lines;
import dev.canopy.internal.project.Classifier;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Compares two reports that a rerun may have left side by side. A deleted test leaves no edited file behind, so the only
 * sign of it is a line that the earlier report covers and the later one does not.
 */
record LostCoverage(ReportReader reader, Classifier classifier) {
    /** Returns the first such line of product code, as in {@code shop/cart.py:12}. */
    Optional<String> between(FoundReport earlier, FoundReport later) {
        Map<String, Lines> before = productLinesOf(earlier);
        Map<String, Lines> after = productLinesOf(later);
        Duration lead = earlier.leadOver(later);
        // Two suites that were downloaded together each cover something that the other does not.
        boolean twoSuites = lead.compareTo(RawDataFilter.COPYING) <= 0
                && firstCoveredOnlyIn(after, before).isPresent();
        return twoSuites || after.isEmpty() ? Optional.empty() : firstCoveredOnlyIn(before, after);
    }

    private Map<String, Lines> productLinesOf(FoundReport report) {
        Map<String, Lines> lines = new TreeMap<>(reader.linesOf(report));
        lines.keySet().removeIf(path -> !classifier.of(path).isProduct());
        return lines;
    }

    private static Optional<String> firstCoveredOnlyIn(Map<String, Lines> one, Map<String, Lines> other) {
        return one.entrySet().stream()
                .flatMap(file -> coveredOnlyIn(file.getValue(), other.getOrDefault(file.getKey(), Lines.EMPTY))
                        .mapToObj(line -> file.getKey() + ":" + line))
                .findFirst();
    }

    /** Formats differ in which lines they list, so a line that the other lacks counts only if it lacks the whole file. */
    private static IntStream coveredOnlyIn(Lines one, Lines other) {
        return IntStream.range(0, one.size())
                .filter(index -> one.hits(index) > 0)
                .map(one::number)
                .filter(line -> other.isEmpty() || isMissed(line, other));
    }

    private static boolean isMissed(int line, Lines lines) {
        int index = lines.indexOf(line);
        return index >= 0 && lines.hits(index) == 0;
    }
}
