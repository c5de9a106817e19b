package dev.canopy.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.git.TestRepository;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** What the services that read an export ask of it. The project lies in the folder {@code web} of its repository. */
class ExportConsumersTest {
    private static final String PATCH = "--- /dev/null\n+++ b/src/a.js\n@@ -0,0 +1,4 @@\n+ a\n+b\n+  \t\tc\n+ d\n";

    private Path top;
    private Cli cli;

    @BeforeEach
    void writeProject(@TempDir Path folder) throws IOException {
        top = folder.toRealPath();
        TestRepository.create(top);
        new Cli(top).write("src/a.js", "a namesake at the top\n".repeat(4));
        cli = new Cli(top.resolve("web")).with("SOURCE_DATE_EPOCH", "1700000000");
        cli.write("src/a.js", " a\nb\n  \t\tc\n d");
        cli.write("lcov.info", Cli.lcov("src/a.js", 1, 0, 0, 1));
        cli.write("change.diff", PATCH);
    }

    private static String exported(Cli cli, String format) {
        return cli.run("export", "lcov.info", "--format", format).succeeded().out();
    }

    private JsonNode sarif() {
        return cli.run("export", "lcov.info", "--format=sarif", "--patch=change.diff")
                .json()
                .at("/runs/0");
    }

    @Test
    void sarifNamesFilesFromTheTop() {
        assertThat(sarif().findValuesAsString("uri")).containsExactly("web/src/a.js");
    }

    @ParameterizedTest
    @ValueSource(strings = {"coveralls", "codecov"})
    void servicesGetPathsFromTheTopEvenForAFolderBesideTheRoot(String format) {
        new Cli(top).write("shared/b.js", "b();\n");
        cli.write(
                "lcov.info",
                Cli.lcov("src/a.js", 1)
                        + Cli.lcov("../shared/b.js", 1)
                        + Cli.lcov("src/gone.js", 1)
                        + Cli.lcov("/usr/lib/c.js", 1));

        assertThat(cli.run("export", "lcov.info", "--format", format, "--source", "../shared")
                        .succeeded()
                        .out())
                .contains("\"web/src/a.js\"", "\"shared/b.js\"", "\"web/src/gone.js\"", "\"/usr/lib/c.js\"");
    }

    @Test
    void coberturaNamesTheRootForReadersThatStartAtTheTop() {
        assertThat(exported(cli, "cobertura"))
                .contains("<source>.</source>", "<source>" + cli.folder() + "</source>", "filename=\"src/a.js\"");
    }

    @Test
    void onGitLabCoberturaNamesFilesFromTheTop() {
        assertThat(exported(cli.with("GITLAB_CI", "true"), "cobertura"))
                .containsOnlyOnce("<source>")
                .contains("<source>" + top + "</source>", "filename=\"web/src/a.js\"");
    }

    @Test
    void aProjectAtTheTopNamesNoFolderOfTheMachine() {
        TestRepository.create(cli.folder());

        assertThat(exported(cli.with("GITLAB_CI", "true"), "cobertura"))
                .isEqualTo(exported(cli, "cobertura"))
                .doesNotContain(top.toString());
    }

    @ParameterizedTest
    @CsvSource({"cobertura,GITLAB_CI", "cobertura,OTHER", "coveralls,OTHER", "codecov,OTHER"})
    void anExportIsReadBackHereAtTheTopAndInAnotherCheckout(String format, String variable, @TempDir Path elsewhere) {
        cli.write("lcov.info", Cli.lcov("src/a.js", 1, 0) + Cli.lcov("src/gone.js", 1));
        String export = exported(cli.with(variable, "true"), format);
        Cli other = new Cli(elsewhere.resolve("web"));
        other.write("src/a.js", cli.read("src/a.js"));
        other.write("out/export", export);
        cli.write("out/export", export);

        assertThat(cli.run("summary", "out/export", "--format=json")
                        .json()
                        .get("files")
                        .findValuesAsString("path"))
                .containsExactly("src/a.js", "src/gone.js");
        assertThat(other.run("summary", "out/export", "--format=json")
                        .json()
                        .get("files")
                        .findValuesAsString("path"))
                .containsExactly("src/a.js", "src/gone.js");
        assertThat(new Cli(top)
                        .run("summary", "web/out/export", "--format=json")
                        .json()
                        .get("files")
                        .findValuesAsString("path"))
                .contains("web/src/a.js");
    }

