package dev.canopy.internal.analysis.risk;

import static dev.canopy.internal.analysis.SampleFile.file;
import static dev.canopy.internal.analysis.risk.SampleRankings.ROUNDING;
import static dev.canopy.internal.analysis.risk.SampleRankings.rank;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.SampleFile;
import dev.canopy.internal.git.Churn;
import dev.canopy.internal.git.CodeHistory;
import dev.canopy.internal.model.LineRange;
import dev.canopy.internal.syntax.coupling.CouplingSigns;
import dev.canopy.internal.syntax.coupling.OutsideResource;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("direct")
class SuggestionTest {
    @Test
    void aFunctionScoresItsComplexityTimesTheRootOfItsGapAndItsChanges() {
        SampleFile file = file("a.js", 1, 1, 0, 0)
                .function("f", 1, 4, 8)
                .branches(1, 1, 2)
                .branches(3, 0, 2);

        assertThat(changed(3, file).score()).isCloseTo(8 * Math.sqrt(2.25 * (1 + 3)), ROUNDING);
        assertThat(first(file).score()).isCloseTo(8 * 1.5, ROUNDING);
    }

    @Test
    void aFileWithoutKnownFunctionsScoresItsMissedLines() {
        assertThat(first(file("a.js", 0, 0, 0, 1)).score()).isCloseTo(3, ROUNDING);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Cart.toString           | 9 | true
        Cart.equals(Object)     | 9 | true
        Cart.__repr__           | 2 | true
        <Coin as Debug>::fmt    | 4 | true
        Cart.getTotal()         | 1 | true
        Cart.Total (get)        | 1 | true
        Cart.getTotal()         | 2 | false
        <Coin as Display>::fmt  | 4 | false
        Cart.settle             | 1 | false
        Cart.equalsAnyOf        | 3 | false
        """)
    void boilerplateNeverLeads(String name, int complexity, boolean isBoilerplate) {
        Hotspots hotspots =
                rank(file("a.js", 0, 0, 0, 0).function("small", 1, 1, 1).function(name, 2, 4, complexity));

        assertThat(hotspots.next().get(isBoilerplate ? 1 : 0).name()).isEqualTo(name);
    }

    @Test
    void aFileIsSuggestedOnlyIfItMissesLinesAndNoFunctionOfItIs() {
        Hotspots hotspots = rank(
                file("src/top.js", 1, 0, 0, 0).function("covered", 1, 1, 9),
                file("src/done.js", 1),
                file("src/with.js", 0, 0).function("missed", 1, 1, 2));

        assertThat(hotspots.next())
                .extracting(Suggestion::name, Suggestion::score, Suggestion::covered)
                .containsExactly(
                        tuple("missed", 2.0, new Counter(0, 1)), tuple("top.js", Math.sqrt(3), new Counter(0, 3)));
    }

    @Test
    void aFunctionsMissedLinesAreItsOwnCoverableOnes() {
        Suggestion next = first(file("a.js", 0, -1, 0, 1, 0, 0, -1, 0, 1, 0).function("f", 2, 7, 2));

        assertThat(next.missed()).containsExactly(new LineRange(3, 3), new LineRange(5, 6));
        assertThat(next.line()).isEqualTo(3);
    }

    @Test
    void aFilesMissedLinesAreAllItsGaps() {
        assertThat(first(file("a.js", 1, 0, 0, 1, 0)).missed())
                .containsExactly(new LineRange(2, 3), new LineRange(5, 5));
    }

    @Test
    void withoutMissedLinesTheLinkIsToTheDeclaration() {
        assertThat(first(file("a.js", 0, -1, -1, -1, 0).function("f", 2, 4, 2)).line())
                .isEqualTo(2);
        assertThat(first(file("a.js").counted(Metric.LINES, 0, 3)).line()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        14 | 1 | 9 | complexity 14, 20% covered, changed 9 times in the last year
        14 | 0 | 1 | complexity 14, never run, changed once in the last year
        31 | 0 | 0 | complexity 31, never run, too complex for tests alone: split it
        0  | 2 | 0 | 3 missed, 40% covered, file changed 50 times in the last year
        """)
    void theReasonNamesWhatRaisedTheScore(int complexity, int covered, int commits, String reason) {
        assertThat(changed(commits, file("a.js", new Counter(covered, 5)).function("f", 1, 5, complexity))
                        .reason())
                .isEqualTo(reason);
    }

    @Test
    void theGroupsTellTheFilesOfAWellTestedProjectApart() {
        Hotspots hotspots = rank(
                file("a.js", new Counter(94, 100)),
                file("b.js", new Counter(97, 100)),
                file("c.js", new Counter(199, 200)),
                file("d.js", 1));

        assertThat(hotspots.files())
                .extracting(file -> file.group().label())
                .containsExactly("act now", "next", "monitor", "monitor");
    }

    /** The first row, where fifty commits changed the file and some of them its function. */
    private static Suggestion changed(int commits, SampleFile file) {
        CodeHistory history = new CodeHistory() {
            @Override
            public Churn churn() {
                return SampleRankings.churn(Map.of("a.js", 500));
            }

            @Override
            public RangeCommits commitsOf(Map<String, List<List<LineRange>>> ranges) {
                return new RangeCommits(Map.of("a.js", new int[] {commits}), "in the last year");
            }
        };
        return Hotspots.of(SampleFile.project(file), history, TestFiles.NONE, RiskOptions.DEFAULT)
                .next()
                .getFirst();
    }

    @Test
    void theReasonSaysThatACoupledFileNeedsASeam() {
        CouplingSigns signs = new CouplingSigns(
                List.of(OutsideResource.CLOCK, OutsideResource.FILES),
                List.of("A", "B", "C", "D"),
                List.of("E", "F", "G"),
                List.of());

        Suggestion next = first(file("a.js", 0).coupled(signs));

        assertThat(next.file().coupling().score()).isEqualTo(0.95);
        assertThat(next.reason()).endsWith("its file needs a seam first");
        assertThat(next.file().coupling().describe())
                .isEqualTo("uses the clock and files; builds A, B, C and 1 more; takes E, F and G");
    }

    @Test
    void aCollaboratorThatIsAnInterfaceAnywhereDoesNotCouple() {
        Hotspots hotspots = rank(
                file("a.js", 0).coupled(new CouplingSigns(List.of(), List.of(), List.of("Mailer", "Store"), List.of())),
                file("z.js", 1).coupled(new CouplingSigns(List.of(), List.of(), List.of(), List.of("Store"))));

        assertThat(hotspots.file("a.js").orElseThrow().coupling().describe()).isEqualTo("takes Mailer");
    }

    private static Suggestion first(SampleFile file) {
        return rank(file).next().getFirst();
    }
}
