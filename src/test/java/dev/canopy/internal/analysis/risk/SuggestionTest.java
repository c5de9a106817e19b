package dev.canopy.internal.analysis.risk;

import static dev.canopy.internal.analysis.SampleFile.file;
import static dev.canopy.internal.analysis.risk.SampleRankings.ROUNDING;
import static dev.canopy.internal.analysis.risk.SampleRankings.building;
import static dev.canopy.internal.analysis.risk.SampleRankings.churn;
import static dev.canopy.internal.analysis.risk.SampleRankings.rank;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.SampleFile;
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
    void aFunctionScoresTheCrapThatTestsCanRemoveWeightedByItsFile() {
        Hotspots hotspots = rank(
                churn(Map.of("a.js", 50, "b.js", 100)),
                file("a.js", 1, 0).function("f", 1, 2, 8).coupled(building("Mailer", "Queue")),
                file("b.js", 1));

        assertThat(hotspots.next())
                .singleElement()
                .satisfies(next -> assertThat(next.score()).isCloseTo(8 * 0.75 * 0.9, ROUNDING));
    }

    @Test
    void couplingLowersAFilesScore() {
        assertThat(first(file("a.js", 0, 0).coupled(building("Mailer", "Queue")))
                        .score())
                .isCloseTo(0.9, ROUNDING);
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
                        tuple("missed", 4.0, new Counter(0, 1)), tuple("top.js", 3 * 0.75 / 2, new Counter(1, 4)));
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
            14 | 1 | 90 | complexity 14, 20% covered, changed 9 times in the last year
            14 | 0 | 10 | complexity 14, never run, changed once in the last year
            31 | 0 | 5  | complexity 31, never run, too complex for tests alone: split it
            0  | 2 | 5  | 3 missed, 40% covered
            """)
    void theReasonNamesWhatRaisedTheScore(int complexity, int covered, int changedLines, String reason) {
        Hotspots hotspots = rank(
                churn(Map.of("a.js", changedLines)),
                file("a.js", new Counter(covered, 5)).function("f", 1, 5, complexity));

        assertThat(hotspots.next().get(0).reason()).isEqualTo(reason);
    }

    @Test
    void theReasonNamesTheCouplingOfAFileThatNeedsASeam() {
        CouplingSigns signs = new CouplingSigns(
                List.of(OutsideResource.CLOCK, OutsideResource.FILES),
                List.of("A", "B", "C", "D"),
                List.of("E", "F", "G"),
                List.of());

        Suggestion next = first(file("a.js", 0).coupled(signs));

        assertThat(next.file().coupling().score()).isEqualTo(0.95);
        assertThat(next.reason())
                .endsWith("needs a seam first (uses the clock and files; builds A, B, C and 1 more; takes E, F and G)");
    }

    @Test
    void aCollaboratorThatIsAnInterfaceAnywhereDoesNotCouple() {
        Hotspots hotspots = rank(
                file("a.js", 0).coupled(new CouplingSigns(List.of(), List.of(), List.of("Mailer", "Store"), List.of())),
                file("z.js", 1).coupled(new CouplingSigns(List.of(), List.of(), List.of(), List.of("Store"))));

        assertThat(hotspots.file("a.js").orElseThrow().coupling().describe()).isEqualTo("takes Mailer");
    }

    private static Suggestion first(SampleFile file) {
        return rank(file).next().get(0);
    }
}
