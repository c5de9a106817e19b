package dev.canopy.internal.analysis.change;

import static dev.canopy.internal.analysis.SampleFile.file;
import static dev.canopy.internal.analysis.SampleFile.project;
import static dev.canopy.internal.analysis.change.SampleChanges.change;
import static dev.canopy.internal.analysis.change.SampleChanges.snapshotOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.analysis.SnapshotFigures;
import dev.canopy.internal.git.FileDiff;
import dev.canopy.internal.history.Snapshot;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("direct")
class DeltaTest {
    private final Project now = project(
            file("a.js", 1, 1).component("core").label("unit"),
            file("b.js", 1, 0).component("web").label("e2e"));

    @Test
    void theTotalComesFirstThenComponentsThenLabels() {
        Baseline baseline = snapshotOf(file("a.js", 1, 0).component("core").label("unit"));

        assertThat(movements(Delta.ofGroups(now, baseline)))
                .containsExactly(
                        "Total +25.0",
                        "Component core +50.0",
                        "Component web new",
                        "Label e2e new",
                        "Label unit +50.0");
        assertThat(baseline.totals().lines()).isEqualTo(new Counter(1, 2));
    }

    @Test
    void withoutABaselineEveryGroupIsNew() {
        assertThat(Delta.ofGroups(now, null))
                .hasSize(5)
                .allMatch(delta -> delta.before().isEmpty());
    }

    @Test
    void onlyFilesWhoseFiguresDifferAreListedByPath() {
        Baseline baseline = snapshotOf(file("a.js", 1, 1), file("a/gone.js", 1));

        assertThat(movements(Delta.ofFiles(now, baseline, null))).containsExactly("a/gone.js gone", "b.js new");
    }

    @Test
    void aRenamedFileIsComparedWithItsOldSelf() {
        Baseline baseline = snapshotOf(file("a.js", 1, 1), file("old.js", 0, 0));
        Change rename = change(now, new FileDiff("old.js", "b.js", List.of()));

        assertThat(movements(Delta.ofFiles(now, baseline, rename))).containsExactly("b.js +50.0");
    }

    @Test
    void aThinnedSnapshotMakesNoFileLookNew() {
        Snapshot thinned = snapshotOf(file("a.js", 1)).figures().snapshot().withoutFiles();

        assertThat(Delta.ofFiles(now, new Baseline("before", new SnapshotFigures(thinned), Map.of()), null))
                .isEmpty();
    }

    @Test
    void aMetricThatNeitherSideHasDoesNotMove() {
        assertThat(new Delta("Total", now.totals(), now.totals()).movement(Metric.BRANCHES))
                .isEmpty();
    }

    private static List<String> movements(List<Delta> deltas) {
        return deltas.stream()
                .map(delta -> delta.name() + " " + delta.movement(Metric.LINES))
                .toList();
    }
}
