package dev.canopy.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.git.TestRepository;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A verdict says what it saw, and what it did not. */
@Tag("command")
class HonestVerdictTest {
    private static final String JUNIT = """
            <testsuites><testsuite tests="99"><testcase name="a"/><testcase name="b"><flakyFailure/></testcase>
            <testsuite><testcase name="c"><failure/><error/></testcase><testcase name="d"><skipped/></testcase></testsuite>
            <testcase name="e" status="notrun"/></testsuite></testsuites>
            """;

    private Cli cli;
    private TestRepository repository;

    @BeforeEach
    void start(@TempDir Path folder) {
        cli = new Cli(folder);
        cli.write(".gitignore", "*.info\n*.xml\n*.json\ncoverage-site\n");
        cli.write("a.js", "a();\nb();\nc();\n");
        repository = TestRepository.create(folder);
        repository.commit(1, "first");
        cover(1, 0, 0);
    }

    private void cover(long... hits) {
        cli.write("lcov.info", Cli.lcov("a.js", hits));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{ metric: lines, max-drop: 0 }", "{ metric: branches, min: 50 }"})
    void aSkippedGateIsNoGreenTick(String skipped) {
        cli.write("canopy.yml", "gates:\n  - { metric: lines, min: 10 }\n  - " + skipped);

        assertThat(cli.run("diff", "--base", "HEAD", "--format", "markdown")
                        .succeeded()
                        .out())
                .contains("1 gate passed, 1 skipped")
                .doesNotContain("\u2705");
        cli.run("report").succeeded();
        assertThat(cli.read("coverage-site/index.html"))
                .contains("outcome skipped")
                .doesNotContain("outcome passed");
    }

    @Test
    void aGateSaysHowManyFilesCarryItsMetric() {
        cli.write("lcov.info", "SF:a.js\nDA:1,1\nBRDA:1,0,0,1\nend_of_record\n" + Cli.lcov("b.js", 1));
        cli.write("b.js", "function f(x) { if (x) g(); }\n");
        cli.write("plain.py", "def f():\n    return 1\n");
        cli.write("python.info", Cli.lcov("plain.py", 1, 1));
        assertThat(cli.run("check", "--min", "branches=100").succeeded().out()).doesNotContain("only");

        cli.write("plain.py", "def f(x):\n    return 1 if x else 2\n");
        assertThat(cli.run("check", "--min", "branches=100").succeeded().out())
                .contains("only 2 of 3 files have this figure");
    }

    @ParameterizedTest
    @CsvSource({"0.8, true", "1.0, true", "0.8%, false", "0, false", "1.5, false"})
    void aMinimumThatLooksLikeARatioWarns(String bound, boolean warns) {
        assertThat(cli.run("check", "--min", "lines=" + bound).succeeded().err().contains("warning[gate-ratio]"))
                .isEqualTo(warns);
    }

    @Test
    void aPatchGateCanTakeTheBaselinesTotalExactly() {
        String[] check = {"check", "--base", "main", "--min", "patch=auto"};
        cli.run("report").succeeded();
        cli.write("a.js", "a();\nb();\nc();\nd();\ne();\nf();\ng();\n");

        cover(1, 0, 0, 1, 0, 0);
        assertThat(cli.run(check).succeeded().out()).contains("at least the baseline's total, 33.33%: 33.3% (1 of 3)");
        cover(1, 0, 0, 1, 0, 0, 0);
        assertThat(cli.run(check).status()).isEqualTo(1);
    }

    @Test
    void testResultsAreShownBesideTheCoverage() {
        cli.write("results/junit.xml", JUNIT);
        cli.write(
                "sonar.xml",
                "<testExecutions version='1'><file path='t'><testCase name='a'/><testCase name='b'><error/></testCase></file></testExecutions>");

        assertThat(cli.run("summary", "--format", "json").json().has("tests")).isFalse();
        assertThat(cli.run("summary", "lcov.info", "*.xml", "sonar.xml", "results", "--format", "json", "--strict")
                        .json()
                        .get("tests"))
                .hasToString("{\"passed\":3,\"failed\":2,\"skipped\":2}");
        assertThat(cli.run("report", "--test-results", "results").succeeded().out())
                .contains("Tests: 2 passed, 1 failed, 2 skipped");
        assertThat(cli.read("coverage-site/index.html")).contains("outcome failed\">Tests: 2 passed");
        cli.run("summary", "sonar.xml").refused("holds test results, not coverage");
        cli.run("summary", "--test-results", "lcov.info").refused("found no JUnit XML");
        cli.write("sonar.xml", "<testExecutions><file>");
        cli.run("summary", "--test-results", "sonar.xml").refused("cannot read sonar.xml");
    }

    @Test
    void aRunWithFailedTestsReplacesNoneAndIsNoBaselineUnnoticed() {
        String[] check = {"check", "--max-drop", "lines=0"};
        cli.write("junit.xml", JUNIT);
        cli.run("report", "--test-results", "junit.xml").succeeded();
        repository.commit(2, "second");
        assertThat(cli.run(check).succeeded().err()).contains("warning[baseline-unlike]", "had 1 failed test");

        cover(1, 1, 1);
        cli.run("report").succeeded();
        cover(1, 0, 0);
        cli.run("report", "--test-results", "junit.xml").succeeded();
        repository.commit(3, "third");
        cli.run("report", "--test-results", "junit.xml").succeeded();
        repository.commit(4, "fourth");
        assertThat(cli.run(check).status()).isEqualTo(1);
    }

    @Test
    void aSkippedLabelIsCarriedForwardButCoversNoChangedLine() {
        cli.write("e2e.info", Cli.lcov("a.js", 0, 1, 1));
        cli.run("export", "--label", "unit=lcov.info", "--label", "e2e=e2e.info", "--out", "before.json")
                .succeeded();
        String flags = " --label unit=lcov.info --carry-forward before.json --format json";
        assertThat(cli.run(("summary --strict" + flags).split(" ", -1))
                        .json()
                        .at("/totals/lines/covered")
                        .asInt())
                .isEqualTo(3);

        cli.write("a.js", "a();\nrewritten();\nc();\n");
        cover(1, 0, 0);
        assertThat(cli.run(("diff --base main" + flags).split(" ", -1)).json().at("/totals/lines"))
                .hasToString("{\"covered\":0,\"total\":1}");

        cover(-1, 1, 0, 0);
        assertThat(cli.run(("summary" + flags).split(" ", -1))
                        .json()
                        .at("/warnings")
                        .findValuesAsString("code"))
                .contains("carry-skipped");
    }

    @Test
    void aFailedGateNamesProductCodeFirst() {
        cli.write("lcov.info", Cli.lcov("a.js", 1, 0) + Cli.lcov("a.test.js", 0, 0, 0));

        assertThat(cli.run("check", "--min", "lines=90").out()).containsSubsequence("a.js:2", "a.test.js:1");
    }
}
