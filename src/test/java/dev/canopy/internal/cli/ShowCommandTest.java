package dev.canopy.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShowCommandTest {
    @TempDir
    Path folder;

    private Cli cli;

    @BeforeEach
    void project() {
        cli = new Cli(folder);
        cli.write("src/a.py", "if a:\n\tb()\n\nc()\nd()  # canopy:ignore\ne('\u001B')\n");
        cli.write(
                "lcov.info",
                Cli.lcov("src/a.py", 1, 2_500_000, -1, 1, 0, 0).replace("end_of", "BRDA:1,0,0,1\nBRDA:1,0,1,0\nend_of")
                        + Cli.lcov("lib/gone.py", 1, 0));
    }

    @Test
    void marksEveryLine() {
        assertThat(cli.run("show", "a.py").succeeded().out())
                .doesNotContain("\u001B")
                .contains("""
                    1      1 ~ | if a:  [1 of 2 branches]
                    2     2M + |     b()
                    3          |
                    4      1 + | c()
                    5        x | d()  # canopy:ignore
                    6      0 ! | e(\
                    """);
    }

    @Test
    void gapsAreTheMissedLinesWithTheirContext() {
        List<String> rows = cli.run("show", "a.py", "lcov.info", "--gaps", "--context=1")
                .succeeded()
                .out()
                .lines()
                .skip(1)
                .toList();

        assertThat(rows).map(row -> row.substring(0, 1)).containsExactly("1", "2", ".", "5", "6");
    }

    @Test
    void withoutSourceTheLinesAreStillListed() {
        assertThat(cli.run("show", "gone.py", "--gaps").succeeded().out())
                .contains("source was not found", "2      0 ! |");
    }

    @Test
    void saysWhyAFileIsNotThere() {
        cli.run("show").refused("Missing required parameter");
        assertThat(cli.run("show", "a.py", "--exclude", "src/**").err()).contains("src/a.py is left out");
    }

    @Test
    void theGapsOfAMutationReportAreItsSurvivors(@TempDir Path folder) {
        Cli pit = new Cli(folder);
        pit.write("src/main/java/A.java", "class A {\n  int a = 1;\n  int b = 2;\n}\n");
        String mutation =
                "<mutation detected='%s' status='%s'><sourceFile>A.java</sourceFile><mutatedClass>A</mutatedClass><mutatedMethod>f</mutatedMethod><lineNumber>%d</lineNumber><mutator>M</mutator></mutation>";
        pit.write(
                "mutations.xml",
                "<mutations>" + mutation.formatted(true, "KILLED", 2) + mutation.formatted(false, "SURVIVED", 3)
                        + "</mutations>");

        for (String command : List.of("show A.java --gaps", "summary --format gaps")) {
            assertThat(pit.run(command.split(" ", -1)).succeeded().out())
                    .containsOnlyOnce("not detected")
                    .contains("int b = 2;  [1 mutant not detected]");
        }
    }
}
