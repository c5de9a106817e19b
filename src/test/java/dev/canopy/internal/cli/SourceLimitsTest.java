package dev.canopy.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.project.SourceFile;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourceLimitsTest {
    @TempDir
    Path folder;

    @Test
    void aPatternThatBacktracksIsRefused() {
        Cli cli = new Cli(folder);
        cli.write("a.py", "x = 1\n" + "a".repeat(60) + "!\n" + "ab".repeat(200_000) + "\n");
        cli.write("lcov.info", Cli.lcov("a.py", 1, 0, 0));

        Cli.Result result = cli.run("summary", "--ignore-lines", "^(.*a){20}$");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("\"^(.*a){20}$\" backtracks too much on a.py:2. Simplify it");
        assertThat(cli.run("summary", "--ignore-lines", "^(a|b)*c").err()).contains("backtracks too much on a.py:3");
        assertThat(cli.run("summary", "--ignore-lines", "a!").succeeded().out()).contains("(1 of 2)");
    }

    @Test
    void aSourceOverTheLimitGetsAPageWithoutItsListing() {
        Cli cli = new Cli(folder);
        cli.write("huge.py", "unlisted = 1\n".repeat((int) (SourceFile.MAX_BYTES / 13 + 1)));
        cli.write("lcov.info", Cli.lcov("huge.py", 1, 0));
        List<String> command = Stream.concat(Program.command("-Xmx256m").stream(), Stream.of("report"))
                .toList();

        assertThat(Program.finish(Program.in(folder, command)).succeeded().err())
                .contains("warning[source-unreadable]", "16 MB");
        assertThat(cli.read("coverage-site/files/huge.py.html"))
                .contains("50.0%")
                .doesNotContain("unlisted");
    }
}
