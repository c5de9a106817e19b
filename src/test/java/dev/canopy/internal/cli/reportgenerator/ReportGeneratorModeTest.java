package dev.canopy.internal.cli.reportgenerator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.cli.Cli;
import dev.canopy.internal.cli.Cli.Result;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("command")
class ReportGeneratorModeTest extends ShopFixture {
    @Test
    void writesTheFilesThatPipelinesExpect() {
        cli.write("deep/er/b.xml", JACOCO);

        Result result = cli.run(
                        "\"-Reports:a.xml;**/{b,c}.xml\"",
                        "-TARGETDIR:out",
                        "-reporttypes:\"html;Badges,Cobertura;Clover;SonarQube;lcov;HtmlSummary\"")
                .succeeded();

        assertThat(cli.read("out/index.htm")).isEqualTo(cli.read("out/index.html"));
        assertThat(cli.read("out/summary.htm")).contains("Cart.cs").doesNotContain("// cart");
        assertThat(cli.read("out/Cobertura.xml")).contains("lines-covered=\"7\" lines-valid=\"13\"");
        assertThat(cli.read("out/Clover.xml")).contains("<project");
        assertThat(cli.read("out/SonarQube.xml")).contains("lineToCover");
        assertThat(cli.read("out/lcov.info")).contains("SF:src/Cart.cs");
        assertThat(cli.read("out/badge_combined.svg")).contains("53.8%");
        assertThat(cli.read("out/badge_shieldsio_branchcoverage_blue.svg")).contains("50.0%", "#0b6fc2");
        assertThat(at("out").toFile().list((folder, name) -> name.startsWith("badge_")))
                .hasSize(37);
        assertThat(at("out/history")).doesNotExist();
        assertThat(result.err()).contains("Wrote out/index.html");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ' ', textBlock = """
            a.xml -assemblyfilters:-*.tests 5
            a.xml -filters:+*;-Shop 4
            a.xml -assemblyfilters:+Shop*;-Sho? 9
            a.xml -classfilters:-Shop.Line 7
            a.xml -classfilters:+*Cart*;-*Test 3
            a.xml -filefilters:-c:/agent/*/test\\* 5
            a.xml -filefilters:-test/* 9
            a.xml -filefilters:-*Cart.cs*Cart.cs 9
            j.xml -assemblyfilters:+com/acme 2
            j.xml -assemblyfilters:-app 4
            j.xml -classfilters:-com/acme/B 3
            j.xml -filefilters:-C.java 2
            l.info -classfilters:-a.js 2
            l.info -filefilters:-/ci/*/b.js 1
            l.info -assemblyfilters:+Default 3
            """)
    void filtersSeeWhatReportGeneratorSees(String report, String filter, int lines) {
        cli.write("j.xml", JACOCO);
        cli.write("l.info", Cli.lcov("/ci/lib/a.js", 1) + Cli.lcov("/ci/lib/b.js", 1, 0));

        assertThat(summary("-reports:" + report, filter)).contains("Coverable lines: " + lines + "\n");
    }

    @Test
    void ofSeveralSourceFoldersTheFilterSeesTheOneThatHoldsTheFile() {
        cli.write("a.xml", SHOP.replace("</sources>", "<source>/else</source></sources>"));

        assertThat(summary("-filefilters:-/else/*;-*/test/*")).contains("Coverable lines: 5");
    }

    @Test
    void assembliesAreNamedAsInReportGenerator() {
        cli.write("j.xml", JACOCO);
        cli.write("l.info", Cli.lcov("a.js", 1));

        assertThat(summary("-reports:j.xml;l.info", "--settings:defaultAssemblyName", "Web"))
                .contains("\ncom/acme ", "\nWeb ")
                .doesNotContain("Branch coverage");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            minimumCoverageThresholds:lineCoverage=67 | line coverage is 66.6% (6 of 9), below the minimum of 67%
            --MinimumCoverageThresholds:BranchCoverage=51 | branch coverage is 50% (1 of 2)
            minimumCoverageThresholds:methodCoverage=70 | method coverage is 66.6% (2 of 3)
            minimumCoverageThresholds:fullMethodCoverage=34 | full method coverage is 33.3%
            riskHotspotsAnalysisThresholds:maximumThresholdForCyclomaticComplexity=19 | src/Cart.cs:1: Cart.Add() has cyclomatic complexity 20
            riskHotspotsAnalysisThresholds:maximumThresholdForCrapScore=69 | has CRAP 70, over the maximum of 69
            """)
    void aMissedThresholdFailsAfterTheFilesAreWritten(String setting, String message) {
        Result result = run(setting);

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains(message);
        assertThat(at("out/Summary.txt")).exists();
    }

    @Test
    void thresholdsPassAtTheirBoundAndWhereNothingIsMeasuredOrListed() {
        String maximum = "riskHotspotsAnalysisThresholds:maximumThresholdForCrapScore=";
        cli.write("l.info", Cli.lcov("a.js", 1));

        run("minimumCoverageThresholds:branchCoverage=50", maximum + 70).succeeded();
        run(maximum + 1, "settings:disableRiskHotspots=true").succeeded();
        run(maximum + 1, "-riskhotspotclassfilters:-Shop.Cart").succeeded();
        run(maximum + 1, "-riskhotspotassemblyfilters:-Shop").succeeded();
        assertThat(run(maximum + 1, "-riskhotspotclassfilters:-Shop.Line").status())
                .isEqualTo(1);
        assertThat(run("-reports:l.info", "minimumCoverageThresholds:branchCoverage=50")
                        .succeeded()
                        .err())
                .contains("warning[gate-skipped]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -reporttypes:Htlm | there is no report type Htlm; the nearest is Html
            -reporttypes:Latex | Canopy does not write Latex
            -reports:none.xml | no such file
            -reports: | -reports is missing
            -targetdir: | -targetdir is missing
            -targetdir:a.xml | cannot write
            -sourcedirs:nowhere | nowhere
            -classfilters:Shop | must start with + to include
            -filefilters:-* | Loosen -assemblyfilters
            -verbosity:loud | -verbosity: "loud" is not one of
            minimumCoverageThresholds:lineCoverage=much | expected a number
            """)
    void everyFailureExitsWithOne(String argument, String message) {
        Result result = run(argument);

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains(message);
        assertThat(at("out")).doesNotExist();
    }

