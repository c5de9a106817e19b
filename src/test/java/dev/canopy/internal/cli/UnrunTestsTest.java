package dev.canopy.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** A bare {@code --run} stands for all the project's tests, so it tells of those that it did not run. */
@Tag("command")
class UnrunTestsTest {
    private static final String WRITE_REPORT = "printf 'SF:a.go\\nDA:1,1\\nend_of_record\\n' > lcov.info";

    private StandIns tools;
    private Cli cli;

    @BeforeEach
    void writeAGoModule(@TempDir Path root, @TempDir Path bin) {
        tools = new StandIns(bin);
        cli = tools.cliIn(root);
        writeGo("");
        tools.add("go", WRITE_REPORT);
    }

    private void writeGo(String folder) {
        cli.write(folder + "go.mod", "module x\n");
        cli.write(folder + "a.go", "package a\n");
        cli.write(folder + "a_test.go", "package a\n");
    }

    private void writePackage(String folder) {
        cli.write(folder + "package.json", "{\"scripts\": {\"test\": \"jest\"}}");
        cli.write(folder + "src/a.js", "a();\n");
        cli.write(folder + "test/a.test.js", "a();\n");
    }

    @ParameterizedTest
    @CsvSource({"'', ., npm test -- --coverage", "web/, web, (cd web && npm test -- --coverage"})
    void anotherToolsTestsAreNamedWithTheirCommand(String folder, String listed, String command) {
        writePackage(folder);

        JsonNode summary = cli.run("summary", "--format=json", "--run").json();

        assertThat(summary.get("warnings").findValuesAsString("code")).containsExactly("tests-not-run");
        assertThat(summary.at("/warnings/0/message").asString()).contains(command);
        assertThat(summary.get("leftOut").findValuesAsString("path")).containsExactly(listed);
    }

    @Test
    void aNestedModuleOfTheSameToolStopsAStrictRun() {
        writeGo("b/");

        cli.run("summary", "--strict", "--run").refused("(cd b && go test");
    }

    @Test
    void aModuleThatTheRunReachedIsSilent() {
        writeGo("b/");
        tools.add("go", WRITE_REPORT + "; cp lcov.info b/");

        cli.run("summary", "--strict", "--run").succeeded();
    }

    @Test
    void aMemberThatItsOwnBuildSkippedIsSilent() {
        writeGo("b/");
        cli.write("go.work", "use (\n.\n./b\n)\n");

        cli.run("summary", "--strict", "--run").succeeded();
    }

    @Test
    void examplesToolingAndModulesWithoutTestsAreSilent() {
        writePackage("examples/web/");
        cli.write("package.json", "{\"scripts\": {\"test\": \"eslint\"}}");
        cli.write("static/menu.js", "a();\n");
        cli.write("testdata/input.js", "a();\n");
        cli.write("b/go.mod", "module b\n");
        cli.write("b/b.go", "package b\n");

        cli.run("summary", "--strict", "--run").succeeded();
    }

    @Test
    void aUserWhoChoseThePartHearsNothing() {
        writePackage("web/");

        cli.run("summary", "--strict", "--exclude=web", "--run").succeeded();
        cli.run("summary", "--strict", "--run", "go test").succeeded();
        cli.run("summary", "--strict", "lcov.info", "--run").succeeded();
        cli.run("summary", "--strict").succeeded();
    }
}
