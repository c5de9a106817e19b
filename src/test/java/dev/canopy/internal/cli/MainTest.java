package dev.canopy.internal.cli;

import static dev.canopy.internal.cli.Cli.lcov;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
    @TempDir
    Path root;

    private Cli cli;

    @BeforeEach
    void writeReport() {
        cli = new Cli(root);
        cli.write(
                "lcov.info", lcov("src/a.js", 1, 0, -1, 0, 1, 0) + lcov("lib/b.js", 1, 1) + lcov("=c|\u001B[2J.js", 0));
    }

    @Test
    void everyCommandHasHelp() {
        for (String command : Commands.NAMES) {
            assertThat(cli.run("--help").succeeded().out()).contains("  " + command + " ");
            assertThat(cli.run("help", command).succeeded().out())
                    .startsWith("Usage: canopy " + command)
                    .contains("  canopy " + command);
        }
        assertThat(cli.run("--version").out()).matches("canopy \\d+\\.\\d+\\.\\d+\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        sumary                   | the nearest is summary
        summary --formt=json     | the nearest is --format
        summary --format yaml    | is not one of text
        summary --format         | Missing required parameter
        report --date yesterday  | --date: expected a date
        report --repository x    | --repository: expected an address
        summary --only-label x   | this run has no labels
        """)
    void aUsageFaultExitsWith2AndSaysWhatWouldWork(String arguments, String message) {
        Cli.Result result = cli.run(arguments.split(" "));

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(message);
    }

    @Test
    void theSummaryShowsMissedRangesAndEndsWithTheLineForGitLab() {
        assertThat(cli.run("summary", "--sort", "missed", "--hide-above", "99").out())
                .isEqualTo("""
                    File              Lines  Uncovered lines
                    src/a.js    40.0% (2/5)  2-4, 6
                    =c|\uFFFD[2J.js   0.0% (0/1)  1
                    Total       50.0% (4/8)

                    1 row not shown; the total counts them.
                    Total coverage: 50.0% of lines (4 of 8)
                    """);
    }

    @Test
    void rowsCanBeGroupedAndSortedWorstFirst() {
        assertThat(cli.run("summary", "--by", "folder", "--sort", "worst", "--format", "csv")
                        .out())
                .isEqualTo("folder,lines_covered,lines_total,lines_percent\n.,0,1,0.0\nsrc,2,5,40.0\nlib,2,2,100.0\n");
        assertThat(cli.run("summary", "--by", "module").out()).contains("(none)");
    }

    @Test
    void aPathStaysTextInMarkdownAndCsv() {
        assertThat(cli.run("summary", "--format", "markdown").out()).contains("| =c\\|\uFFFD\\[2J.js |");
        assertThat(cli.run("summary", "--format", "csv").out()).contains("\n'=c|");
    }

    @Test
    void detailListsFunctions() {
        cli.write("lcov.info", "SF:a.c\nFN:1,2,main\nFNDA:1,main\nDA:1,1\nDA:2,0\nend_of_record\n");

        assertThat(cli.run("summary", "--detail").out()).containsPattern("main +a.c:1 +50.0% \\(1/2\\)");
    }

    @Test
    void colourIsForTerminalsAndRespectsNoColor() {
        assertThat(cli.run(true, "summary").out()).contains("\u001B[32m");
        assertThat(cli.with("NO_COLOR", "1").run(true, "summary").out()).doesNotContain("\u001B");
        assertThat(cli.run("summary").out()).doesNotContain("\u001B");
    }

    @Test
    void aFullDiskIsAMessage() {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        OutputStream full = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("No space left on device");
            }
        };

        assertThat(Main.run(
                        List.of("summary"),
                        new Terminal(root, Map.of(), InputStream.nullInputStream(), full, err, false)))
                .isEqualTo(2);
        assertThat(err.toString(UTF_8)).contains("error: cannot write the output: No space left on device");
    }
}