    @Test
    void whatHasNoEffectIsNamed() {
        Result result = run(
                        "-reporttypes:MHtml;Xml;Html_Dark;HtmlInline",
                        "-plugins:x.dll",
                        "-license:SECRET",
                        "-titel:x",
                        "-tag:1",
                        "-tag:2",
                        "stray",
                        "settings:rawMode=true",
                        "-reports:a.xml;gone.xml",
                        "-verbosity:Error")
                .succeeded();

        assertThat(result.err())
                .contains(
                        "MHtml",
                        "type Xml",
                        "Html_Dark is written without",
                        "HtmlInline replaces",
                        "-plugins",
                        "-license")
                .contains("The nearest is -title", "-tag is given twice", "stray", "settings:rawMode", "gone.xml")
                .doesNotContain("SECRET", "Wrote");
        assertThat(cli.read("out/Summary.xml")).contains("<Tag>1</Tag>");
    }

    @Test
    void verbosityHidesNotesAndThenWarnings() {
        cli.write("l.info", Cli.lcov("missing.js", 1));

        assertThat(run("-reports:l.info", "-verbosity:warning").err())
                .contains("source-missing", "-sourcedirs:DIR")
                .doesNotContain("Wrote");
        assertThat(run("-reports:l.info", "-verbosity:Error").err()).isEmpty();
        assertThat(run("-reports:l.info", "-verbosity:Off", "-plugins:x").err()).isEmpty();
    }

    @Test
    void overwritesItsOwnNamesAndDeletesNothingElse() {
        cli.write("out/index.html", "old");
        cli.write("out/Shop_Cart.html", "old");

        run("-reporttypes:Html;Cobertura").succeeded();
        run("-reporttypes:Html").succeeded();
        run("-reporttypes:MarkdownAssembliesSummary").succeeded();

        assertThat(cli.read("out/index.html")).contains("Cart");
        assertThat(cli.read("out/Shop_Cart.html")).isEqualTo("old");
        assertThat(at("out/Cobertura.xml")).exists();
        assertThat(cli.read("out/Summary.md"))
                .contains("|**Assembly**|**Line coverage**|**Branch coverage**|\n", "|**Shop**|**40%**|**50%**|\n")
                .doesNotContain("Shop.Cart");
    }

    @ParameterizedTest
    @ValueSource(strings = {"out/assets", "out/badges/styles", "out/files/src"})
    void aFileWhereTheSiteNeedsAFolderIsKept(String path) {
        cli.write(path, "mine");

        Result result = run("-reporttypes:Html");

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains(path + " is a file or link");
        assertThat(cli.read(path)).isEqualTo("mine");
    }

    @Test
    void reportsInsideTheTargetFolderAreStillFoundByTheNextRun() {
        cli.write("TestResults/1/run.json", "{\"coverage\": {\"src/Cart.cs\": {\"1\": 1}}}");
        String[] arguments = {"-reports:**/*.json", "-targetdir:TestResults", "-reporttypes:Html"};

        run(arguments).succeeded();

        assertThat(run(arguments).succeeded().err()).doesNotContain("warning");
    }

    @Test
    void aGlobIgnoresCaseWhenNothingMatchesExactly() {
        cli.write("one/Coverage.info", Cli.lcov("a.js", 1));
        cli.write("two/coverage.info", Cli.lcov("b.js", 1, 1));

        assertThat(summary("-reports:**/COVERAGE.info")).contains("Coverable lines: 3");
        assertThat(summary("-reports:**/coverage.info")).contains("Coverable lines: 2");
    }

