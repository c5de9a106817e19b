package dev.canopy.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.git.TestRepository;
import dev.canopy.internal.history.SampleHistory;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** What a snapshot says that it measured, and which one a run is compared with. */
@Tag("command")
class TrustedHistoryTest {
    private static final String TEN_LINES = "a();\n".repeat(10);
    private static final String[] NO_DROP = {"check", "--max-drop", "lines=0"};

    private Cli cli;
    private TestRepository repository;
    private int day;

    @BeforeEach
    void start(@TempDir Path folder) {
        cli = new Cli(folder.resolve("project"));
        cli.write(".gitignore", "*.info\ncoverage-site\nhistory\n");
        cli.write("api/a.js", TEN_LINES);
        cli.write("web/b.js", TEN_LINES);
        repository = TestRepository.create(cli.folder());
    }

    private String commit() {
        return repository.commit(++day, "commit " + day);
    }

    private static String covering(String path, int lines) {
        return Cli.lcov(
                path, LongStream.range(0, 10).map(line -> line < lines ? 1 : 0).toArray());
    }

    private void cover(int api, int web) {
        cli.write("lcov.info", covering("api/a.js", api) + covering("web/b.js", web));
    }

    private String commitAndReport(int api, int web, String... flags) {
        String commit = commit();
        cover(api, web);
        report(cli, flags);
        return commit;
    }

    private static void report(Cli where, String... flags) {
        where.run(Stream.concat(Stream.of("report"), Stream.of(flags)).toArray(String[]::new))
                .succeeded();
    }

    private JsonNode baseline(String... flags) {
        cli.write("none.diff", "");
        return cli.run(Stream.concat(
                                Stream.of("diff", "lcov.info", "--patch", "none.diff", "--format", "json"),
                                Stream.of(flags))
                        .toArray(String[]::new))
                .json()
                .get("baseline");
    }

    private List<String> snapshots() throws IOException {
        return Folders.filesIn(cli.folder().resolve("coverage-site/history")).stream()
                .filter(name -> name.endsWith(".json"))
                .toList();
    }

    @Test
    void noPartialFilteredOrUncommittedRunReplacesAWholeOne() throws IOException {
        String commit = commitAndReport(10, 4);
        String whole = cli.read("coverage-site/history/" + commit + ".json");

        report(cli, "--include", "web");
        cli.write("lcov.info", covering("web/b.js", 4));
        report(cli);
        cover(1, 1);
        cli.write("broken.info", "SF:x\nDA:1");
        report(cli, "--keep-going");
        cli.write("api/a.test.js", "changed();");
        report(cli, "lcov.info");

        assertThat(snapshots()).hasSize(5);
        assertThat(cli.read("coverage-site/history/" + commit + ".json")).isEqualTo(whole);
    }

    @Test
    void whatCanopyYmlLeavesOutIsNoPartOfTheWhole() throws IOException {
        cli.write("canopy.yml", "exclude: web\n");
        String commit = commitAndReport(10, 4);

        assertThat(snapshots()).containsExactly(commit + ".json");
    }

    @Test
    void aPipelineThatAlwaysFiltersAndRewritesASourceKeepsItsTrend() {
        for (int api : new int[] {9, 8}) {
            repository.git("reset", "-q", "--hard");
            commit();
            cli.write("web/b.js", TEN_LINES + "// build " + api);
            cover(api, 0);
            report(cli, "--include", "api");
        }

        Cli.Result result = cli.run("check", "--include", "api", "--max-drop", "lines=5", "--strict");

        assertThat(result.status()).as(result.err()).isEqualTo(1);
        assertThat(cli.read("coverage-site/history.html"))
                .contains("Coverage over time")
                .doesNotContain("Scope changed");
    }

    @Test
    void anUnlikeBaselineIsComparedOnWhatBothMeasured() {
        commitAndReport(10, 0);
        commit();
        cover(9, 0);
        assertThat(cli.run("check", "--include", "api", "--max-drop", "lines=0", "--strict")
                        .status())
                .isEqualTo(1);

        report(cli, "--include", "api");
        assertThat(cli.read("coverage-site/history.html")).contains("Scope changed", "measured with include=api");
    }

