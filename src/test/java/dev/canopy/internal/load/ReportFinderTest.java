package dev.canopy.internal.load;

import static dev.canopy.internal.cli.Cli.lcov;
import static dev.canopy.internal.load.SampleLoad.hits;
import static dev.canopy.internal.load.SampleLoad.jacoco;
import static dev.canopy.internal.load.SampleLoad.paths;
import static dev.canopy.internal.load.SampleLoad.uses;
import static dev.canopy.internal.load.SampleLoad.warning;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.canopy.internal.cli.Cli;
import dev.canopy.internal.cli.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("direct")
class ReportFinderTest {
    private static final String REPORT = lcov("a.js", 1, 0);
    private static final Path EXEC = Path.of("src/test/resources/corpus/produced/java-shop-exec");

    private SampleLoad sample;

    @BeforeEach
    void writeTheSource(@TempDir Path folder) {
        sample = new SampleLoad(folder);
        sample.writeSources("a.js");
    }

    @Test
    void aSearchPassesOverFixturesAndOtherPeoplesReports() {
        Stream.of("coverage", "test/fixtures", "vendor/lib")
                .forEach(folder -> sample.write(folder + "/lcov.info", REPORT));
        sample.write("coverage/notes.md", REPORT);

        LoadedCoverage loaded = sample.load();

        assertThat(uses(loaded))
                .containsExactly(
                        "coverage/lcov.info USED",
                        "test/fixtures/lcov.info LEFT_OUT it lies among test data, in test/fixtures/",
                        "vendor/lib/lcov.info LEFT_OUT it lies among other people's code, in vendor/");
        assertThat(loaded.reportFiles()).containsExactly(sample.root.resolve("coverage/lcov.info"));
    }

    @Test
    void aSearchTakesCanopysOwnExportOnlyIfThereIsNothingElse() {
        sample.write("merged.info", "TN:canopy_export\n" + REPORT);
        assertThat(uses(sample.load())).containsExactly("merged.info USED");

        sample.write("lcov.info", REPORT);
        assertThat(uses(sample.load()))
                .containsExactly("lcov.info USED", "merged.info LEFT_OUT Canopy exported it from an earlier run");
    }

    @Test
    void aFileThatIsNamedInSeveralWaysIsReadOnceWithAllItsLabels() {
        sample.write("r/1/lcov.info", REPORT);

        LoadedCoverage loaded = sample.load(List.of(
                sample.spec("r", "", "unit"),
                sample.spec("r/**/*.info", "", "linux", "unit"),
                sample.spec("r\\1\\lcov.info", "")));

        assertThat(hits(loaded)).containsExactly("a.js [1, 0]");
        assertThat(loaded.reports()).extracting(ReportUse::label).containsExactly("linux, unit");
    }

    @Test
    void aFileTakesOnePrefix() {
        sample.writeSources("web/a.js");
        sample.write("lcov.info", REPORT);
        ReportSpec plain = sample.spec("lcov.info", "");
        ReportSpec web = sample.spec("lcov.info", "web");

        assertThat(paths(sample.load(List.of(plain, web, web, plain)))).containsExactly("web/a.js");
        assertThatThrownBy(() -> sample.load(List.of(web, sample.spec("lcov.info", "api"))))
                .hasMessageStartingWith("lcov.info is given two prefixes, web and api");
    }

    @Test
    void aGlobIgnoresLetterCaseOnlyIfNothingMatchesExactly() {
        sample.write("out/one/unit.log", REPORT);
        sample.write("out/two/UNIT.log", REPORT);

        assertThat(uses(sample.load("out/*/unit.log"))).containsExactly("out/one/unit.log USED");
        assertThat(uses(sample.load("out/*/Unit.log"))).hasSize(2);
    }

    @Test
    void aGlobMayBeAbsoluteAndLeadOutsideTheRoot(@TempDir Path elsewhere) {
        Path report = new Cli(elsewhere).write("lcov.info", REPORT);

        assertThat(uses(sample.load(elsewhere + "/*.info"))).containsExactly(report + " USED");
    }

