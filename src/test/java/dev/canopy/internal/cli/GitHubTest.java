package dev.canopy.internal.cli;

import static dev.canopy.internal.cli.Cli.lcov;
import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.git.TestRepository;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GitHubTest {
    @TempDir
    Path root;

    private Cli cli;

    /** A new file of 24 lines, every second one missed. */
    @BeforeEach
    void writeChange() {
        cli = new Cli(root).with("GITHUB_OUTPUT", "outputs").with("GITHUB_STEP_SUMMARY", "summary.md");
        TestRepository.create(root).commit(1, "Start");
        cli.write("app/a,b%.js", "a();\n".repeat(24));
        cli.write(
                "app/lcov.info",
                lcov(
                        "a,b%.js",
                        IntStream.range(0, 24).mapToLong(line -> line % 2).toArray()));
    }

    @Test
    void aChangeGivesASummaryOutputsAndAtMostTenAnnotationsOfALevel() {
        Cli.Result result = cli.run("report", "--root", "app", "--base", "main", "--min", "patch=80", "--github");

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err().lines().filter(line -> line.startsWith("::warning")))
                .hasSize(10)
                .startsWith("::warning file=app/a%2Cb%25.js,line=1,endLine=1,title=Not covered::No test runs line 1.");
        assertThat(result.err())
                .contains(
                        "::error title=Coverage gate::line coverage of the changed lines at least 80%25",
                        "::2 more gaps");
        assertThat(cli.read("outputs")).isEqualTo("lines=50.0\ncombined=50.0\npatch=50.0\npassed=false\n");
        assertThat(cli.read("summary.md"))
                .contains("Patch coverage: 50.0%")
                .endsWith("Total coverage: 50.0% of lines (12 of 24)\n");
    }

    @Test
    void withoutAChangeTheSummaryHasTheTotalsAndNothingIsWrittenUnasked() {
        cli.run("check", "--min", "lines=1").succeeded();
        assertThat(root.resolve("summary.md")).doesNotExist();

        cli.run("check", "--min", "lines=1", "--github").succeeded();
        assertThat(cli.read("summary.md"))
                .startsWith("## Coverage: 1 gate passed")
                .contains("| Total | 50.0% (12/24) |");
    }

    @Test
    void aSummaryThatGitHubWouldDropIsNotAddedTo() {
        cli.write("summary.md", "x".repeat((1 << 20) - 10));

        assertThat(cli.run("diff", "--base", "main", "--github").err()).contains("1 MiB");
        assertThat(cli.read("summary.md")).endsWith("x");
        assertThat(new Cli(root).run("diff", "--base", "main", "--github").err())
                .contains("GITHUB_OUTPUT is not set");
    }

    @Test
    void theManPageAndTheCompletionNameEveryCommand() {
        Manual.main(new String[] {root.toString()});

        for (String command : Commands.NAMES) {
            assertThat(cli.read("man/man1/canopy.1")).contains(".SS " + command + "\n");
            assertThat(cli.read("completion/canopy.bash")).contains("_picocli_canopy_" + command);
        }
    }
}