    @Test
    void aNarrowerBaselineDrawsAWarningAndHidesNoFall() {
        commitAndReport(10, 4, "--include", "web");
        commit();
        cover(10, 3);

        Cli.Result result = cli.run(NO_DROP);

        assertThat(result.err())
                .contains("warning[baseline-unlike]", "was measured with include=web, and this run with no filter");
        assertThat(result.status()).isEqualTo(1);
    }

    @Test
    void aRunThatLacksAReportOfTheBaselineDrawsAWarning() {
        commitAndReport(8, 0);
        commit();
        cli.write("lcov.info", covering("api/a.js", 8));

        assertThat(cli.run(NO_DROP).err())
                .contains("warning[baseline-unlike]", "no report covers now: 1 file, such as web/b.js");
    }

    @Test
    void aCommitBelongsToEveryBranchThatBuiltItAndAForksMainToNone() {
        commitAndReport(5, 5);
        report(cli, "--branch", "release");
        report(cli.with("GITHUB_REF", "refs/tags/v1").with("GITHUB_REF_NAME", "v1"));
        commit();
        report(cli.with("GITHUB_HEAD_REF", "main").with("GITHUB_BASE_REF", "main"));

        for (String branch : List.of("main", "release")) {
            JsonNode listed = cli.run("history", "--branch", branch, "--format", "json")
                    .json()
                    .get("snapshots");
            assertThat(listed.findValuesAsString("kind")).containsExactly("branch", "branch", "tag");
        }
    }

    @Test
    void subProjectsShareAFolder() {
        commit();
        cli.write("api/lcov.info", covering("a.js", 10));
        cli.write("web/lcov.info", covering("b.js", 4));
        report(cli, "--root", "api", "--history", "history");
        report(cli, "--root", "web", "--history", "history");
        commit();
        cli.write("api/lcov.info", covering("a.js", 6));

        assertThat(cli.run("check", "--root", "api", "--history", "history", "--max-drop", "lines=0", "--strict")
                        .status())
                .isEqualTo(1);
    }

    @Test
    void chartsFollowAncestryWhateverTheClocksSay() {
        day = 9;
        String first = commitAndReport(1, 1);
        day = 0;
        String second = commitAndReport(2, 2);

        String page = cli.read("coverage-site/history.html");

        assertThat(page.substring(page.indexOf("Every run")))
                .containsSubsequence(second.substring(0, 7), first.substring(0, 7));
    }

    @Test
    void aShallowCloneFindsItsParentAndOtherwiseGoesByDate() {
        commitAndReport(9, 9);
        commit();
        String parent = commitAndReport(8, 8);
        commitAndReport(1, 1);
        repository.git("commit", "-q", "--amend", "--allow-empty", "-m", "reworded");
        repository.git("clone", "-q", "--depth", "1", cli.folder().toUri().toString(), "../job");
        String history = cli.folder().resolve("coverage-site/history").toString();
        cli = new Cli(cli.folder().resolveSibling("job"));
        cover(1, 1);

        assertThat(baseline("--history", history, "--date", "2026-01-01")
                        .get("name")
                        .asString())
                .endsWith(parent.substring(0, 7));

        repository.git("-C", "../job", "commit", "-q", "--allow-empty", "-m", "later");
        assertThat(new File(history, parent + ".json").delete()).isTrue();
        assertThat(baseline("--history", history, "--date", "2025-03-02")
                        .at("/before/lines/covered")
                        .asInt())
                .isEqualTo(18);
    }

    @Test
    void withoutCommitsASecondRunStillFails(@TempDir Path elsewhere) {
        cli = new Cli(elsewhere);
        cover(9, 9);
        report(cli, "--date", "2025-01-01");
        cover(1, 1);

        for (String date : List.of("2025-01-02", "2025-01-03")) {
            assertThat(cli.run("report", "--max-drop", "lines=0", "--date", date)
                            .status())
                    .isEqualTo(1);
        }
    }

