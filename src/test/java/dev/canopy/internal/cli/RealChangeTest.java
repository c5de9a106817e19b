package dev.canopy.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.git.TestRepository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Changes that a plain diff, laid on a report line by line, would get wrong. */
@Tag("command")
class RealChangeTest {
    private Cli cli;
    private TestRepository repository;

    @BeforeEach
    void start(@TempDir Path folder) {
        cli = new Cli(folder.resolve("project"));
        cli.write(".gitignore", "*.info\n*.json\n*.diff\n");
        repository = TestRepository.create(cli.folder());
    }

    private void branchOff() {
        repository.commit(1, "first");
        repository.git("checkout", "-q", "-b", "change");
    }

    private String patchLines(String... flags) {
        JsonNode lines = cli.run(Stream.concat(Stream.of("diff", "--format", "json"), Stream.of(flags))
                        .toArray(String[]::new))
                .json()
                .at("/totals/lines");
        return lines.path("covered").asInt() + " of " + lines.path("total").asInt();
    }

    @Test
    void aStatementCountsOnceWhetherItsLaterLinesAreEditedOrRemoved() {
        cli.write("a.py", "pay(\n  a=1,\n  b=2,\n)\nship(\n  c=3,\n  d=4,\n)\nlog(\n  # why\n  5)\ngone()\nend()\n");
        branchOff();
        cli.write("a.py", "pay(\n  a=8,\n  b=9,\n)\nship(\n  c=3,\n)\nlog(\n  5)\nend()\n");
        cli.write("lcov.info", Cli.lcov("a.py", 1, -1, -1, -1, 0, -1, -1, 0, -1, 0));

        assertThat(patchLines("--base", "main")).isEqualTo("1 of 2");
    }

    @Test
    void theReportsSpansServeWhereThereIsNoSource() {
        cli.write("report.json", """
                {"a.js": {"path": "a.js", "fnMap": {}, "f": {}, "branchMap": {}, "b": {}, "s": {"0": 1, "1": 0},
                 "statementMap": {"0": {"start": {"line": 1, "column": 0}, "end": {"line": 9, "column": 1}},
                                  "1": {"start": {"line": 2, "column": 2}, "end": {"line": 5, "column": 3}}}}}
                """);
        cli.write("a.diff", "--- a/a.js\n+++ b/a.js\n@@ -3,0 +4 @@\n+fee,\n@@ -5,0 +7 @@\n+// why\n");

        assertThat(patchLines("report.json", "--patch", "a.diff")).isEqualTo("0 of 1");
    }

    @Test
    void filesThatGitTakesForBinaryAreCountedOrNamed() throws IOException {
        cli.write(".gitattributes", "*.js -diff\n");
        cli.write("a.js", "a();\n");
        Files.writeString(cli.folder().resolve("Deploy.ps1"), "Get-Plan\r\n", UTF_16);
        branchOff();
        cli.write("a.js", "a();\nb();\n");
        Files.writeString(cli.folder().resolve("Deploy.ps1"), "Get-Plan\r\nRemove-Site\r\n", UTF_16);
        cli.write("lcov.info", Cli.lcov("a.js", 1, 1) + Cli.lcov("Deploy.ps1", 1, 0));

        assertThat(patchLines("--base", "main")).isEqualTo("1 of 2");
        for (String style : new String[] {"--patch", "--binary"}) {
            cli.write("a.diff", repository.git("diff", style, "main"));
            assertThat(cli.run("diff", "--patch", "a.diff").err()).contains("change to Deploy.ps1 is not counted");
        }
    }

    @Test
    void aCoveredSubmoduleIsCountedOrNamed() {
        cli.write("engine/queue.c", "a();\n");
        TestRepository engine = TestRepository.create(cli.folder().resolve("engine"));
        engine.commit(1, "first");
        branchOff();
        cli.write("engine/queue.c", "a();\nb();\n");
        engine.git("commit", "-q", "--amend", "-a", "-m", "second");
        repository.git("add", "engine");
        cli.write("engine/new.c", "c();\n");
        cli.write("lcov.info", Cli.lcov("engine/queue.c", 1, 0) + Cli.lcov("engine/new.c", 1));

        assertThat(patchLines("--base", "main")).isEqualTo("1 of 2");
        assertThat(patchLines("--staged")).isEqualTo("0 of 1");

        cli.write("a.diff", repository.git("diff", "main"));
        assertThat(cli.run("diff", "--patch", "a.diff").err()).contains("change to engine is not counted");

        engine.git("reflog", "expire", "--expire=now", "--all");
        engine.git("gc", "-q", "--prune=now");
        assertThat(cli.run("diff", "--base", "main").err()).contains("change to engine is not counted");
    }

