package dev.canopy.internal.mcp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.cli.Cli;
import dev.canopy.internal.git.TestRepository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class AgentServerTest {
    private static final String CART = """
            def total(items):
                if not items:
                    return 0
                return sum(items)

            def refund(order):
                if order.paid:
                    return order.total
                return 0
            """;

    @TempDir
    Path folder;

    private Cli project;
    private Agent agent;

    @BeforeEach
    void start() throws IOException {
        project = new Cli(folder.resolve("shop"));
        project.write("src/cart.py", CART);
        project.write("src/tax.py", "RATE = 19\nZERO = 0\n");
        report(Cli.lcov("src/cart.py", 1, 1, 0, 1, -1, 1, 0, 0, 0) + Cli.lcov("src/tax.py", 1, 1));
        agent = new Agent(project.folder());
    }

    @AfterEach
    void stop() throws IOException {
        agent.close();
    }

    @Test
    void summarisesTheProject() throws IOException {
        assertThat(agent.ask("summary")).isEqualTo("""
                Total coverage: 60.0% of lines (6 of 10)
                lines: 60.0% (6 of 10)
                files: 2
                report: lcov.info (lcov)
                """);
    }

    @Test
    void listsFilesBySortRangeAndPattern() throws IOException {
        assertThat(agent.ask("list_files"))
                .containsSubsequence("Matches: 2", "src/cart.py  lines 50.0% (4 of 8)", "src/tax.py");
        assertThat(agent.ask("list_files", "min", 50.5)).contains("tax.py").doesNotContain("cart.py");
        assertThat(agent.ask("list_files", "min", 50, "max", 50))
                .contains("cart.py")
                .doesNotContain("tax.py");
        assertThat(agent.ask("list_files", "pattern", "**/t*.py")).contains("Matches: 1", "tax.py");
        assertThat(agent.ask("list_files", "by", "folder", "pattern", null)).contains("src  lines 60.0% (6 of 10)");
        assertThat(agent.refusal("list_files", "metric", "mutants"))
                .contains("no report carries mutants; these have lines");
    }

    @Test
    void pagesThroughAnAnswer() throws IOException {
        assertThat(agent.ask("list_files", "limit", 1.0)).endsWith("Rows 1-1 of 2. For more, pass offset=1.\n");
        assertThat(agent.ask("list_files", "offset", "1")).isEqualTo("Matches: 2\nsrc/tax.py  lines 100.0% (2 of 2)\n");
        assertThat(agent.ask("list_files", "offset", 7)).contains("Nothing is at offset 7: the answer has 2 rows.");
    }

    @Test
    void anAnswerStaysWithinItsSizeWhateverTheLimit() throws IOException {
        project.write("src/big.py", ("x = '" + "y".repeat(900) + "'\n").repeat(500));
        report(Cli.lcov("src/big.py", new long[500]));

        assertThat(agent.ask("uncovered_lines", "path", "big.py", "limit", 0))
                .contains("yyy...\n")
                .endsWith("Rows 1-39 of 500. For more, pass offset=39.\n");
    }

    @Test
    void showsOneFileByTheEndOfItsPath() throws IOException {
        assertThat(agent.ask("file_coverage", "path", "cart.py"))
                .contains(
                        "Missed lines: 3, 7-9",
                        "refund at line 6: lines 0.0% (0 of 4), complexity 2, cognitive 1, CRAP 6.0");
        assertThat(agent.ask("uncovered_lines", "path", "cart.py", "context", 0))
                .contains("3      0 ! |         return 0")
                .doesNotContain("def total");
    }

    @Test
    void ranksWhatToTest() throws IOException {
        assertThat(agent.ask("priorities"))
                .containsSubsequence(
                        "src/cart.py:7  refund: complexity 2, never run; missed lines 7-9", "src/cart.py:3  total");
        assertThat(agent.ask("priorities", "sort", "crap")).containsSubsequence("2 functions", "refund", "total");
        assertThat(agent.ask("priorities", "sort", "gain", "pattern", "**/cart.py"))
                .contains("1 file,", "gain +40.00 points");
    }

    @Test
    void aFileThatIsNamedTwiceGainsOnce() throws IOException {
        assertThat(agent.ask("estimate_impact", "files", List.of("cart.py", "src/*.py")))
                .startsWith(
                        "Covering 4 missed lines in 2 files takes line coverage from 60.0% (6 of 10) to 100.0% (10 of 10): +40.00 points");
        assertThat(agent.refusal("estimate_impact", "files", "*.rb")).contains("no report covers");
    }

    @Test
    void followsAnEditThatTheTestsHaveNotSeen() throws IOException {
        TestRepository.create(project.folder()).commit(1, "Start");
        assertThat(agent.ask("estimate_edited_file", "path", "cart.py"))
                .contains("measured figures")
                .doesNotContain("STALE");
        assertThat(agent.ask("patch_coverage")).startsWith("Patch coverage: nothing to cover");

        later(project.write("src/cart.py", CART.replace("    if order.paid", "    log(order)\n    if order.paid")));

        assertThat(agent.ask("summary")).startsWith("STALE: ").contains("Changed since: src/cart.py", "(6 of 10)");
        assertThat(agent.ask("estimate_edited_file", "path", "cart.py"))
                .contains("estimated: lines 44.4% (4 of 9)", "Missed lines: 3, 7-10", "(low confidence): 7\n");
        assertThat(agent.ask("patch_coverage", "base", "main")).contains("Patch coverage: 0.0% of lines (0 of 1)");
        assertThat(agent.ask("check", "min", "patch=50", "base", "main")).contains("FAILED: 1 of 1 gate failed");
        assertThat(agent.refusal("patch_coverage", "base", "trunk")).contains("git does not know trunk");
    }

    @Test
    void takesAPatchAsText() throws IOException {
        String diff =
                "--- a/src/cart.py\n+++ b/src/cart.py\n@@ -2,0 +3,2 @@\n+        return 0\n+    return sum(items)\n";

        assertThat(agent.ask("patch_coverage", "diff", diff)).startsWith("Patch coverage: 50.0% of lines (1 of 2)");
        assertThat(agent.refusal("patch_coverage", "diff", diff, "base", "main"))
                .contains("keep one");
        assertThat(agent.refusal("patch_coverage", "diff", "fix.diff")).contains("not a unified diff");
    }

    @Test
    void appliesGatesAndSeesANewConfiguration() throws IOException {
        assertThat(agent.refusal("check")).contains("no gate to apply");
        assertThat(agent.ask("check", "min", List.of("lines=60"))).startsWith("PASSED: 1 gate passed");

        project.write("canopy.yml", "gates:\n  - metric: lines\n    scope: changed-lines\n    min: 80\n");
        assertThat(agent.ask("check")).startsWith("INCOMPLETE");

        project.write("canopy.yml", "gates:\n  - metric: lines\n    min: 80\n");
        assertThat(agent.ask("check")).startsWith("FAILED").contains("cover 2 more lines");

        project.write("canopy.yml", "gatez: []\n");
        assertThat(agent.refusal("summary")).contains("canopy.yml", "gatez");
        Files.delete(project.folder().resolve("canopy.yml"));
        assertThat(agent.ask("summary")).contains("60.0%");
    }

    @Test
    void recordsSnapshotsForTheTrend() throws IOException {
        assertThat(agent.read("trend")).contains("no snapshot yet");
        assertThat(agent.ask("record_snapshot", "commit", "before", "tag", "first try"))
                .contains("Recorded coverage-site/history/");
        report(Cli.lcov("src/cart.py", 1, 1, 1, 1, -1, 1, 1, 0, 0) + Cli.lcov("src/tax.py", 1, 1));
        agent.ask("record_snapshot", "commit", "later");

        assertThat(agent.read("trend")).contains("2 of 2 snapshots", "60.0% (6/10)", "first try", "80.0% (8/10)");
    }

    @Test
    void offersResources() throws IOException {
        project.write(
                "canopy.yml",
                "min-lines: 1\ncrap-threshold: 5\ncomponents:\n  cart:\n    paths: src/cart.py\n    min: 75\n");

        assertThat(agent.read("debt"))
                .contains(
                        "4 missed lines; 1 function over",
                        "component cart: 50.0% (4 of 8), target 75%, 2 lines to go",
                        "refund");
        assertThat(agent.read("thresholds"))
                .contains(
                        "lines at 60.0%: current 60, conservative 55, aggressive 70", "component cart, lines at 50.0%");
        assertThat(agent.read("configuration")).contains("crap-threshold: 5  (canopy.yml");

        report(Cli.lcov("src/cart.py", 1, 0, 0, 0, -1, 1, 0, 0, 0) + Cli.lcov("src/tax.py", 1, 1));
        assertThat(agent.read("quick-wins")).contains("1 quick win", "src/cart.py");
    }

    @Test
    void offersPrompts() throws IOException {
        assertThat(agent.request("prompts/get", Map.of("name", "review_change", "arguments", Map.of("base", "main")))
                        .at("/result/messages/0/content/text")
                        .asString())
                .contains("patch_coverage")
                .endsWith("Pass this as base: main\n");
        assertThat(agent.request("prompts/get", Map.of("name", "improve_coverage"))
                        .toString())
                .contains("priorities")
                .doesNotContain("Stop at");
    }

    @Test
    void saysHowToMakeAReportAndThenUsesIt() throws IOException {
        Files.delete(project.folder().resolve("lcov.info"));
        project.write("go.mod", "module shop\n");
        assertThat(agent.refusal("summary")).contains("found no coverage report", "go test");
        assertThat(agent.request("resources/read", Map.of("uri", "canopy://debt"))
                        .at("/error/message")
                        .asString())
                .contains("found no coverage report");

        report(Cli.lcov("src/tax.py", 1, 0));
        assertThat(agent.ask("summary")).contains("50.0% of lines (1 of 2)");
    }

    @Test
    void seesAChangeToAReportOutsideTheRoot() throws IOException {
        Cli outside = new Cli(folder.resolve("out"));
        outside.write("a.info", Cli.lcov("src/tax.py", 1, 0));
        project.write("canopy.yml", "reports: ../out/*.info\n");
        try (Agent other = new Agent(project.folder())) {
            assertThat(other.ask("summary")).contains("(1 of 2)");

            outside.write("b.info", Cli.lcov("src/tax.py", 0, 1));
            later(outside.folder());
            assertThat(other.ask("summary")).contains("(2 of 2)");
        }
    }

    @Test
    void findsANewReportInAFolderThatHadLongBeenQuiet() throws IOException {
        for (String quiet : List.of("", "src")) {
            Files.setLastModifiedTime(project.folder().resolve(quiet), FileTime.fromMillis(0));
        }
        assertThat(agent.ask("summary")).contains("(6 of 10)");

        project.write("src/lcov.info", Cli.lcov("src/cart.py", 1, 1, 1));
        assertThat(agent.ask("summary")).contains("(7 of 10)");
    }

    @Test
    void namesWhatIsWrongWithAnArgument() throws IOException {
        assertThat(agent.refusal("file_coverage")).startsWith("path is missing");
        assertThat(agent.refusal("file_coverage", "file", "cart.py")).endsWith("this tool takes path, limit, offset");
        assertThat(agent.refusal("file_coverage", "path", List.of("a", "b"))).contains("a single value");
        assertThat(agent.refusal("list_files", "limit", -1)).startsWith("limit: expected a whole number");
        assertThat(agent.refusal("list_files", "sort", "best")).endsWith("is not one of name, worst, missed");
    }

    @Test
    void readsNothingOutsideItsRoots() throws IOException {
        Path other = new Cli(folder).write("other/notes.py", "PRIVATE = 1\n");
        report(Cli.lcov("../other/notes.py", 0) + Cli.lcov("src/tax.py", 1, 1));

        assertThat(agent.ask("uncovered_lines", "path", "notes.py"))
                .contains("source was not found")
                .doesNotContain("PRIVATE");
        assertThat(agent.refusal("uncovered_lines", "path", other + "c")).contains("no report covers");
        for (String setting : List.of("source: ../other", "history: ../other/history", "reports: ../other/*.info")) {
            project.write("canopy.yml", setting + "\n");
            assertThat(agent.refusal("uncovered_lines", "path", "notes.py")).contains("outside the folders", "Restart");
        }
    }

    private void report(String lcov) {
        project.write("lcov.info", lcov);
    }

    /** File times are too coarse to tell two quick writes apart. */
    private static void later(Path file) throws IOException {
        Files.setLastModifiedTime(file, FileTime.from(Instant.now().plusSeconds(60)));
    }
}