    @Test
    void theCommitIsTheOneCheckedOut() throws IOException {
        String main = commit();
        repository.git("checkout", "-q", "--detach");
        String other = commit();
        cover(1, 1);

        report(cli.with("GITHUB_SHA", main).with("GITHUB_REF_NAME", "main"));

        assertThat(snapshots()).containsExactly(other + ".json");
        assertThat(cli.read("coverage-site/history/" + other + ".json")).contains("\"branch\":\"\"");
    }

    @Test
    void anyArchivedRunCanBeTheBaseline() {
        String first = commitAndReport(1, 0, "--tag", "build-7");
        repository.git("tag", "v1");
        commitAndReport(5, 5);
        commit();

        for (String name : List.of("v1", "build-7", first.substring(0, 8), "HEAD~2")) {
            assertThat(baseline("--baseline", name).at("/before/lines/covered").asInt())
                    .as(name)
                    .isEqualTo(1);
        }
        cli.run("diff", "--baseline", "v2").refused("is no commit or tag that the history has");
    }

    @Test
    void aFallIsExplainedWithoutAnExport() {
        commitAndReport(10, 4);
        cli.write("api/a.js", "first();\n" + TEN_LINES);
        commit();
        cli.write("lcov.info", Cli.lcov("api/a.js", 0, 1, 1, 1, 1, 1, 1, 1, 1, 0, 0) + covering("web/b.js", 5));

        JsonNode baseline = baseline();

        assertThat(baseline.get("lostCoverage")).hasToString("[{\"path\":\"api/a.js\",\"lines\":[10,11]}]");
        assertThat(baseline.get("gainedCoverage")).hasToString("[{\"path\":\"web/b.js\",\"lines\":[5]}]");
        assertThat(baseline.at("/newCode/lines")).hasToString("{\"covered\":0,\"total\":1}");
    }

    @Test
    void aGateCanLeaveOutUnstableLinesButNoOthers() {
        Stream.of(10, 9, 10).forEach(api -> commitAndReport(api, 4));
        commit();
        cover(9, 4);

        assertThat(baseline().get("unstable")).hasToString("[{\"path\":\"api/a.js\",\"lines\":[10]}]");
        assertThat(cli.run(NO_DROP).status()).isEqualTo(1);
        cli.write("canopy.yml", "ignore-unstable: true\n");
        cli.run(NO_DROP).succeeded();
        cover(8, 4);
        assertThat(cli.run(NO_DROP).status()).isEqualTo(1);
    }

    @Test
    void linesAreKeptForTheLatestTwentyAndDamagedOnesCostOnlyTheExplanation() throws IOException {
        cover(5, 5);
        for (int build = 10; build < 32; build++) {
            report(cli, "--commit", "build-" + build, "--date", "2025-01-" + build, "--single-file");
        }
        assertThat(Folders.filesIn(cli.folder().resolve("coverage-site/history/lines")))
                .hasSize(20)
                .startsWith("build-12.lines.gz");

        cli.write("coverage-site/history/lines/build-31.lines.gz", "cut");
        cover(1, 1);
        Cli.Result result = cli.run("check", "--max-drop", "lines=0", "--commit", "build-32");

        assertThat(result.err()).contains("warning[snapshot-damaged]: skipped build-31.lines.gz");
        assertThat(result.status()).isEqualTo(1);
    }

    @Test
    void eachScopeHasItsOwnRatchet() {
        cover(10, 4);
        cli.run("check", "--update-ratchet").succeeded();

        assertThat(cli.run("check", "--update-ratchet", "--include", "api")
                        .succeeded()
                        .err())
                .contains("warning[ratchet-unlike]");

        cli.run("check", "--strict").succeeded();
        cover(9, 10);
        cli.run("check", "--strict").succeeded();
        assertThat(cli.run("check", "--include", "api", "--strict").status()).isEqualTo(1);
    }

    @Test
    void aDamagedSnapshotIsNoBaseline() throws IOException {
        SampleHistory.damageFiles(cli.folder().resolve("coverage-site/history/" + commitAndReport(9, 9) + ".json"));
        commit();

        assertThat(baseline()).isNull();
        assertThat(cli.run(NO_DROP).err()).contains("warning[snapshot-damaged]", "warning[gate-skipped]");
    }

