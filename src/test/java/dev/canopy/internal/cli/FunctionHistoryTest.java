package dev.canopy.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.git.TestRepository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** A row of "test these next" counts the commits that changed its own function. */
@Tag("command")
class FunctionHistoryTest {
    private Cli cli;
    private TestRepository repository;

    @BeforeEach
    void createProject(@TempDir Path folder) {
        cli = new Cli(folder);
        repository = TestRepository.create(folder);
        cli.write(".gitignore", "*.info\n");
    }

    private static String function(String name, String... body) {
        return "def " + name + "():\n    " + String.join("\n    ", body) + "\n\n";
    }

    private JsonNode rank(String path, String... flags) {
        long[] missed = cli.read(path)
                .lines()
                .mapToLong(line -> line.startsWith(" ") ? 0 : -1)
                .toArray();
        cli.write("lcov.info", Cli.lcov(path, missed));
        return cli.run(Stream.concat(Stream.of("hotspots", "lcov.info", "--format", "json"), Stream.of(flags))
                        .toArray(String[]::new))
                .json();
    }

    private static Map<String, Integer> commits(JsonNode ranked) {
        Map<String, Integer> commits = new HashMap<>();
        ranked.get("next")
                .forEach(row -> commits.put(
                        row.get("name").asString(), row.get("commits").asInt()));
        return commits;
    }

    @Test
    void changesAreFollowedThroughShiftsRenamesAndUncommittedEdits() {
        String settled = function(
                "settled",
                "a = 'the text of this line keeps the file like itself'",
                "b = 'and so does the text of this one'");
        cli.write("old.py", settled + function("busy", "x = 1", "y = 1", "z = 1"));
        repository.commit(1, "before the period");
        cli.write("old.py", function("fresh", "-- n") + settled + function("busy", "x = 1", "z = 1"));
        repository.commit(11, "add a function, and remove a line of another");
        repository.git("mv", "old.py", "new näme.py");
        repository.commit(12, "rename");
        cli.write(
                "new näme.py",
                function("fresh", "++ n") + settled.replace(" = ", "  =  ") + function("busy", "x = 2", "z = 1"));
        repository.commit(13, "edit two, and format one");
        cli.write("new näme.py", function("draft", "a", "b", "c", "d") + cli.read("new näme.py"));

        JsonNode ranked = rank("new näme.py", "--since", "2025-03-10");

        assertThat(commits(ranked)).isEqualTo(Map.of("draft", 0, "fresh", 2, "settled", 0, "busy", 2));
        assertThat(ranked.at("/next/0/reason").asString())
                .isEqualTo("complexity 1, never run, changed 2 times since 2025-03-10");
    }

    @Test
    void aChangeToANestedFunctionIsNoChangeOfTheOneAroundIt() {
        String outer = function("outer", "a = %d", "def inner():", "    b = %d", "c = %d");
        cli.write("a.py", outer.formatted(0, 0, 0));
        repository.commit(1, "start");
        cli.write("a.py", outer.formatted(1, 0, 1));
        repository.commit(2, "edit the outer one on both sides");
        for (int i = 1; i <= 3; i++) {
            cli.write("a.py", outer.formatted(1, i, 1));
            repository.commit(3, "edit the inner one");
        }

        assertThat(commits(rank("a.py"))).isEqualTo(Map.of("outer", 2, "outer.inner", 4));
    }

    @Test
    void aMergedBranchIsOneChangeAlsoInASubproject() {
        cli.write("web/a.py", function("f", "x = 0") + function("g", "y = 0"));
        repository.commit(1, "start");
        repository.git("switch", "-qc", "feature");
        for (int i = 1; i <= 3; i++) {
            cli.write("web/a.py", function("f", "x = " + i) + function("g", "y = 0"));
            repository.commit(1, "edit");
        }
        repository.git("switch", "-q", "main");
        repository.git("merge", "-q", "--no-ff", "-m", "merge", "feature");
        cli = new Cli(cli.folder().resolve("web"));

        assertThat(commits(rank("a.py"))).isEqualTo(Map.of("f", 2, "g", 1));
    }

    @Test
    void whatChangedAndIsStillUntestedCountsFromTheLastTagOrADate() {
        cli.write("a.py", function("f", "x = 0", "y = 0") + function("g", "z = 0"));
        repository.commit(1, "start");
        assertThat(rank("a.py").has("changed")).isFalse();
        cli.write("a.py", function("f", "x = 0", "y = 0") + function("g", "z = 1"));
        repository.commit(5, "release");
        repository.git("tag", "v1.0");
        cli.write("a.py", function("f", "x = 0", "y = 1") + function("g", "z = 1"));
        repository.commit(9, "later");

        JsonNode ranked = rank("a.py");

        assertThat(ranked.get("changedSince").asString()).isEqualTo("since v1.0");
        assertThat(ranked.get("changed").findValues("missed").toString()).isEqualTo("[[\"3\"]]");
        assertThat(rank("a.py", "--since", "2025-03-03").get("changed").findValuesAsString("name"))
                .containsExactly("f", "g");
        assertThat(cli.run("hotspots", "--sort", "changed").out())
                .contains("Changed since v1.0 and still untested", "`y = 1` never ran");
        cli.run("report").succeeded();
        assertThat(cli.read("coverage-site/hotspots.html")).contains("Changed since v1.0 and still untested");
    }

