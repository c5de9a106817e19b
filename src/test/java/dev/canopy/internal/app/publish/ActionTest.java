package dev.canopy.internal.app.publish;

import static dev.canopy.internal.cli.Cli.lcov;
import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.cli.Cli;
import dev.canopy.internal.forge.StandInHost;
import dev.canopy.internal.git.TestRepository;
import dev.canopy.internal.io.Text;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.node.StringNode;

class ActionTest {
    @TempDir
    Path disk;

    private final StandInHost host = new StandInHost();
    private Cli files;
    private Shop shop;
    private Runner runner;

    @BeforeEach
    void aProjectAndARunner() {
        files = new Cli(disk);
        shop = new Shop(disk);
        runner = new Runner(disk);
    }

    @AfterEach
    void stopTheHost() {
        host.close();
    }

    /** The job of a pull request with one missed line, after the default checkout. */
    private Cli request() {
        shop.push();
        shop.pushToRequest(5, "missed();");
        return Shop.with(shop.requestJob(5, 1), host.gitHub()).with("GITHUB_TOKEN", "the-jobs-own");
    }

    private Cli requestInAWholeClone() {
        Cli job = request();
        new TestRepository(job.folder()).git("fetch", "-q", "--unshallow", "origin");
        return job;
    }

    @Test
    void withoutPublishingItKeepsOneCommentAndPushesNothing() {
        Cli job = requestInAWholeClone();

        runner.action("comment: false", job).succeeded();
        assertThat(host.calls()).isEmpty();
        assertThat(runner.action("arguments: --min patch=80", job).status()).isOne();
        runner.action("out: site", job).succeeded();

        assertThat(host.commentsOn(5))
                .singleElement()
                .asString()
                .contains("offer5.js")
                .doesNotContain("gate failed");
        assertThat(job.folder().resolve("site/changes.html")).exists();
        assertThat(shop.tip()).isEmpty();
    }

    @Test
    void itsOwnExampleOfArgumentsServesAPushWithoutPublishing() {
        String example = Runner.yaml(Text.read(Path.of("action.yml")))
                .at("/inputs/arguments/description")
                .asString()
                .replaceFirst("(?s).*?such as (--\\S+ [\\w=]+).*", "$1");

        runner.action("arguments: " + example, shop.job(shop.push())).succeeded();
    }

    @Test
    void aCommentThatIsRefusedIsAWarning() {
        Cli.Result result = runner.action("token: " + StandInHost.READ_ONLY_TOKEN, requestInAWholeClone());

        assertThat(result.succeeded().err()).contains("::warning title=Canopy comment-failed");
    }