    @Test
    void aBaselineIsNamedByWhatIsKnownOfIt() {
        cover(9, 9);
        report(cli, "--date", "2025-03-01");
        cover(1, 1);
        assertThat(baseline().get("name").asString()).isEqualTo("main at 2025-03-01T00:00:00Z");

        report(cli, "--date", "2025-03-02", "--commit", "0123456789abcdef0123456789abcdef01234567", "--branch", "");
        assertThat(baseline("--branch", "").get("name").asString()).isEqualTo("0123456");
    }

    @Test
    void aLineThatThisRunMakesUnstableIsNotExcused() {
        Stream.of(9, 10).forEach(api -> commitAndReport(api, 4));
        commit();
        cover(9, 4);

        assertThat(cli.run("check", "--max-drop", "lines=0", "--ignore-unstable")
                        .status())
                .isEqualTo(1);
    }

    @Test
    void anAncestorThatLacksAReportOrALabelIsPassedOver() {
        commit();
        cover(10, 4);
        cli.write("none.info", covering("api/a.js", 0));
        report(cli, "--label", "unit=lcov.info", "--label", "e2e=none.info");
        commit();
        cover(0, 0);
        report(cli, "--label", "unit=lcov.info");
        commit();
        cli.write("lcov.info", covering("api/a.js", 1));
        report(cli, "--label", "unit=lcov.info", "--label", "e2e=none.info");
        commit();
        cover(9, 4);

        assertThat(cli.run(
                                "check",
                                "--label",
                                "unit=lcov.info",
                                "--label",
                                "e2e=none.info",
                                "--max-drop",
                                "lines=0",
                                "--strict")
                        .status())
                .isEqualTo(1);
    }

    @Test
    void anotherProjectsSnapshotOfVersion1IsNeitherReplacedNorABaseline() throws IOException {
        String file = "coverage-site/history/" + commitAndReport(1, 1) + ".json";
        String version1 = cli.read(file)
                .replace("Version\":2", "Version\":1")
                .replaceAll("(?s)\"project\".*?(?=\"fileCount)", "");
        cli.write(file, version1);
        cli.write("api/lcov.info", covering("a.js", 10));
        commit();
        assertThat(cli.run("check", "--root", "api", "--max-drop", "lines=0").err())
                .contains("there is no baseline yet");

        repository.git("checkout", "-q", "HEAD~1");
        report(cli, "--root", "api");
        assertThat(snapshots()).hasSize(2);
        assertThat(cli.read(file)).isEqualTo(version1);
    }

    @Test
    void inCiABuildThatRewritesASourceIsComparedWithTheParentEvenIfACommitTouchedIt() {
        commit();
        cli.write("web/b.js", TEN_LINES + "// build");
        cover(9, 9);
        report(cli);
        String touched = commit();
        cli.write("web/b.js", TEN_LINES + "// next build");
        cover(1, 1);
        assertThat(cli.run(NO_DROP).status()).isEqualTo(1);

        repository.git("checkout", "-q", ".");
        report(cli);
        cli.write("web/b.js", TEN_LINES + "// next build");
        cover(1, 1);
        assertThat(cli.with("GITHUB_SHA", touched).run(NO_DROP).status()).isEqualTo(1);
    }

    @Test
    void totalsAloneAreNoBaselineOfAnUnlikeRun() {
        commitAndReport(10, 0);
        cli.run("history", "thin", "--keep", "0").succeeded();
        commit();
        cover(6, 0);

        assertThat(cli.run("check", "--include", "api", "--max-drop", "lines=0").out())
                .contains("skipped");
    }

    @Test
    void aFilterInCanopyYmlDoesNotRaiseTheRatchetOfTheRunWithoutIt() {
        cover(10, 4);
        cli.run("check", "--update-ratchet").succeeded();
        cli.write("canopy.yml", "exclude: web\n");
        assertThat(cli.run("check", "--update-ratchet").succeeded().err()).contains("warning[ratchet-unlike]");

        cli.write("canopy.yml", "title: Shop\n");
        cli.run("check", "--strict").succeeded();
    }
}