    @Test
    void eachTypeMayHaveItsOwnFolder() {
        run("-reporttypes:htmlinline_azurepipelines;textsummary", "settings:createSubdirectoryForAllReportTypes=True")
                .succeeded();

        assertThat(at("out/HtmlInline_AzurePipelines").toFile().list())
                .containsExactlyInAnyOrder("index.html", "index.htm");
        assertThat(at("out/TextSummary/Summary.txt")).exists();
    }

    @Test
    void sourcesOutsideTheWorkingDirectoryNeedSourceDirs(@TempDir Path elsewhere) {
        Path source = new Cli(elsewhere).write("far.js", "a\nb\nc\n");
        cli.write("l.info", Cli.lcov(source.toString(), 1));

        assertThat(summary("-reports:l.info")).contains("Total lines: 0");
        assertThat(summary("-reports:l.info", "-sourcedirs:src;" + elsewhere)).contains("Total lines: 3");
    }

    @Test
    void oldHistoryIsChartedAndLeftAsItIs() {
        String old = """
                <coverage version="1.0" date="2026-03-01_14-05-09" tag="build-7"><assembly name="Shop">
                <class name="Shop.Cart" coveredlines="1" coverablelines="8" totallines="61"/></assembly></coverage>
                """;
        cli.write("h/2026-03-01_14-05-09_CoverageHistory.xml", old);
        cli.write("h/2026-03-02_14-05-09_CoverageHistory.xml", "<coverage");

        run("-historydir:h", "-tag:build-8").succeeded();
        Result again = run("-historydir:h", "-tag:build-8", "-reporttypes:Html").succeeded();

        assertThat(again.err()).contains("warning[snapshot-damaged]");
        assertThat(cli.read("out/history.html")).contains("build-7", "12.5%", "build-8");
        assertThat(cli.read("h/2026-03-01_14-05-09_CoverageHistory.xml")).isEqualTo(old);
        assertThat(at("h").toFile().list()).hasSize(4);
    }

    @Test
    void netConfigSuppliesTheKeysThatAreNotGiven() {
        cli.write("l.info", Cli.lcov("a.js", 1));
        cli.write(".netconfig", """
                \uFEFF[other]
                title = wrong
                [reportgenerator] # ours
                  report = a.xml ; a comment
                  report = "l.info"
                  targetdir = "out\\\\net"
                  reporttypes = "TextSummary;lcov"
                  reporttype = Html
                  # title = no
                  title = "A \\"#1\\""
                  assemblyfilter = -*.Tests
                  colour = blue
                """.replace("\n", "\r\n"));

        assertThat(cli.run().succeeded().err()).contains(".netconfig:12: colour is ignored");
        assertThat(cli.read("out/net/Summary.txt"))
                .startsWith("Summary - A \"#1\"\n")
                .contains("Coverable lines: 6");
        assertThat(at("out/net/index.html")).doesNotExist();
        cli.run("-title:B").succeeded();
        assertThat(cli.read("out/net/Summary.txt")).startsWith("Summary - B\n");
    }

    @Test
    void aCommandKeepsItsOwnRules() {
        cli.run("summary", "-reports:a.xml").refused("unknown option -reports");
        assertThat(cli.run("sumary", "--min", "total:lines=80").err()).contains("the nearest is summary");
    }

    @Test
    void theSummaryPageIsTheIndexUnlessAnotherPageIs() {
        run("-reporttypes:HtmlSummary", "-title:First").succeeded();
        run("-reporttypes:HtmlSummary", "-title:Second").succeeded();
        assertThat(cli.read("out/index.html")).contains("Second").isEqualTo(cli.read("out/summary.html"));

        run("-reporttypes:HtmlSummary;HtmlInline", "-title:Third").succeeded();
        run("-reporttypes:HtmlSummary", "-title:Fourth").succeeded();
        assertThat(cli.read("out/index.html")).contains("Third").isEqualTo(cli.read("out/index.htm"));
    }

    @Test
    void canopysOwnFlagsFollowTwoHyphensAndJudgeTheFilteredFigures() {
        String usual = "-reports:a.xml -targetdir:out -reporttypes:TextSummary -assemblyfilters:-*.Tests -- ";

        Result failed = cli.run((usual + "--min lines=41").split(" "));

        assertThat(failed.status()).isEqualTo(1);
        assertThat(failed.out()).contains("1 of 1 gate failed");
        assertThat(at("out/Summary.txt")).exists();
        cli.run((usual + "--min=lines=40").split(" ")).succeeded();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        --single-file | --single-file does not go with
        --out=other | --out says what -targetdir says
        b.xml | -reports
        --mni | the nearest is --min
        """)
    void anOwnFlagThatWouldBeLostIsRefused(String flag, String message) {
        Result result = cli.run("-reports:a.xml", "-targetdir:out", "--", flag);

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains(message);
    }
}
