package dev.canopy.internal.analysis.risk;

import static dev.canopy.internal.analysis.SampleFile.file;
import static dev.canopy.internal.analysis.change.SampleChanges.exportOf;
import static dev.canopy.internal.analysis.change.SampleChanges.snapshotOf;
import static dev.canopy.internal.analysis.risk.SampleRankings.rank;
import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.analysis.SampleFile;
import dev.canopy.internal.analysis.change.Baseline;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("direct")
class HotspotComparisonTest {
    @Test
    void theLargestChangeForTheWorseComesFirst() {
        Baseline baseline = exportOf(
                withFunction("better", 0, 0),
                withFunction("same", 1, 0),
                withFunction("worse", 1, 1),
                withFunction("worst", 1, 1));

        HotspotComparison comparison = compare(
                baseline,
                withFunction("better", 1, 1),
                withFunction("same", 0, 1),
                withFunction("worse", 1, 0),
                withFunction("worst", 0, 0),
                withFunction("new", 0, 0));

        assertThat(comparison.functions())
                .containsExactly(
                        new HotspotComparison.ScoreChange("worst", "f", 4, 20, false),
                        new HotspotComparison.ScoreChange("worse", "f", 4, 6, false),
                        new HotspotComparison.ScoreChange("better", "f", 20, 4, true));
        assertThat(comparison.files())
                .containsExactly(
                        new HotspotComparison.ScoreChange("worst", "", 1, 0, false),
                        new HotspotComparison.ScoreChange("worse", "", 1, 0.5, false),
                        new HotspotComparison.ScoreChange("better", "", 0, 1, true));
    }

    @Test
    void theOrderIsThatOfTheChangeAndNotOfTodaysRisk() {
        Baseline baseline = exportOf(withFunction("mended", 0, 0, 0, 0), withFunction("slipped", 1, 1, 1, 1));

        HotspotComparison comparison =
                compare(baseline, withFunction("mended", 1, 0, 0, 0), withFunction("slipped", 1, 1, 1, 0));

        assertThat(comparison.functions())
                .map(HotspotComparison.ScoreChange::path)
                .containsExactly("slipped", "mended");
        assertThat(comparison.files()).map(HotspotComparison.ScoreChange::path).containsExactly("slipped", "mended");
    }

    @Test
    void aSnapshotKnowsOnlyTheFunctionsThatWereRisky() {
        Baseline baseline = snapshotOf(withFunction("risky", 0, 0), withFunction("covered", 1, 1));

        HotspotComparison comparison = compare(baseline, withFunction("risky", 1, 0), withFunction("covered", 1, 0));

        assertThat(comparison.functions())
                .containsExactly(new HotspotComparison.ScoreChange("risky", "f", 20, 6, true));
    }

    @Test
    void anExportSaysNothingOfFunctionsWhoseLinesHaveMoved() {
        HotspotComparison comparison = compare(exportOf(withFunction("a.js", 0, 0)), withFunction("a.js", 1, 1, 1));

        assertThat(comparison.functions()).isEmpty();
        assertThat(comparison.files()).hasSize(1);
    }

    @Test
    void functionsThatShareANameAreNotCompared() {
        assertThat(compare(
                                exportOf(file("a.js", 1, 1)),
                                file("a.js", 0, 0).function("f", 1, 1, 4).function("f", 2, 2, 4))
                        .functions())
                .isEmpty();
    }

    @Test
    void theRoundingOfStoredFiguresIsNoChange() {
        HotspotBaseline stored = new HotspotBaseline(
                "before", Map.of("a.js", 0.3333), Map.of(new HotspotBaseline.FunctionId("a.js", "f"), 8.74), Map.of());

        HotspotComparison comparison = HotspotComparison.of(stored, rank(withFunction("a.js", 1, 0, 0)));

        assertThat(comparison.functions()).isEmpty();
        assertThat(comparison.files()).isEmpty();
    }

    private static SampleFile withFunction(String path, long... hits) {
        return file(path, hits).function("f", 1, hits.length, 4);
    }

    private static HotspotComparison compare(Baseline baseline, SampleFile... files) {
        Hotspots now = rank(files);
        return HotspotComparison.of(HotspotBaseline.of(baseline, now), now);
    }
}
