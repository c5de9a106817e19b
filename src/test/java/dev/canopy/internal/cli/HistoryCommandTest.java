package dev.canopy.internal.cli;

import static dev.canopy.internal.cli.Cli.lcov;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HistoryCommandTest {
    @TempDir
    Path root;

    private Cli cli;

    @BeforeEach
    void archiveThreeRuns() {
        cli = new Cli(root);
        archive("c1", "main", "2026-01-01", 0, 0, 0, 1);
        archive("c2", "main", "2026-01-02", 0, 0, 1, 1);
        archive("Fix/3?", "fix", "2026-01-03", 0, 1, 1, 1);
    }

    private Cli.Result archive(String commit, String branch, String date, long... hits) {
        cli.write("lcov.info", lcov("src/a.js", hits));
        return cli.run("report", "--commit", commit, "--branch", branch, "--date", date)
                .succeeded();
    }

    private List<String> commits() {
        return cli.run("history", "--format", "json").json().findValuesAsString("commit");
    }

    @Test
    void theTrendIsPrintedOldestFirstAndARerunReplacesItsSnapshot() {
        archive("c2", "main", "2026-01-04", 1, 1, 1, 1);

        assertThat(commits()).containsExactly("c1", "Fix/3?", "c2");
        assertThat(cli.run("history", "--branch", "main").out())
                .contains("100.0% (4/4)", "+75.0")
                .doesNotContain("fix");
        assertThat(cli.run("history", "--format", "csv").out())
                .startsWith("date,commit,branch,lines_covered,lines_total,lines_percent\n")
                .contains("\n2026-01-01T00:00:00Z,c1,main,1,4,25.0\n");
    }

    @Test
    void damagedAndNewerSnapshotsAreSkippedAndNeverTouched() {
        String whole = cli.read("coverage-site/history/c1.json");
        String cut = whole.substring(0, whole.length() - 5);
        String newer = cli.read("coverage-site/history/c2.json").replace("\"schemaVersion\":2", "\"schemaVersion\":3");
        cli.write("coverage-site/history/c1.json", cut);
        cli.write("coverage-site/history/c2.json", newer);

        assertThat(archive("c1", "main", "2026-01-01", 1).err())
                .contains("snapshot-damaged]: skipped c1.json", "snapshot-newer]: skipped c2.json");
        archive("c2", "main", "2026-01-02", 1);
        assertThat(commits()).containsExactly("c1", "c2", "Fix/3?");
        cli.run("history", "prune", "--keep", "0").succeeded();

        assertThat(commits()).isEmpty();
        assertThat(cli.read("coverage-site/history/c1.json")).isEqualTo(cut);
        assertThat(cli.read("coverage-site/history/c2.json")).isEqualTo(newer);
    }

    @Test
    void pruningAndThinningHappenOnlyOnRequest() {
        cli.run("history", "prune").refused("prune and thin need --keep");
        assertThat(cli.run("history", "prune", "--keep", "1", "--dry-run").out())
                .isEqualTo("Would prune coverage-site/history/c1.json\n");
        assertThat(cli.run("history", "thin", "--before", "2026-01-02").out()).isEqualTo("Thinned 1 snapshot\n");
        assertThat(cli.read("coverage-site/history/c1.json")).contains("totals").doesNotContain("a.js");
        assertThat(commits()).hasSize(3);

        cli.run("history", "prune", "--keep", "1").succeeded();
        assertThat(commits()).containsExactly("c2", "Fix/3?");
    }

    @Test
    void reportGeneratorsHistoryIsImportedOnce() {
        cli.write("old/2020-03-01_14-05-09_CoverageHistory.xml", """
            \uFEFF<?xml version="1.0"?><coverage version="1.0" date="2020-03-01_14-05-09" tag="build-7"><assembly name="Shop">
            <class name="A" coveredlines="20" coverablelines="24" totallines="61" coveredbranches="3" totalbranches="4"/>
            <class name="B" coveredlines="1" coverablelines="6" totallines="9" coveredbranches="0" totalbranches="0"/></assembly></coverage>\
            """);
        cli.write("bad.xml", "<coverage/>");

        assertThat(cli.run("history", "import", "old", "bad.xml").err()).contains("bad.xml");
        assertThat(commits()).hasSize(3);
        cli.run("history", "import", "old").succeeded();
        cli.run("history", "import", "old").succeeded();

        assertThat(commits()).hasSize(4);
        assertThat(cli.run("history").out().lines().toList().get(1))
                .contains("2020-03-01", "70.0% (21/30)", "75.0% (3/4)", "build-7");
    }
}