    @Test
    void publishesWithItsOtherInputs() {
        Cli job = request();

        runner.action(
                        "{publish: true, comment: false, title: Our shop, out: site, reports: coverage/lcov.info, arguments: --into web}",
                        job)
                .succeeded();

        assertThat(shop.read("web/pull/5/changes.html")).contains("Our shop", "offer5.js");
        assertThat(job.folder().resolve("site/changes.html")).exists();
        assertThat(host.commentsOn(5)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            publish: yes                             | publish is true or false
            {publish: true, reporttypes: Html}       | publish does not go with
            {publish: true, reports: a.xml;b.xml}    | publish does not go with
            {publish: true, comment-from: c.md}      | comment-from does not go with
            arguments: --title "Our shop             | never closed
            """)
    void refusesInputsThatItCouldOnlyGuessAt(String with, String cause) {
        runner.action(with, files).refused(cause);
    }

    private static Stream<Arguments> spellings() {
        return Stream.of(
                Arguments.of("--min patch=80", "--min|patch=80"),
                Arguments.of(
                        "--min lines=80 --max crap=30\r\n\n  --all \\\n--strict",
                        "--min|lines=80|--max|crap=30|--all|--strict"),
                Arguments.of("--min=lines=80 --max=crap=30 --all", "--min=lines=80|--max=crap=30|--all"),
                Arguments.of(
                        "--title \"Bob's shop\" --exclude '**/gen/*' --tag ''",
                        "--title|Bob's shop|--exclude|**/gen/*|--tag|"),
                Arguments.of("--title=\"Our shop\" --exclude='a b'", "--title=Our shop|--exclude=a b"),
                Arguments.of(
                        "--label unit='my reports/*' --source C:\\src", "--label|unit=my reports/*|--source|C:\\src"),
                Arguments.of("--tag $(id) --exclude * --branch `id`", "--tag|$(id)|--exclude|*|--branch|`id`"),
                Arguments.of("--title=Bob's \"best\" shop", "--title=Bob's \"best\" shop"),
                Arguments.of("--source=my sources\r\nmy reports\r\n--tag\fx", "--source=my sources|my reports|--tag|x"),
                Arguments.of("--run=npm test -- --coverage", "--run=npm test -- --coverage"),
                Arguments.of("--run=\"$HOME/my tool\" test", "--run=\"$HOME/my tool\" test"),
                Arguments.of("--title\nOur shop\nmy reports/lcov.info", "--title|Our shop|my reports/lcov.info"));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void takesArgumentsAsInAShellOrOneALine(String arguments, String words) {
        runner.executable("bin/canopy", "#!/bin/sh\nprintf '|%s' \"$@\"\n");

        Cli.Result result = runner.action("{comment: false, arguments: " + new StringNode(arguments) + "}", files);

        assertThat(result.succeeded().err()).isEqualTo("|report|--github|--check|--out|coverage-site|" + words);
    }

    @ParameterizedTest
    @CsvSource({"JAVA_HOME_25_X64", "JAVA_HOME_25_ARM64", "CANOPY_JAVA_HOME"})
    void leavesTheJobsJavaToTheTestsThatItRuns(String variable) {
        runner.executable(
                "bin/canopy", "#!/bin/sh\nprintf 'Canopy on %s, tests on %s' \"$CANOPY_JAVA_HOME\" \"$JAVA_HOME\"\n");

        Cli machine = files.with("JAVA_HOME", "17").with(variable, "25");

        assertThat(runner.action("arguments: --run", machine).succeeded().err()).isEqualTo("Canopy on 25, tests on 17");
    }

    @Test
    void takesTheInputsOfReportGeneratorsAction() {
        files.write("work/app/a.js", "a();\nb();\n");
        shop.work().commit(1, "Start");
        files.write("work/app/one/x.info", lcov("a.js", 1, 0));
        files.write("work/app/two.info", lcov("b.js", 1));
        files.write("far.info", lcov("c.js", 1));
        String with = """
   reports: "{one,other}/*.info, two.info;%s/far.info"
   targetdir: my report
   reporttypes: TextSummary;Badges
   sourcedirs: one
   historydir: past
   workingdir: app
   toolpath: tools
   plugins: ""
   assemblyfilters: +*
   classfilters: -b.js
   filefilters: +*
   riskhotspotassemblyfilters: +*
   riskhotspotclassfilters: +*
   verbosity: Warning
   title: $(touch planted); `touch planted` *
   license: SECRET
   customSettings: settings:defaultAssemblyName=Web;minimumCoverageThresholds:lineCoverage=70
   """.formatted(disk);

        Cli.Result result = runner.action(
                with, new Cli(shop.work().folder(), Map.of("GITHUB_RUN_NUMBER", "4", "GITHUB_RUN_ID", "99"), ""));

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("below the minimum of 70%").doesNotContain("SECRET", "reportgenerator-");
        assertThat(files.read("work/app/my report/Summary.txt"))
                .startsWith("Summary - $(touch planted); `touch planted` *\n")
                .contains("Coverable lines: 3", "Tag: 4_99", "\nWeb ");
        assertThat(disk.resolve("work/app/past")).isNotEmptyDirectory();
        assertThat(disk.resolve("work/planted")).doesNotExist();
        assertThat(files.read("outputs")).startsWith("lines=66.7\n").endsWith("passed=false\n");
    }

    @Test
    void withReportGeneratorsInputsItHasTheirDefaultsAndCommentsOnlyIfAsked() {
        Cli job = requestInAWholeClone();
        job.write("coverage.xml", job.read("coverage/lcov.info"));

        runner.action("title: Shop", job).succeeded();

        assertThat(job.folder().resolve("coveragereport").toFile().list())
                .containsExactlyInAnyOrder("index.html", "index.htm", "Cobertura.xml");
        assertThat(files.read("outputs")).contains("patch=0", "passed=true");
        assertThat(host.commentsOn(5)).isEmpty();

        String mixed = "{reporttypes: lcov, out: site, comment: true, arguments: --min=patch=80}";
        assertThat(runner.action(mixed, job).status()).isOne();
        assertThat(job.folder().resolve("site/lcov.info")).exists();
        assertThat(host.commentsOn(5)).singleElement().asString().contains("1 of 1 gate failed");
    }
}
