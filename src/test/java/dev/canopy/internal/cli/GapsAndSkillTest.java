package dev.canopy.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GapsAndSkillTest {
    private static final String SKILL = ".claude/skills/canopy/SKILL.md";

    @TempDir
    Path folder;

    private Cli cli;

    @BeforeEach
    void writeAProject() {
        cli = new Cli(folder);
        cli.write("my_cart.py", """
                def total(items):
                    if not items:
                        return 0
                    return sum(items)

                def refund(order):
                    if order.paid:
                        return '```'
                    return 0

                main()
                """);
        cli.write("lcov.info", Cli.lcov("my_cart.py", 1, 1, 0, 1, -1, 1, 0, 0, 0, -1, 0));
    }

    @Test
    void listsTheWorstFunctionFirstAndCodeOutsideFunctionsLast() {
        assertThat(gaps())
                .containsSubsequence(
                        "## `my_cart.py:7` in `refund`\n\ncomplexity 2, never run.\n\n```\n",
                        " 8      0 ! |         return '```'\n",
                        "## `my_cart.py:3` in `total`",
                        "## `my_cart.py:11`\n",
                        "11      0 ! | main()\n```\n")
                .endsWith("\nTotal coverage: 44.4% of lines (4 of 9)\n")
                .doesNotContain("left out");
    }

    @Test
    void staysWithinEveryBudget() {
        for (int budget = 500; budget < 900; budget += 23) {
            String text = gaps("--budget", Integer.toString(budget));

            assertThat(text).hasSizeLessThanOrEqualTo(budget).contains("refund", "Total coverage");
            assertThat(text.lines().filter("```"::equals).count()).isEven();
            assertThat(text.contains("Gaps left out")).isEqualTo(!text.contains("my_cart.py:11"));
        }
        assertThat(gaps("--budget", "0")).isEqualTo(gaps());
    }

    @Test
    void refusesABudgetThatCannotApply() {
        assertThat(cli.run("summary", "--format", "gaps", "--budget", "20").err())
                .contains("at least 500");
        assertThat(cli.run("summary", "--budget", "2000").err()).contains("add --format gaps");
    }

    @Test
    void saysWhenThereIsNoSourceOrNoGap() {
        cli.write("lcov.info", Cli.lcov("gone.py", 1, 0));
        assertThat(gaps()).contains("## `gone.py:2`", "Its source was not found.");

        cli.write("lcov.info", Cli.lcov("my_cart.py", 1, 1));
        assertThat(gaps()).contains("No missed line or branch to list.");
    }

    @Test
    void installsTheSkillAndKeepsTheConfiguration() {
        cli.write("canopy.yml", "title: Shop\n");

        assertThat(cli.run("init", "--skill").succeeded().out()).isEqualTo("Wrote " + SKILL + ".\n");
        assertThat(cli.read(SKILL)).startsWith("---\nname: canopy\n");
        assertThat(cli.run("init", "--skill").succeeded().out()).contains("up to date");

        cli.write(SKILL, "Ours.\n");
        assertThat(cli.run("init", "--skill", "--yes").err()).contains("Pass --force");
        assertThat(cli.read(SKILL)).isEqualTo("Ours.\n");

        cli.run("init", "--skill", "--yes", "--force").succeeded();
        assertThat(cli.read(SKILL)).contains("--format gaps");
        assertThat(cli.read("canopy.yml")).isEqualTo("title: Shop\n");
    }

    @Test
    void aNewProjectGetsBoth() {
        cli.run("init", "--yes", "--skill-file", "agents/coverage.md").succeeded();

        assertThat(cli.read("agents/coverage.md")).contains("--format gaps");
        assertThat(cli.read("canopy.yml")).contains("min: 44");
        assertThat(cli.run("init", "--skill-file", "agents", "--force").err()).contains("agents is a folder");
    }

    @Test
    void theSkillsCommandsShowBeforeAndAfter(@TempDir Path temporary) {
        String before = temporary.resolve("before.canopy").toString();
        cli.run("export", "--out", before).succeeded();
        cli.write("lcov.info", Cli.lcov("my_cart.py", 1, 1, 0, 1, -1, 1, 1, 1, 1, -1, 0));

        assertThat(cli.run("diff", "--baseline", before, "--format", "markdown")
                        .succeeded()
                        .out())
                .contains("| Total | 77.8% (7/9) | +33.3 |");
    }

    private String gaps(String... more) {
        return cli.run(Stream.concat(Stream.of("summary", "--format", "gaps"), Stream.of(more))
                        .toArray(String[]::new))
                .succeeded()
                .out();
    }
}
