package dev.canopy.internal.cli;

import static dev.canopy.internal.cli.Cli.lcov;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ways in which a broken rule could look like a pass. */
@Tag("command")
class GateSoundnessTest {
    /** Functions without a last line, in a language whose source Canopy does not measure. */
    private static final String OPEN_ENDED = """
        SF:a.ex
        FN:1,first
        FN:4,second
        FNDA:1,first
        FNDA:%d,second
        DA:1,1
        DA:2,1
        DA:4,%<d
        DA:5,0
        BRDA:2,0,0,1
        BRDA:2,0,1,0
        end_of_record
        """;

    @TempDir
    Path root;

    private Cli cli;

    @BeforeEach
    void start() {
        cli = new Cli(root);
    }

    @Test
    void aReaderThatLeavesEarlyDoesNotTurnAFailureIntoAPass() throws IOException {
        cli.write("lcov.info", lcov("a.js", 1, 0));
        Pipe pipe = Pipe.open();
        pipe.source().close();
        OutputStream closed = Channels.newOutputStream(pipe.sink());
        Terminal terminal = new Terminal(
                root, Map.of(), InputStream.nullInputStream(), closed, OutputStream.nullOutputStream(), false);

        assertThat(Main.run(List.of("check", "--min", "lines=51"), terminal)).isEqualTo(1);
        assertThat(Main.run(List.of("check", "--min", "lines=50"), terminal)).isZero();
    }

    @Test
    void outputThatCannotBeWrittenForAnotherReasonIsNoPass() {
        cli.write("lcov.info", lcov("a.js", 1, 0));
        OutputStream full = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(root, Map.of(), InputStream.nullInputStream(), full, err, false);

        assertThat(Main.run(List.of("check", "--min", "lines=50"), terminal)).isEqualTo(2);
        assertThat(err.toString(UTF_8)).contains("cannot write the output: ");
    }

    @Test
    void aFunctionThatNeverRanFailsAlthoughItsEndIsNotKnown() {
        cli.write("lcov.info", OPEN_ENDED.formatted(0));

        Cli.Result result = cli.run("check", "--min", "each-function:lines=1");

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).contains("second: 0.0% (0 of 2)");
    }

    @Test
    void theBranchesOfSuchAFunctionAreJudged() {
        cli.write("lcov.info", OPEN_ENDED.formatted(1));

        assertThat(cli.run("check", "--min", "each-function:branches=51").status())
                .isEqualTo(1);
        assertThat(cli.run("check", "--min", "each-function:branches=50").status())
                .isZero();
    }

    @Test
    void aChangeToItsBodyTouchesSuchAFunction() {
        cli.write("lcov.info", OPEN_ENDED.formatted(1));
        cli.write("a.diff", "--- a/a.ex\n+++ b/a.ex\n@@ -5 +5 @@\n-old\n+new\n");

        Cli.Result result = cli.run("check", "--patch", "a.diff", "--min", "changed-functions:lines=51");

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).contains("second: 50.0%").doesNotContain("first");
    }

    @Test
    void standardInputCannotBeBothTheReportAndThePatch() {
        Cli.Result result = cli.reading(lcov("a.js", 0)).run("check", "-", "--patch", "-", "--min", "patch=80");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("cannot be both");
    }

    @ParameterizedTest
    @CsvSource({"99999, 99.95, 99.999%", "1, 0.05, 0.001%"})
    void aFigureLooksLikeAllOrNothingOnlyIfItIs(int covered, String bound, String shown) {
        long[] hits = new long[100_000];
        Arrays.fill(hits, 0, covered, 1);
        cli.write("lcov.info", lcov("a.js", hits));

        assertThat(cli.run("check", "--min", "lines=" + bound).out()).contains(": " + shown + " (");
    }

    @Test
    void strictStopsAnExportOfAPatchThatDoesNotFit() {
        cli.write("lcov.info", lcov("a.js", 0));
        cli.write("a.js", "one();\n");
        cli.write("a.diff", "--- a/a.js\n+++ b/a.js\n@@ -1 +1 @@\n-old\n+other();\n");

        Cli.Result result = cli.run("export", "--format", "sarif", "--patch", "a.diff", "--strict", "--out", "a.sarif");

        result.refused("an error: patch-stale");
        assertThat(root.resolve("a.sarif")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "diff -r old/a.js new/a.js\n1c1\n< old\n---\n> new\n",
                "diff -rc old/a.js new/a.js\n*** old/a.js\n--- new/a.js\n***************\n*** 1 ****\n! old\n--- 1 ----\n! new\n"
            })
    void aDiffInAnotherFormatIsRefusedRatherThanTakenForNoChange(String diff) {
        cli.write("lcov.info", lcov("a.js", 0));
        cli.write("a.diff", diff);

        Cli.Result result = cli.run("check", "--patch", "a.diff", "--min", "patch=80");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("not a unified diff");
    }

    @Test
    void aNewFileThatNoTestLoadsIsNamedAndFailsUnderAll() {
        cli.write("lcov.info", lcov("a.js", 1));
        cli.write("b.js", "one();\n");
        cli.write("a.diff", "--- /dev/null\n+++ b/b.js\n@@ -0,0 +1 @@\n+one();\n");

        assertThat(cli.run("check", "--patch", "a.diff", "--min", "patch=80")
                        .succeeded()
                        .err())
                .contains("do not see 1 changed source file", "b.js");
        assertThat(cli.run("check", "--patch", "a.diff", "--min", "patch=80", "--all")
                        .status())
                .isEqualTo(1);
    }
}