    @Test
    void sarifHasWhatCodeScanningRequires() {
        JsonNode run = sarif();

        assertThat(run.at("/tool/driver/rules")).hasSize(2).allSatisfy(rule -> {
            assertThat(rule.at("/fullDescription/text").asString()).hasSizeBetween(1, 1000);
            assertThat(rule.at("/help/text").asString()).isNotEmpty();
        });
        assertThat(run.findValue("region"))
                .hasToString("{\"startLine\":2,\"startColumn\":1,\"endLine\":3,\"endColumn\":6}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n"})
    void aFingerprintIsTheOneThatGitHubWorksOut(String lineEnd) {
        cli.write("src/a.js", cli.read("src/a.js").replace("\n", lineEnd));

        assertThat(sarif().findValuesAsString("primaryLocationLineHash")).containsExactly("54703d4cd895b18:1");
    }

    @Test
    void sarifStopsAtTheMostResultsThatAreAccepted() {
        int lines = 50_002;
        cli.write("src/a.js", "a();\n".repeat(lines));
        cli.write(
                "lcov.info",
                Cli.lcov(
                        "src/a.js",
                        IntStream.range(0, lines).mapToLong(line -> line % 2).toArray()));
        cli.write(
                "change.diff",
                "--- /dev/null\n+++ b/src/a.js\n@@ -0,0 +1," + lines + " @@\n" + "+a();\n".repeat(lines));

        Cli.Result result = cli.run("export", "lcov.info", "--format=sarif", "--patch=change.diff", "--strict");

        assertThat(result.json().findValuesAsString("primaryLocationLineHash").stream()
                        .collect(Collectors.toSet()))
                .hasSize(25_000);
        assertThat(result.err()).contains("the first 25000 of 25001 results");
    }

    @Test
    void sonarGetsNoLinePastTheEndOfASourceThatIsKnown() {
        cli.write("src/empty.js", "");
        cli.write(
                "lcov.info",
                Cli.lcov("src/a.js", -1, -1, -1, 1, 1, 0)
                        + Cli.lcov("src/empty.js", -1, 1)
                        + Cli.lcov("src/gone.js", -1, -1, 1));

        Cli.Result result = cli.run("export", "lcov.info", "--format=sonar").succeeded();

        assertThat(result.out()
                        .lines()
                        .filter(line -> line.contains("lineToCover"))
                        .map(line -> line.replaceAll("\\D", "")))
                .containsExactly("4", "3");
        assertThat(result.err()).contains("export-incomplete", "3 lines past the end of 2 files, such as src/a.js:5");
    }

    @ParameterizedTest
    @CsvSource({"cobertura,signature", "jacoco,desc"})
    void methodsOfOneNameDifferInTheirSignatures(String format, String attribute) {
        cli.write("src/a.js", "function f(rows) {\n  rows.map((a) => a);\n  rows.map((b) => b);\n}\n");
        cli.write(
                "lcov.info",
                "SF:src/a.js\nFN:2,(anonymous_1)\nFN:3,(anonymous_2)\nFNDA:1,(anonymous_1)\nFNDA:1,(anonymous_2)\nDA:2,1\nDA:3,1\nend_of_record\n");

        assertThat(exported(cli, format)).containsOnlyOnce(attribute + "=\"\"").containsOnlyOnce(attribute + "=\"#2\"");
    }
}
