package dev.canopy.internal.cli.reportgenerator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.cli.Cli;
import dev.canopy.internal.git.TestRepository;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

/** The report types that are made from the history folder. */
class HistoryTypesTest {
    private static final String OLD = """
            <coverage version="1.0" date="2026-03-01_14-05-09" tag="old|7"><assembly name="Shop">
            <class name="Cart" coveredlines="7" coverablelines="8" totallines="61" coveredbranches="1" totalbranches="2"
             coveredcodeelements="2" totalcodeelements="4"/></assembly></coverage>
            """;

    private Cli cli;

    @BeforeEach
    void writeProject(@TempDir Path folder) {
        cli = new Cli(folder).with("SOURCE_DATE_EPOCH", "1800000000");
        cli.write("a.js", "a();\n".repeat(4));
        cli.write(".gitignore", "h\nout\nlcov.info\n");
    }

    private Cli.Result run(String types, String tag, long... hits) {
        cli.write("lcov.info", Cli.lcov("a.js", hits));
        return cli.run("-reports:lcov.info", "-targetdir:out", "-historydir:h", "-reporttypes:" + types, "-tag:" + tag)
                .succeeded();
    }

    private String delta(String tag, long... hits) {
        run("TextDeltaSummary", tag, hits);
        return cli.read("out/DeltaSummary.txt").replaceAll(" +", " ");
    }

    @Test
    void theDeltasCompareWithReportGeneratorsOwnHistory() {
        cli.write("h/2026-03-01_14-05-09_CoverageHistory.xml", OLD);

        assertThat(run("TextDeltaSummary;MarkdownDeltaSummary", "8", 1, 1, 0).err())
                .doesNotContain("warning");

        assertThat(cli.read("out/DeltaSummary.txt")).isEqualTo("""
                Delta Summary
                  Generated on: 2027-01-15T08:00:00Z
                  Description                           Previous              Current      Delta
                  Coverage date:            2026-03-01T14:05:09Z 2027-01-15T08:00:00Z
                  Tag:                                     old|7                    8
                  Line coverage:                           87.5%                66.6%     -20.9%
                  Covered lines:                               7                    2         -5
                  Coverable lines:                             8                    3         -5
                  Total lines:                                61                    4        -57
                  Branch coverage:                           50%                  N/A        N/A
                  Covered branches:                            1                    0         -1
                  Total branches:                              2                    0         -2
                  Method coverage:                           50%                  N/A        N/A
                  Full method coverage:                      N/A                  N/A        N/A
                  Covered methods:                             2                    0         -2
                  Fully covered methods:                     N/A                    0        N/A
                  Total methods:                               4                    0         -4
                """);
        assertThat(cli.read("out/DeltaSummary.md"))
                .startsWith("# Delta Summary\n|||||\n|:---|---:|---:|---:|\n")
                .contains(
                        "| Description | **Previous** | **Current** | **Delta** |\n",
                        "| Tag: | old\\|7 | 8 | |\n",
                        "| **Line coverage:** | 87.5% | 66.6% | -20.9% |\n",
                        "| Covered lines: | 7 | 2 | -5 |\n");
    }

    @Test
    void theFirstRunHasNothingToCompareWith() {
        Cli.Result first = run("TextDeltaSummary", "", 1, 0);

        assertThat(first.err()).contains("no earlier run").doesNotContain("warning");
        assertThat(cli.read("out/DeltaSummary.txt"))
                .containsPattern("Line coverage: +N/A +50% +N/A")
                .doesNotContain("Tag");
    }

    @Test
    void anotherBuildOfOneCommitIsComparedWithTheBuildBeforeIt() {
        delta("1", 1, 0);

        assertThat(delta("2", 1, 1)).contains("Tag: 1 2", "Line coverage: 50% 100% 50%");
    }

    @Test
    void aCommitIsComparedWithItsAncestorHoweverOftenTheBuildCalls() {
        TestRepository repository = TestRepository.create(cli.folder());
        repository.commit(1, "First");
        delta("main", 1, 0, 0, 0);
        repository.git("checkout", "-q", "-b", "other");
        repository.commit(2, "Elsewhere");
        delta("other", 1, 1, 1, 1);
        repository.git("checkout", "-q", "main");
        repository.commit(3, "Second");

        assertThat(delta("next", 1, 1, 0, 0)).contains("Tag: main next", "Line coverage: 25% 50% 25%");
        assertThat(delta("next", 1, 1, 0, 0)).contains("Tag: main next");
    }

    @Test
    void aRunWithOtherFiltersIsComparedWithAWarning() {
        delta("1", 1, 0);

        Cli.Result result = cli.with("SOURCE_DATE_EPOCH", "1800000009")
                .run(
                        "-reports:lcov.info",
                        "-targetdir:out",
                        "-historydir:h",
                        "-reporttypes:TextDeltaSummary",
                        "-classfilters:-b.js");

        assertThat(result.succeeded().err()).contains("warning[baseline-unlike]", "classfilters=-b.js");
    }

    @Test
    void soIsABuildOfTheSameCommit() {
        TestRepository.create(cli.folder()).commit(1, "First");
        delta("1", 1, 0);

        Cli.Result result = cli.run(
                "-reports:lcov.info",
                "-targetdir:out",
                "-historydir:h",
                "-reporttypes:TextDeltaSummary",
                "-classfilters:-b.js");

        assertThat(result.succeeded().err())
                .contains("warning[baseline-unlike]")
                .doesNotContain("no earlier run");
    }

    @Test
    void theChartsStandAloneAndShowEachRun() throws Exception {
        cli.write("h/2026-03-01_14-05-09_CoverageHistory.xml", OLD.replace("old|7", "&lt;7"));

        run("SvgChart;HtmlChart", "8", 1, 0);

        Document svg = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(cli.folder().resolve("out/CoverageHistory.svg").toFile());
        assertThat(svg.getDocumentElement().getAttribute("xmlns")).isEqualTo("http://www.w3.org/2000/svg");
        assertThat(svg.getDocumentElement().getTextContent())
                .contains("Lines 87.5% · 1 Mar 2026 <7", "Lines 50.0% · 15 Jan 2027 8", "Branches");
        assertThat(cli.read("out/CoverageHistory.html"))
                .contains("<polyline", "87.5%", "&lt;7", "<style>")
                .doesNotContain("href=", "src=");
        assertThat(cli.read("out/CoverageHistory.htm")).isEqualTo(cli.read("out/CoverageHistory.html"));
    }

    @Test
    void withoutAHistoryFolderTheChartHasOnePointAndTheUserIsTold() {
        cli.write("lcov.info", Cli.lcov("a.js", 1, 0));

        Cli.Result result = cli.run("-reports:lcov.info", "-targetdir:out", "-reporttypes:SvgChart");

        assertThat(result.succeeded().err()).contains("SvgChart", "-historydir");
        assertThat(cli.read("out/CoverageHistory.svg")).containsOnlyOnce("<circle");
    }
}
