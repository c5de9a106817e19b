package dev.canopy.internal.cli;

import static dev.canopy.internal.cli.Cli.lcov;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What works in one command, or for one kind of path, works in its siblings. */
class ConsistencyTest {
    @TempDir
    Path root;

    private Cli cli;

    @BeforeEach
    void writeReport() {
        cli = new Cli(root);
        cli.write("lcov.info", lcov("src/a.c", 1, 0) + lcov("/usr/include/b.h", 0));
    }

    private List<String> paths(String... arguments) {
        return cli.run(arguments).json().get("files").findValuesAsString("path");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/usr/*", "/usr/include/**", "/usr"})
    void anAbsoluteGlobMatchesAPathThatIsShownAsAbsolute(String glob) {
        assertThat(paths("summary", "--format", "json", "--exclude", glob)).containsExactly("src/a.c");
    }

    @ParameterizedTest
    @ValueSource(strings = {"summary", "show a.c", "hotspots", "export", "badge"})
    void everyCommandThatMayAdviseEstimateTakesIt(String command) {
        assertThat(cli.run((command + " --estimate").split(" ", -1)).status()).isZero();
    }

    @Test
    void aDashIsStandardOutputForABadgeAsForAnExport() {
        assertThat(cli.run("badge", "--out", "-").succeeded().out()).contains("<svg");
        assertThat(root.resolve("-")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "~", "null"})
    void everySpellingOfNothingLeavesAKeyUnset(String nothing) {
        cli.write("canopy.yml", "include: " + nothing + "\n");

        assertThat(paths("summary", "--format", "json")).hasSize(2);
    }

    @Test
    void aFileThatNowHasNothingToCoverIsNotCarriedForward() {
        cli.run("export", "--out", "old.json").succeeded();
        cli.write("lcov.info", lcov("src/a.c") + lcov("/usr/include/b.h", 0));

        assertThat(paths("summary", "lcov.info", "--format", "json", "--carry-forward", "old.json"))
                .containsExactly("/usr/include/b.h");
    }

    @Test
    void nycsRawDataDoesNotYieldToAnotherLanguagesReport() {
        cli.write(".nyc_output/out.info", lcov("web/a.js", 1));

        assertThat(paths("summary", "--format", "json")).contains("web/a.js", "src/a.c");
    }

    @Test
    void reportsOfTwoPackagesInOneFolderAreTwoRuns() {
        cli.write("a.info", lcov("index.js", 1));
        cli.write(
                "b.xml",
                "<coverage version='1'><file path='index.js'><lineToCover lineNumber='1' covered='true'/></file></coverage>");

        assertThat(paths("summary", "--format", "json", "--prefix", "a=a.info", "--prefix", "b=b.xml"))
                .containsExactly("a/index.js", "b/index.js");
    }

    @Test
    void aFilteredExportDoesNotReplaceItsReport() {
        String before = cli.read("lcov.info");

        cli.run("export", "--exclude", "src", "--out", "lcov.info").refused("the output would replace it");
        assertThat(cli.read("lcov.info")).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource({
        "hotspots --no-coverage lcov.info, reads no report",
        "diff --baseline old.json, --baseline: old.json does not exist"
    })
    void anInputThatCannotBeUsedIsRefusedWithItsCause(String command, String message) {
        cli.write("src/a.c", "int main() {\n  return 0;\n}\n");

        Cli.Result result = cli.run(command.split(" ", -1));

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(message);
    }
}
