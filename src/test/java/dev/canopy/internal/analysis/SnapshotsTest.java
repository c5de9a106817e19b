package dev.canopy.internal.analysis;

import static dev.canopy.internal.analysis.SampleFile.file;
import static dev.canopy.internal.analysis.SampleFile.project;
import static dev.canopy.internal.history.SampleHistory.revision;
import static dev.canopy.internal.history.SampleHistory.snapshot;
import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.api.Counter;
import dev.canopy.internal.git.Ancestry;
import dev.canopy.internal.history.Archive;
import dev.canopy.internal.history.SampleHistory;
import dev.canopy.internal.history.Snapshot;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("direct")
class SnapshotsTest {
    @TempDir
    Path folder;

    private Archive daily(String... branches) {
        return new SampleHistory(folder).storeDaily(branches).open();
    }

    private static Snapshot snapshotOf(SampleFile... files) {
        return Snapshots.of(project(files), revision("a", "main", 1));
    }

    @Test
    void aSnapshotHasTheFiguresOfEachFileComponentAndLabel() {
        Snapshot snapshot =
                snapshotOf(file("a.js", 1, 0).component("web"), file("b.js", 1).label("unit"));

        assertThat(snapshot.totals().lines()).isEqualTo(new Counter(2, 3));
        assertThat(snapshot.fileCount()).isEqualTo(2);
        assertThat(snapshot.files()).containsOnlyKeys("a.js", "b.js");
        assertThat(snapshot.components()).containsOnlyKeys("web");
        assertThat(snapshot.labels()).containsOnlyKeys("unit");
    }

    @Test
    void coveredGeneratedAndUnmeasuredFunctionsAreNoRisks() {
        Snapshot snapshot = snapshotOf(
                file("a.js", 1, 1, 0, 0)
                        .function("covered", 1, 1, 9)
                        .function("half", 2, 3, 4)
                        .function("unmeasured", 4, 4, 0),
                file("b.js", 0).function("generated", 1, 1, 9).generated());

        assertThat(snapshot.risks()).containsExactly(new Snapshot.FunctionRisk("a.js", "half", 2, 4, 0.5, 6));
    }

    @Test
    void theTenWorstRisksAreKept() {
        SampleFile file = file("a.js", new Counter(0, 11));
        IntStream.rangeClosed(1, 11).forEach(line -> file.function("f", line, line, line));

        assertThat(snapshotOf(file).risks())
                .extracting(Snapshot.FunctionRisk::complexity)
                .containsExactly(11, 10, 9, 8, 7, 6, 5, 4, 3, 2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        main,main,main        | new | main  | 2 | c1 c2
        main,main,main        | c3  | main  | 9 | c1 c2
        main,topic,main       | new | main  | 9 | c1 c3
        main,topic,main,topic | new | topic | 9 | c1 c2 c4
        other,master,main     | new | topic | 9 | c3
        other,develop         | new | topic | 9 | c2
        other,another,other   | new | topic | 9 | c1 c3
        ,main,other           | new | topic | 9 | c1 c2
        main                  | new | main  | 0 | ''
        """)
    void aLineageIsTheEarlierRunsOfTheBranchAndBeforeThoseTheTrunks(
            String branches, String commit, String branch, int day, String expected) {
        assertThat(new Lineage(
                                daily(branches.split(",", -1)),
                                snapshot(revision(commit, branch, day), 1),
                                Ancestry.UNKNOWN)
                        .predecessors())
                .map(entry -> entry.revision().commit())
                .isSortedAccordingTo(Comparator.reverseOrder())
                .containsExactlyInAnyOrder(expected.isEmpty() ? new String[0] : expected.split(" ", -1));
    }

    @Test
    void aTrendHasEveryBranchButFollowsFilesAlongItsOwn() {
        Archive archive = daily("main", "topic", "main", "main", "main");

        Trend trend = new Lineage(archive, snapshot(revision("c4", "main", 3), 0), Ancestry.UNKNOWN).trend();

        assertThat(trend.all()).map(each -> each.revision().commit()).containsExactly("c1", "c2", "c3", "c4", "c5");
        assertThat(trend.all()).allMatch(each -> each.files().isEmpty());
        assertThat(trend.file("a.js"))
                .map(point -> point.revision().commit() + " "
                        + point.counters().lines().covered())
                .containsExactly("c1 1", "c3 1", "c4 0");
    }

    @Test
    void filesAreFollowedOverTheLatestTwentyRuns() {
        Archive archive = daily(Collections.nCopies(21, "main").toArray(String[]::new));

        assertThat(new Lineage(archive, snapshot(revision("now", "main", 22), 1), Ancestry.UNKNOWN)
                        .trend()
                        .file("a.js"))
                .map(point -> point.revision().commit())
                .hasSize(20)
                .startsWith("c3")
                .endsWith("c21", "now");
    }
}
