package dev.canopy.internal.cli;

import static dev.canopy.internal.cli.Cli.lcov;
import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.git.TestRepository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

@Tag("command")
class DiffCommandTest {
    @TempDir
    Path root;

    private Cli cli;
    private TestRepository repository;

    /** On main, a.py has four lines that all ran. The branch adds a missed line and a covered one after the first. */
    @BeforeEach
    void branchOff() {
        cli = new Cli(root);
        repository = TestRepository.create(root);
        cli.write(".gitignore", "*.info\n*.json\n*.diff\ncoverage-site\n");
        cli.write("app/a.py", "a = 1\nb = 2\nc = 3\nd = 4\n");
        cli.write("app/old.py", "w = 1\nx = 2\ny = 3\nz = 4\n");
        repository.commit(1, "Start");
        cli.write("lcov.info", lcov("app/a.py", 1, 1, 1, 1) + lcov("app/old.py", 1, 1, 1, 0));
        cli.run("export", "--out", "main.json").succeeded();
        cli.run("report").succeeded();
        repository.git("checkout", "-q", "-b", "feature");
        cli.write("app/a.py", "a = 1\nnew = 5\nnewer = 6\nb = 2\nc = 3\nd = 4\n");
        repository.git("mv", "app/old.py", "app/spät.py");
        repository.commit(2, "Add");
        cli.write("lcov.info", lcov("app/a.py", 1, 0, 1, 1, 1, 0) + lcov("app/spät.py", 1, 1, 1, 0));
    }

    private static String missed(JsonNode diff) {
        StringBuilder text = new StringBuilder(diff.at("/totals/lines/covered") + "/" + diff.at("/totals/lines/total"));
        diff.get("files")
                .forEach(file ->
                        text.append(" ").append(file.get("path").asString()).append(file.get("uncoveredLines")));
        return text.toString();
    }

    @Test
    void theChangeIsCountedFromTheMergeBaseWithUncommittedAndUntrackedWork() {
        repository.git("checkout", "-q", "main");
        cli.write("app/a.py", "moved = 0\n");
        repository.commit(3, "Move on");
        repository.git("checkout", "-q", "feature");
        cli.write("app/spät.py", "w = 1\r\nx = 2\r\ny = 3\r\nz = 5\r\n");
        cli.write("app/fresh.py", "f = 1\n");
        cli.write("app/untested.py", "def u():\n    return 1\n");
        cli.write("lcov.info", cli.read("lcov.info") + lcov("app/fresh.py", 1));

        JsonNode diff = cli.run("diff", "--base", "main", "--format", "json", "--detail")
                .json();

        assertThat(missed(diff)).isEqualTo("2/4 app/a.py[2] app/fresh.py[] app/spät.py[4]");
        assertThat(diff.get("unreportedFiles")).hasToString("[\"app/untested.py\"]");
    }

    @Test
    void aRootBelowTheRepositorysTopWorksWithABaseAndWithAPatch() {
        cli.write("x.diff", repository.git("diff", "main"));

        assertThat(missed(cli.run("diff", "lcov.info", "--root", "app", "--base", "main", "--format", "json")
                        .json()))
                .isEqualTo("1/2 a.py[2]");
        assertThat(missed(cli.run("diff", "lcov.info", "--root", "app", "--patch", "x.diff", "--format", "json")
                        .json()))
                .isEqualTo("1/2 a.py[2]");
    }

    @Test
    void aPlainDiffOfTwoFoldersIsPlacedByItsLinesAndAStaleOneIsWarnedAbout() {
        String patch = "--- v1/app/a.py\t2025\n+++ v2/app/a.py\t2025\n@@ -1 +1,2 @@\n a = 1\n+new = 5\n";

        assertThat(missed(cli.reading(patch)
                        .run("diff", "--patch", "-", "--format", "json")
                        .json()))
                .isEqualTo("0/1 app/a.py[2]");
        assertThat(cli.reading(patch.replace("v1/", "a/").replace("v2/", "b/").replace("new", "odd"))
                        .run("diff", "--patch", "-")
                        .err())
                .contains("patch-stale");
    }

    @Test
    void theBasesSnapshotIsTheBaselineAndAnExportAlsoShowsLostLines() {
        assertThat(cli.run("diff", "--base", "main").succeeded().out())
                .contains("Compared with main at", "-17.5", "lost coverage");

        JsonNode baseline = cli.run("diff", "--base", "main", "--baseline", "main.json", "--format", "json")
                .json()
                .get("baseline");

        assertThat(baseline.get("lostCoverage")).hasToString("[{\"path\":\"app/a.py\",\"lines\":[6]}]");
        assertThat(baseline.get("files").findValuesAsString("path"))
                .as("the renamed file did not change")
                .containsExactly("app/a.py");
    }

