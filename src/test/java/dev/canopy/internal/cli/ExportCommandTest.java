package dev.canopy.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.format.Reports;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportCommandTest {
    @TempDir
    Path folder;

    private Cli cli;

    @BeforeEach
    void writeShards() {
        cli = new Cli(folder);
        cli.write("src/a.c", "one\ntwo\nthree\n");
        cli.write("1.info", Cli.lcov("/ci/src/a.c", 1, 0, 0));
        cli.write("2.info", Cli.lcov("src/a.c", 0, 2, 0));
    }

    @Test
    void aMergeOfExportsEqualsOneExportOfEverything() {
        cli.run("export", "--label", "unit=1.info", "--out", "parts/1.json.gz").succeeded();
        cli.run("export", "2.info", "--out", "parts/2.json").succeeded();

        assertThat(cli.run("export", "parts").succeeded().out())
                .contains("\"src/a.c\":{\"lines\":[1,1,2,2,3,0]", "\"unit\"")
                .isEqualTo(cli.run("export", "--label", "unit=1.info", "2.info").out());
    }

    @Test
    void aFolderGetsTheFormatsUsualFileName() {
        cli.run("export", "2.info", "--format", "coveralls", "--out", "src").succeeded();

        assertThat(cli.read("src/coveralls.json")).contains("\"source_digest\":\"deed54b823522e0525693b090363f9df\"");
    }

    @Test
    void aFailedExportLeavesTheOldFile() {
        cli.write("bad.info", "SF:a.c\nDA:1");
        cli.write("merged.json", "old");

        cli.run("export", "bad.info", "--out", "merged.json").refused("the report is truncated");
        assertThat(cli.read("merged.json")).isEqualTo("old");
    }

    @Test
    void aLossyExportDoesNotReplaceItsInput() {
        Cli.Result result = cli.run("export", "2.info", "--format", "sonar", "--out", "2.info");

        assertThat(result.err()).contains("would replace it");
        assertThat(cli.read("2.info")).startsWith("SF:");
    }

    @Test
    void warnsOfFilesThatTheFormatCannotHold() {
        cli.write("counts.json", Reports.fixture("istanbul-summary.json").replace("/web/größe.js", "src/a.c"));

        assertThat(cli.run("export", "counts.json", "--format", "lcov")
                        .succeeded()
                        .err())
                .contains("export-incomplete");
        assertThat(cli.run("export", "counts.json", "--format", "lcov", "--strict")
                        .out())
                .isEmpty();
    }

    @Test
    void sarifRanksGeneratedCodeOnRequest() {
        cli.write("gen.js", "// @generated\nfunction f(a) {\n  return " + "a() && ".repeat(9) + "a();\n}\n");
        cli.write("gen.info", Cli.lcov("gen.js", 1, 0, 0));

        assertThat(cli.run("export", "gen.info", "--format=sarif").json().findValuesAsString("ruleId"))
                .isEmpty();
        assertThat(cli.run("export", "gen.info", "--format=sarif", "--rank-generated")
                        .json()
                        .findValuesAsString("ruleId"))
                .containsExactly("hotspot");
    }

    @Test
    void sarifNeedsNoChange() {
        assertThat(cli.run("export", "2.info", "--format", "sarif").json().at("/runs/0/results"))
                .hasToString("[]");
    }
}
