package dev.canopy.internal.analysis.risk;

import dev.canopy.internal.analysis.AnalysedFile;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A suggestion with what it takes to act on it.
 *
 * @param gap its first gap; without words if only its lines can be named
 * @param testFile the path of the test that most likely belongs to it; empty if none was found
 */
public record Advice(Suggestion suggestion, Gap gap, String testFile) {

    /** In the order of the rows. Each source is read once. */
    static List<Advice> of(List<Suggestion> rows, TestFiles tests, boolean quoteCode) {
        Map<String, List<Integer>> byPath = IntStream.range(0, rows.size())
                .boxed()
                .collect(Collectors.groupingBy(index -> rows.get(index).path()));
        Advice[] advice = new Advice[rows.size()];
        for (List<Integer> ofFile : byPath.values()) {
            AnalysedFile file = rows.get(ofFile.getFirst()).file().file();
            FirstGap gaps = new FirstGap(file, quoteCode);
            for (int index : ofFile) {
                Suggestion row = rows.get(index);
                advice[index] = new Advice(row, gaps.of(row), tests.testFor(row));
            }
        }
        return List.of(advice);
    }

    /** The gap and the test in one sentence; empty if neither is known. */
    public String describe() {
        return Stream.of(gap.text(), testFile.isEmpty() ? "" : "add to " + testFile)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
    }
}