    @Test
    void aBaselineAloneShowsHowTheFiguresMoved() throws IOException {
        try (Stream<Path> snapshots = Files.list(root.resolve("coverage-site/history"))) {
            assertThat(cli.run(
                                    "diff",
                                    "--baseline",
                                    snapshots
                                            .filter(Files::isRegularFile)
                                            .findFirst()
                                            .orElseThrow()
                                            .toString())
                            .succeeded()
                            .out())
                    .contains("-17.5", "gone", "new");
        }
        assertThat(cli.run("diff").err()).contains("--base REF");
    }

    @Test
    void aChangeWithNothingToCoverPasses() {
        assertThat(cli.run("diff", "--base", "HEAD", "--min", "patch=100")
                        .succeeded()
                        .out())
                .contains("Patch coverage: nothing to cover");
    }

    @Test
    void theCommentLeadsWithItsMarkerAndVerdictAndLinksTheMissedLines() {
        Cli.Result result = cli.with("GITHUB_BASE_REF", "main")
                .with("GITHUB_SERVER_URL", "https://github.com")
                .with("GITHUB_REPOSITORY", "acme/shop")
                .run("diff", "--format", "markdown", "--min", "patch=80", "--baseline", "main.json");

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out())
                .startsWith("<!-- canopy-coverage -->\n## \u274C Coverage: 1 of 1 gate failed")
                .contains("**Patch coverage: 50.0% of lines (1 of 2)**")
                .containsPattern("\\[2]\\(https://github.com/acme/shop/blob/\\w{40}/app/a.py#L2-L2\\)");
    }

    @Test
    void aHugeCommentStaysUnderGitHubsLimit() {
        StringBuilder report = new StringBuilder();
        StringBuilder patch = new StringBuilder();
        for (int i = 0; i < 300; i++) {
            String path = "deep/".repeat(100) + "<b>|@team" + i + ".py";
            report.append(lcov(path, 0));
            patch.append("--- /dev/null\n+++ b/").append(path).append("\n@@ -0,0 +1 @@\n+x\n");
        }
        cli.write("lcov.info", report.toString());

        String comment = cli.reading(patch.toString())
                .run("diff", "--patch", "-", "--format", "markdown")
                .succeeded()
                .out();

        assertThat(comment).hasSizeLessThan(65_536).contains("0 of 300", " more.", "&lt;b&gt;\\|@&#8288;team");
    }

    @Test
    void aShallowCloneIsToldHowToDeepenAndAPatchGateDoesNotSlipPast(@TempDir Path elsewhere) {
        repository.git("clone", "-q", "--depth=1", root.toUri().toString(), elsewhere.toString());
        Cli clone = new Cli(elsewhere);
        clone.write("lcov.info", cli.read("lcov.info"));
        clone.write("canopy.yml", "gates: [{metric: lines, min: 80, scope: changed-lines}]");

        assertThat(clone.run("diff", "--base", "main").err()).contains("shallow clone", "fetch-depth: 0");
        assertThat(clone.run("check").succeeded().out()).contains("skipped");
        clone.with("GITHUB_BASE_REF", "main").run("check").refused("base is not in this clone");
        assertThat(clone.with("GITHUB_BASE_REF", "main")
                        .run("report")
                        .succeeded()
                        .err())
                .contains("warning[base-missing]");
    }

    @Test
    void coverageIsMappedOntoALaterEditOnlyWhenAskedAndMarkedAsAnEstimate() throws IOException {
        Path edited =
                cli.write("app/a.py", "# a comment\na = 1\nnew = 50\nnewer = 6\nadded = 7\nb = 2\nc = 3\nd = 4\n");
        Files.setLastModifiedTime(edited, FileTime.from(Instant.now().plusSeconds(60)));

        JsonNode asReported = cli.run("summary", "--format", "json").json();
        JsonNode estimated =
                cli.run("diff", "--base", "HEAD", "--format", "json").json();

        assertThat(asReported.at("/files/0/uncoveredLines")).hasToString("[2,6]");
        assertThat(asReported.at("/warnings/0/code").asString()).isEqualTo("source-edited");
        assertThat(missed(estimated)).isEqualTo("1/2 app/a.py[3]");
        assertThat(estimated.at("/files/0/estimate"))
                .hasToString("{\"mediumConfidenceLines\":[3],\"lowConfidenceLines\":[5]}");
        assertThat(cli.run("diff", "--base", "HEAD").out()).contains("(estimate, low confidence)");
    }

    @Test
    void linesThatAreIgnoredNowAreIgnoredInAnExportedBaselineToo() {
        cli.write("app/spät.py", "w = 1\nx = 2\ny = 3\nz = 4  # canopy:ignore\n");
        repository.commit(3, "Ignore");
        cli.write("lcov.info", cli.read("lcov.info"));
        cli.run("export", "--out", "same.json").succeeded();

        assertThat(cli.run("diff", "--baseline", "same.json", "--format", "json")
                        .json()
                        .at("/baseline/files"))
                .isEmpty();
    }
}
