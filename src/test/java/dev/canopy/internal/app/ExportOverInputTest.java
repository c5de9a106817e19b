package dev.canopy.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.cli.Cli;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExportOverInputTest {
    private static final String REPORT = Cli.lcov("a.js", 1, 0);

    private Cli cli;

    @BeforeEach
    void writeAReport(@TempDir Path root) {
        cli = new Cli(root);
        cli.write("a.js", "a();\nb();\n");
        cli.write("lcov.info", REPORT);
    }

    @Test
    void aReportInAnotherFormatIsNotReplaced() {
        cli.run("export", "--out", "lcov.info").refused("is one of the reports that were read");

        assertThat(cli.read("lcov.info")).isEqualTo(REPORT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"all.json", "all.json.gz"})
    void anEarlierExportMayGrow(String export) {
        cli.run("export", "lcov.info", "--out", export).succeeded();
        cli.write("more.info", Cli.lcov("a.js", 1, 1));
        cli.run("export", export, "more.info", "--out", export).succeeded();

        assertThat(cli.run("export", export, "--format=lcov").out()).contains("DA:1,2");
    }
}