    @Test
    void aPartialCloneIsRankedWithoutHistoryAndFetchesNothing(@TempDir Path elsewhere) {
        for (int day = 1; day <= 3; day++) {
            cli.write("a.py", function("f", "x = " + day));
            repository.commit(day, "edit");
            repository.git("tag", "v" + day);
        }
        repository.git("config", "uploadpack.allowFilter", "true");
        repository.git("clone", "-q", "--filter=blob:none", cli.folder().toUri().toString(), elsewhere.toString());
        cli = new Cli(elsewhere);
        String objects = new TestRepository(elsewhere).git("count-objects", "-v");

        JsonNode ranked = rank("a.py");

        assertThat(ranked.get("churnNote").asString()).contains("partial clone", "complexity and gaps alone");
        assertThat(commits(ranked)).isEqualTo(Map.of("f", 0));
        assertThat(new TestRepository(elsewhere).git("count-objects", "-v")).isEqualTo(objects);
    }

    @Test
    void aLongHistoryIsReadOnlySoFarAndTheRowSaysHowFar() throws IOException, InterruptedException {
        StringBuilder commits = new StringBuilder();
        for (int i = 0; i < 2_100; i++) {
            String text = function("f", "x = " + i);
            commits.append(
                    "commit refs/heads/main\ncommitter Test <test@example.com> %d +0000\ndata 0\nM 644 inline a.py\ndata %d\n%s\n"
                            .formatted(1_740_000_000 + i, text.length(), text));
        }
        Process load = new ProcessBuilder("git", "fast-import", "--quiet")
                .directory(cli.folder().toFile())
                .redirectInput(cli.write("commits.info", commits.toString()).toFile())
                .start();
        assertThat(load.waitFor()).isZero();
        repository.git("reset", "-q", "--hard");

        assertThat(rank("a.py").at("/next/0/reason").asString())
                .endsWith("changed 2,000 times in the last 2,000 commits");
    }

    @Test
    void aFunctionThatWasSplitOffKeepsTheHistoryOfItsLines() {
        cli.write("a.py", function("f", "a = 0", "b = 0", "c = 0", "d = 0"));
        repository.commit(1, "start");
        cli.write("a.py", function("f", "a = 0", "b = 0", "d = 0"));
        repository.commit(11, "remove a line");
        cli.write("a.py", function("f", "a = 0") + function("g", "b = 0", "d = 0"));
        repository.commit(12, "split");

        assertThat(commits(rank("a.py", "--since", "2025-03-10"))).isEqualTo(Map.of("f", 0, "g", 2));
    }

    @Test
    void aHistoryThatGitCannotReadIsNotCalledAbsent() throws IOException {
        cli.write("a.py", function("f", "x = 0"));
        assertThat(rank("a.py").get("churnNote").asString()).contains("there is no git history");
        repository.commit(1, "start");
        cli.write("a.py", function("f", "x = 1"));
        repository.commit(2, "edit");

        lose("HEAD^:a.py");
        assertThat(rank("a.py").get("churnNote").asString()).contains("git cannot read all of the history", "git fsck");

        cli.write(".git/config", "[broken");
        assertThat(rank("a.py").get("churnNote").asString()).contains("git cannot open the repository", "git status");
    }

    @Test
    void aRowClaimsNoMoreOfTheHistoryThanGitCouldRead() throws IOException {
        cli.write("a.py", function("f", "x = 0"));
        repository.commit(1, "start");
        repository.git("switch", "-qc", "feature");
        repository.commit(2, "nothing");
        repository.git("switch", "-q", "main");
        repository.git("merge", "-q", "--no-ff", "--no-commit", "feature");
        cli.write("b.py", "only_the_merge_has = 'this'\n");
        repository.commit(3, "merge");
        repository.git("switch", "-qc", "other");
        repository.commit(4, "nothing");
        repository.git("switch", "-q", "main");
        repository.git("merge", "-q", "--no-ff", "--no-commit", "other");
        cli.write("b.py", "");
        repository.commit(5, "merge");
        cli.write("a.py", function("f", "x = 1"));
        repository.commit(6, "edit");

        lose("HEAD~2:b.py");

        assertThat(rank("a.py", "--since", "all").at("/next/0/reason").asString())
                .containsPattern("changed once in the last \\d commit");
    }

    private void lose(String object) throws IOException {
        String id = repository.git("rev-parse", object).strip();
        Files.delete(cli.folder().resolve(".git/objects/" + id.substring(0, 2) + "/" + id.substring(2)));
    }
}
