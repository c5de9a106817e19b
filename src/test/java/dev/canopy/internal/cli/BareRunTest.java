package dev.canopy.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a bare {@code --run} starts, and what it makes of the outcome. */
class BareRunTest {
    private static final String WRITE_REPORT = "printf 'SF:m.py\\nDA:1,1\\nend_of_record\\n' > lcov.info";

    @TempDir
    Path root;

    private StandIns tools;
    private Cli cli;

    @BeforeEach
    void writeProject(@TempDir Path bin) {
        tools = new StandIns(bin);
        cli = tools.cliIn(root);
        cli.write("m.py", "x = 1\n");
    }

    @Test
    void aFailedConversionIsNotCalledAFailedTest() {
        cli.write("pyproject.toml", "");
        tools.add("coverage", "[ $1 = run ]");

        Cli.Result result = cli.run("report", "--run");

        result.refused("could not be converted");
        assertThat(result.err())
                .contains("The tests themselves passed")
                .doesNotContain("the build or its tests failed");
    }

    @Test
    void failedTestsAreNotConverted() {
        cli.write("pyproject.toml", "");
        tools.add("coverage", "exit 1");

        cli.run("report", "--run").refused("the build or its tests failed");
        assertThat(tools.calls()).containsExactly("coverage run --branch -m pytest");
    }

    @Test
    void aMissingProgramIsNotCalledAFailedTest() {
        cli.run("report", "--run", "./no-such-program").refused("the tests could not be started");
    }

    @Test
    void theReportThatTheSettingsNameIsTheOneWritten() {
        cli.write("pyproject.toml", "");
        cli.write("canopy.yml", "reports: [lcov.info]");
        tools.add("coverage", "[ $1 != lcov ] || " + WRITE_REPORT);

        cli.run("report", "--run").succeeded();

        assertThat(tools.calls()).endsWith("coverage lcov --fail-under=0 -o lcov.info");
    }

    @Test
    void mavenStartsWithoutTheLastRunsDataAndSurvivesAFailedReportGoal() {
        cli.write("pom.xml", "<project><modules><module>core</module></modules></project>");
        Path stale = cli.write("core/target/jacoco.exec", "old");
        tools.add("mvn", "case $* in *verify) " + WRITE_REPORT + ";; *) exit 1;; esac");

        assertThat(cli.run("report", "--run").succeeded().err()).contains("The tests passed, but");
        assertThat(stale).doesNotExist();
    }

    @Test
    void failedTestsLoseNothingOfTheLastRun() {
        cli.write("pom.xml", "<project/>");
        cli.write("target/jacoco.exec", "old");
        tools.add("mvn", "echo half >> target/jacoco.exec; exit 1");

        cli.run("report", "--run").refused("failed");

        assertThat(cli.read("target/jacoco.exec")).isEqualTo("old");
    }

    @Test
    void theEmptyReportOfAModuleWithOnlyTestsIsNoFault() {
        cli.write("lcov.info", Cli.lcov("m.py", 1));
        cli.write("checks/pom.xml", "<project/>");
        cli.write("checks/src/test/java/ATest.java", "class ATest {}");
        cli.write(
                "checks/target/site/jacoco/jacoco.xml",
                "<!DOCTYPE report PUBLIC \"-//JACOCO//DTD Report 1.1//EN\" \"report.dtd\"><report name=\"checks\"><sessioninfo id=\"a\" start=\"1\" dump=\"2\"/></report>");
        assertThat(cli.run("summary").succeeded().err()).doesNotContain("report-empty");

        cli.write("checks/src/main/java/A.java", "class A { void f() {} }");
        assertThat(cli.run("summary").succeeded().err()).contains("report-empty");
    }

    @Test
    void gradlesInitScriptLiesOutsideTheProjectAndIsRemoved() {
        cli.write("build.gradle", "plugins { id 'java' }");
        tools.add("gradle", "grep -q jacoco \"$2\" && " + WRITE_REPORT);

        cli.run("report", "--run").succeeded();

        Path script = Path.of(tools.calls().getFirst().split(" ", -1)[2]);
        assertThat(script.startsWith(root)).isFalse();
        assertThat(script.getParent()).doesNotExist();
        assertThat(cli.read("build.gradle")).isEqualTo("plugins { id 'java' }");
    }

    @Test
    void aRootWithNoBuildRunsThoseBelowIt() {
        cli.write("back end/go.mod", "module x\n");
        cli.write("examples/go.mod", "module y\n");
        cli.write("web/package.json", "{\"scripts\": {\"coverage\": \"c8 -r lcov node --test\"}}");
        cli.write("web/m.py", "x = 1\n");
        tools.add("go", "case $PWD in *'back end') ;; *) exit 1;; esac");
        tools.add("npm", WRITE_REPORT);

        cli.run("report", "--run").succeeded();

        assertThat(tools.calls()).hasSize(2).endsWith("npm run coverage");
    }

    @Test
    void theTestsOfASecondToolAreNamed() {
        cli.write("go.mod", "module x\n");
        cli.write("package.json", "{\"scripts\": {\"test\": \"jest\"}}");
        tools.add("go", WRITE_REPORT);

        assertThat(cli.run("report", "--run").err()).contains("Only the tests of Go are run", "npm test -- --coverage");
    }
}
