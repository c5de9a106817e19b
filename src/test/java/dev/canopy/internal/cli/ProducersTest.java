package dev.canopy.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** What a reader learns must reach the user: labels, old suites, and lines that only one producer lists. */
class ProducersTest {
    private static final String EXCLUDE = "--exclude-exception-branches";
    private static final String RESULT_SET = "coverage/.resultset.json";

    private Cli cli;

    @BeforeEach
    void openFolder(@TempDir Path folder) {
        cli = new Cli(folder);
    }

    private static String figure(JsonNode summary, String metric) {
        JsonNode counter = summary.get("totals").get(metric);
        return counter.get("covered") + "/" + counter.get("total");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SF:a.cpp\nDA:1,1\nBRDA:1,0,0,1\nBRDA:1,e0,1,0\nBRDA:1,0,2,0\nend_of_record\n",
                "-: 0:Source:a.cpp\n1: 1:f();\nbranch 0 taken 1 (fallthrough)\nbranch 1 taken 0 (throw)\nbranch 2 taken 0\n",
                """
        {"gcc_version": "14", "files": [{"file": "a.cpp", "lines": [{"line_number": 1, "count": 1,
          "branches": [{"count": 1, "throw": false}, {"count": 0, "throw": true}, {"count": 0, "throw": false}]}]}]}""",
                """
        {"gcovr/format_version": "0.11", "files": [{"file": "a.cpp", "lines": [{"line_number": 1, "count": 1,
          "branches": [{"count": 1, "throw": false}, {"count": 0, "throw": true}, {"count": 0, "throw": false}]}]}]}"""
            })
    void exceptionBranchesAreLabelledAndCanBeLeftOutAfterAnExport(String report) {
        cli.write("a.cpp", "f();\n");
        cli.write("report", report);
        cli.run("export", "report", "--out", "all.json", EXCLUDE).succeeded();
        JsonNode without =
                cli.run("summary", "all.json", "--format", "json", EXCLUDE).json();

        assertThat(cli.run("show", "a.cpp", "all.json").out()).contains("[1 of 3 branches, 1 exception branch missed]");
        assertThat(figure(without, "branches")).isEqualTo("1/2");
        assertThat(without.get("leftOut").toString())
                .contains("a.cpp", "exclude-exception-branches", "1 exception branch, 0 taken");
    }

    @Test
    void leavingOutExceptionBranchesSaysSoWhenNoneIsMarked() {
        cli.write("a.cpp", "f();\n");
        cli.write("lcov.info", "SF:a.cpp\nDA:1,1\nBRDA:1,0,0,0\nend_of_record\n");

        assertThat(cli.run("summary", "--strict", EXCLUDE).succeeded().err()).contains("no report marks any");
    }

    private void writeSuites(long secondsApart) {
        cli.write("cart.rb", "a\nb\n");
        cli.write(RESULT_SET, """
            {"Minitest": {"coverage": {"cart.rb": {"lines": [1, 1]}}, "timestamp": 1790000000},
             "RSpec": {"coverage": {"cart.rb": {"lines": [1, 0]}}, "timestamp": %d}}""".formatted(1_790_000_000 + secondsApart));
    }

    @Test
    void anOldSuiteIsLeftOutAndNamed() {
        writeSuites(3 * 86_400);
        Cli.Result result = cli.run("summary", "--format", "json", "--strict");

        assertThat(figure(result.json(), "lines")).isEqualTo("1/2");
        assertThat(result.json().get("leftOut").toString()).contains(RESULT_SET, "Minitest", "3 days older");
        assertThat(result.err()).contains("Left out suite \"Minitest\"");
    }

    @Test
    void anOldSuiteOfANamedReportCountsWithAWarning() {
        writeSuites(3 * 86_400);
        Cli.Result result = cli.run("summary", RESULT_SET, "--format", "json");

        assertThat(figure(result.json(), "lines")).isEqualTo("2/2");
        assertThat(result.err()).contains("warning[report-old]", "Minitest");
    }

    @Test
    void shardsThatEndApartStillCount() {
        writeSuites(40 * 60);
        assertThat(figure(cli.run("summary", "--format", "json", "--strict").json(), "lines"))
                .isEqualTo("2/2");

        writeSuites(2 * 3600);
        Cli.Result late = cli.run("summary", "--format", "json");
        assertThat(figure(late.json(), "lines")).isEqualTo("2/2");
        assertThat(late.err()).contains("warning[report-old]");
    }

    @Test
    void aSecondProducerAddsNoMissedLinesAndTheExportStillMerges() {
        cli.write("a.ts", "f(\n  1,\n  2)\n");
        cli.write("vitest.json", """
            {"a.ts": {"statementMap": {"0": {"start": {"line": 1, "column": 0}, "end": {"line": 3}}}, "s": {"0": 1}}}""");
        cli.write("bun.info", Cli.lcov("a.ts", 0, 0, 0));
        cli.run("export", "vitest.json", "bun.info", "--out", "both.json").succeeded();

        assertThat(figure(
                        cli.run("summary", "vitest.json", "bun.info", "--format", "json")
                                .json(),
                        "lines"))
                .isEqualTo("1/1");
        assertThat(figure(cli.run("summary", "both.json", "--format", "json").json(), "lines"))
                .isEqualTo("1/1");
        assertThat(cli.read("both.json").replaceAll("\\s", "")).contains("[1,1,2,0,3,0]");
    }
}