    @Test
    void carriedCoverageCoversNoChangedLine() {
        cli.write("a.js", "a();\n");
        cli.write("b.js", "b();\nc();\n");
        cli.write("lcov.info", Cli.lcov("a.js", 1) + Cli.lcov("b.js", 1, 1));
        cli.run("export", "--out", "main.json").succeeded();
        branchOff();
        cli.write("b.js", "x();\nc();\n// why\ny();\n");
        cli.write("lcov.info", Cli.lcov("a.js", 1));

        assertThat(patchLines("lcov.info", "--base", "main", "--carry-forward", "main.json"))
                .isEqualTo("0 of 2");
    }

    @Test
    void aChangedFileWhoseReportCouldNotBePlacedStopsTheReview() {
        cli.write("web/src/index.js", "a();\n");
        cli.write("api/src/index.js", "b();\n");
        branchOff();
        cli.write("web/src/index.js", "c();\n");
        cli.write("lcov.info", Cli.lcov("src/index.js", 0));

        cli.run("check", "--base", "main", "--min", "patch=80").refused("web/src/index.js, under a path");
        cli.run("check", "--base", "main", "--min", "patch=80", "--all").refused("web/src/index.js, under a path");
        cli.run("diff", "--base", "main").refused("could not be placed");
        cli.run("check", "--base", "main", "--min", "lines=0").succeeded();
    }

    @Test
    void spacesAfterAPatchsFileNamesAreNoPartOfThem() {
        cli.write("a.js", "a();\nb();\n");
        cli.write("lcov.info", Cli.lcov("a.js", 1, 0));
        cli.write("a.diff", "--- a/a.js  \n+++ b/a.js  \n@@ -1 +1,2 @@\n a();\n+b();\n");

        assertThat(patchLines("--patch", "a.diff")).isEqualTo("0 of 1");
    }

    @Test
    void stagedLinesAreFoundWhereUnstagedEditsHaveMovedThem() {
        cli.write("a.js", "a();\n");
        branchOff();
        cli.write("a.js", "a();\ncommitted();\n");
        repository.commit(2, "second");
        cli.write("a.js", "a();\ncommitted();\nstaged();\n");
        repository.git("add", "a.js");
        cli.write("a.js", "unstaged();\na();\ncommitted();\nstaged();\n");
        cli.write("untracked.js", "b();\n");
        cli.write("lcov.info", Cli.lcov("a.js", 1, 1, 1, 0) + Cli.lcov("untracked.js", 1));

        assertThat(patchLines("--staged")).isEqualTo("0 of 1");
        assertThat(patchLines("--staged", "--base", "main")).isEqualTo("1 of 2");
        cli.run("diff", "--staged", "--patch", "a.diff").refused("--staged and --patch");

        cli.write("a.js", "unstaged();\na();\ncommitted();\nagain();\n");
        assertThat(cli.run("diff", "--staged").err()).contains("a.js was edited again in 1 staged line");
        cli.run("check", "--staged", "--min", "patch=100").refused("edited again");
    }

    @Test
    void theFirstCommitCanBeReviewedWhileItIsStaged() {
        cli.write("a.js", "a();\n");
        repository.git("add", "a.js");
        cli.write("lcov.info", Cli.lcov("a.js", 0));

        assertThat(patchLines("--staged")).isEqualTo("0 of 1");
    }

    @Test
    void whiteSpaceIsIgnoredOnRequest() {
        cli.write("a.js", "old();\na();\nb(1,2);\n");
        branchOff();
        cli.write("a.js", "if (x) {\n  a();\n  b(1, 2);\n}\n");
        cli.write("lcov.info", Cli.lcov("a.js", 1, 0, 0));
        cli.write("a.diff", repository.git("diff", "main"));

        assertThat(patchLines("--base", "main")).isEqualTo("1 of 3");
        assertThat(patchLines("--base", "main", "--ignore-whitespace")).isEqualTo("1 of 1");
        assertThat(patchLines("--patch", "a.diff", "--ignore-whitespace")).isEqualTo("1 of 1");
    }

    @Test
    void theCommentShowsTheLaterLineThatWasEdited() {
        cli.write("a.py", "pay(\n  a=1,\n  b=2,\n  c=3,\n)\n");
        branchOff();
        cli.write("a.py", "pay(\n  a=1,\n  b=2,\n  c=4,\n)\n");
        cli.write("types.ts", "export type A = string\n");
        cli.write("lcov.info", Cli.lcov("a.py", 0));

        assertThat(cli.run("diff", "--base", "main", "--format", "markdown").out())
                .contains("! 1  pay(", "c=4")
                .doesNotContain("types.ts");
    }
}