    @Test
    void standardInputIsReadOnce() {
        sample.standardInput = REPORT;

        LoadedCoverage loaded = sample.load("-", "-");

        assertThat(hits(loaded)).containsExactly("a.js [1, 0]");
        assertThat(uses(loaded)).containsExactly("standard input USED");
        assertThat(loaded.reportFiles()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            missing.info  | cannot read missing.info: no such file or folder
            dead          | cannot read dead/lcov.info: the file is empty
            dead/*        | cannot read dead/lcov.info: the file is empty
            a.js          | cannot read a.js:
            -             | cannot read standard input:
            docs          | found no coverage report in docs
            *.xml         | found no coverage report that matches *.xml
            raw           | raw/default.profraw:
            run.xcresult  | cannot read run.xcresult:
            cut.info      | cut.info
            """)
    void aBadInputIsRefusedOrLeftOutOnRequest(String pattern, String cause) {
        sample.write("good.info", REPORT);
        sample.write("dead/lcov.info", "");
        sample.write("docs/empty.json", "");
        sample.write("raw/default.profraw", "raw");
        sample.write("run.xcresult/Info.plist", "");
        sample.write("cut.info", "SF:b.js\nDA:1,1\nDA:2");
        sample.assertRefuses("good.info", pattern).hasMessageContaining(cause);

        sample.keepGoing = true;
        LoadedCoverage loaded = sample.load("good.info", pattern);

        assertThat(paths(loaded)).containsExactly("a.js");
        assertThat(uses(loaded)).anyMatch(use -> use.contains(" FAILED ") && use.contains(cause));
        assertThat(loaded.warnings())
                .anyMatch(warning -> warning.code().equals("report-left-out")
                        && warning.message().contains(cause));
    }

    @Test
    void aSearchThatFindsNothingSaysHowToGetAReport() {
        sample.assertRefuses()
                .hasMessageContainingAll(
                        "found no coverage report under " + sample.root, "Run the tests with coverage first");
    }

    @Test
    void aStrangeFileIsWarnedAboutOnlyIfItIsNamedLikeAReportOrByAGlob() {
        sample.write("r/lcov.info", REPORT);
        sample.write("r/package.json", "{}");
        sample.write("r/discovery.xml", "<services/>");
        sample.write("r/coverage.xml", "<html/>");

        assertThat(warning(sample.load("r"), "report-unknown")).contains("r/coverage.xml");
        assertThat(warning(sample.load("r/[lp]*"), "report-unknown")).contains("r/package.json");
    }

    @Test
    void aReportFromBeforeTheTestsIsNotUsed() throws IOException {
        sample.notBefore = Instant.parse("2020-01-02T00:00:00Z");
        Files.setLastModifiedTime(sample.write("old.info", REPORT), FileTime.from(sample.notBefore.minusSeconds(1)));
        Files.setLastModifiedTime(sample.write("new.info", REPORT), FileTime.from(sample.notBefore));

        assertThat(uses(sample.load()))
                .containsExactly("new.info USED", "old.info LEFT_OUT it was written before the tests were started");
        assertThat(warning(sample.load("new.info", "old.info"), "report-old"))
                .startsWith("old.info was written before");
        sample.assertRefuses("old.info").hasMessageStartingWith("no report could be used\nold.info was written before");
    }

    @Test
    void nycsRawDataYieldsToAScriptReportOfItsOwnPackage() {
        sample.write("web/.nyc_output/out.info", REPORT);
        sample.write("api/coverage/lcov.info", REPORT);
        sample.write("web/native/lcov.info", lcov("a.c", 1));
        assertThat(uses(sample.load())).contains("web/.nyc_output/out.info USED");

        sample.write("web/coverage/lcov.info", REPORT);
        assertThat(uses(sample.load("web")))
                .contains("web/.nyc_output/out.info SAME_RUN the raw data behind web/coverage/lcov.info");
        assertThat(uses(sample.load("web/**/*.info"))).contains("web/.nyc_output/out.info USED");
    }

    @Test
    void executionDataIsReadWithTheBuildsClassesUnlessAnXmlReportHoldsThem() throws IOException {
        Folders.copy(EXEC, sample.root.resolve("core/target"));
        sample.write("lcov.info", REPORT);
        assertThat(paths(sample.load())).contains("com/acme/shop/core/Cart.java");

        sample.write("all/jacoco.xml", jacoco("all", "other/Till"));
        assertThat(uses(sample.load())).contains("core/target/jacoco.exec USED");

        sample.write("all/jacoco.xml", jacoco("all", "com/acme/shop/core/Cart"));
        assertThat(uses(sample.load())).contains("core/target/jacoco.exec SAME_RUN the raw data behind all/jacoco.xml");
    }

    @Test
    void executionDataIsReadWithTheClassesThatAreNamed() throws IOException {
        Folders.copy(EXEC, sample.root.resolve("out"));
        sample.classes = List.of(sample.root.resolve("out/classes"));

        assertThat(paths(sample.load())).contains("com/acme/shop/core/Cart.java");
    }

    @Test
    void theClassFoldersOfMavenAndGradleAreFound() {
        Stream.of(
                        "core/target/classes",
                        "core/target/test-classes",
                        "app/build/classes/kotlin/main",
                        "src/it/target/classes",
                        "buildSrc/build/classes/java/main",
                        "core/target/copy/target/classes")
                .forEach(folder -> sample.write(folder + "/A.class", ""));

        assertThat(ClassFolders.under(sample.root))
                .containsExactly(
                        sample.root.resolve("app/build/classes/kotlin/main"),
                        sample.root.resolve("core/target/classes"));
    }
}
