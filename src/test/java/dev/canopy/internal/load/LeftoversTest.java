package dev.canopy.internal.load;

import static dev.canopy.internal.cli.Cli.lcov;
import static dev.canopy.internal.load.SampleLoad.cobertura;
import static dev.canopy.internal.load.SampleLoad.hits;
import static dev.canopy.internal.load.SampleLoad.paths;
import static dev.canopy.internal.load.SampleLoad.uses;
import static dev.canopy.internal.load.SampleLoad.warning;
import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.cli.Folders;
import dev.canopy.internal.project.FileWalk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("direct")
class LeftoversTest {
    private static final Instant NOW = Instant.parse("2026-03-20T12:00:00Z");
    private static final Path SHOP = Path.of("src/test/resources/corpus/produced");
    private static final String CORE_XML = "core/target/site/jacoco/jacoco.xml";

    private SampleLoad sample;

    @BeforeEach
    void writeTheSources(@TempDir Path folder) {
        sample = new SampleLoad(folder);
        write("a.js", "a();\nb();\n", "P60D");
        write("b.js", "a();\nb();\n", "P60D");
    }

    private void write(String path, String text, String age) {
        sample.write(path, text);
        age(path, age);
    }

    private void age(String path, String age) {
        assertThat(sample.root
                        .resolve(path)
                        .toFile()
                        .setLastModified(NOW.minus(Duration.parse(age)).toEpochMilli()))
                .isTrue();
    }

    private void writeTwoRuns(String earlier, String age, String later) {
        write(earlier, cobertura("Shop", "A", "a.js", 1), age);
        write(later, later.endsWith(".info") ? lcov("a.js", 1, 0) : cobertura("Shop", "A", "a.js", 0), "PT0S");
    }

    @ParameterizedTest
    @CsvSource({"T/TestResults/1/c.xml, T/TestResults/2/c.xml", "coverage/c.xml, coverage/lcov.info"})
    void whatARerunLeavesInPlaceIsLeftOutAndNamed(String earlier, String later) {
        writeTwoRuns(earlier, "P7D", later);

        LoadedCoverage loaded = sample.load();

        assertThat(hits(loaded)).containsExactly("a.js [1, 0]");
        assertThat(uses(loaded)).contains(earlier + " LEFT_OUT it is of an earlier run, 7 days older than " + later);
        assertThat(LeftOut.paths(loaded.leftOut(), LeftOut.Kind.REPORT)).containsExactly(earlier);
        assertThat(loaded.warnings()).isEmpty();
    }

    @Test
    void minutesApartOnlyAnEditTellsTwoRunsFromTwoSuites() {
        writeTwoRuns("T/TestResults/1/c.xml", "PT5M", "T/TestResults/2/c.xml");
        assertThat(hits(sample.load())).containsExactly("a.js [2, 1]");
        assertThat(sample.load().warnings()).isEmpty();

        write("a.test.js", "test();", "PT2M");
        assertThat(hits(sample.load())).containsExactly("a.js [1, 0]");
    }

    @ParameterizedTest
    @CsvSource({"shards/1.xml, PT5H, shards/2.xml", "Core.Tests/TestResults/1/c.xml, P7D, App.Tests/TestResults/2/c.xml"
    })
    void shardsAndAModuleThatWasSkippedCountInSilence(String earlier, String age, String later) {
        writeTwoRuns(earlier, age, later);

        assertThat(hits(sample.load())).containsExactly("a.js [2, 1]");
        assertThat(sample.load().warnings()).isEmpty();
    }

    @Test
    void anOldReportOfOtherFilesCountsInSilence() {
        write("c.xml", cobertura("Shop", "B", "b.js", 1), "P7D");
        write("lcov.info", lcov("a.js", 1, 0), "PT0S");

        assertThat(paths(sample.load())).containsExactly("a.js", "b.js");
        assertThat(sample.load().warnings()).isEmpty();
    }

    @Test
    void anOldReportElsewhereCountsWithAWarningUntilTheCodeChanges() {
        writeTwoRuns("e2e/c.xml", "P7D", "unit/c.xml");
        assertThat(warning(sample.load(), "report-old"))
                .startsWith("e2e/c.xml is 7 days older than unit/c.xml, and covers the same files. Both count.");

        age("b.js", "P1D");
        assertThat(hits(sample.load())).containsExactly("a.js [1, 0]");
    }

    @Test
    void aNamedReportIsReadWithAWarningUnlessItHasALabel() {
        writeTwoRuns("c.xml", "P7D", "lcov.info");

        LoadedCoverage loaded = sample.load("c.xml", "lcov.info");

        assertThat(hits(loaded)).containsExactly("a.js [2, 1]");
        assertThat(warning(loaded, "report-old")).contains("Both count");
        assertThat(sample.load(List.of(sample.spec("c.xml", "", "nightly"), sample.spec("lcov.info", "")))
                        .warnings())
                .isEmpty();
    }

    @Test
    void aReportFromBeforeTheTestsWarnsOnlyIfItsCodeIsThenMissing() {
        sample.notBefore = NOW;
        writeTwoRuns("c.xml", "PT1M", "lcov.info");
        assertThat(sample.load().warnings()).isEmpty();

        write("other.info", lcov("b.js", 1, 1), "PT1M");
        assertThat(warning(sample.load(), "report-old")).contains("other.info", "no newer report covers b.js");
    }

    @Test
    void executionDataYieldsToTheReportOfItsSessionsWhateverTheirTimes() throws IOException {
        copyCore();
        age("core/target/jacoco.exec", "PT0S");

        assertThat(uses(sample.load())).contains("core/target/jacoco.exec SAME_RUN the raw data behind " + CORE_XML);
        assertThat(sample.load().warnings()).isEmpty();
    }

    @Test
    void executionDataOfALaterSessionTakesThePlaceOfItsReport() throws IOException {
        copyCore();
        write(CORE_XML, Files.readString(sample.root.resolve(CORE_XML)).replace("dump=\"17", "dump=\"16"), "PT30S");
        age("core/target/jacoco.exec", "PT0S");

        LoadedCoverage loaded = sample.load();

        assertThat(uses(loaded))
                .containsExactly(
                        "core/target/jacoco.exec USED",
                        CORE_XML + " LEFT_OUT it is 30 seconds older than core/target/jacoco.exec");
        assertThat(warning(loaded, "report-old")).contains("raw data is read in its place");
    }

    @Test
    void executionDataOfAModuleOfTestsWarnsOnlyIfItIsOfALaterRunThanTheAggregateReport() throws IOException {
        Folders.copy(SHOP.resolve("java-shop-jacoco/core"), sample.root.resolve("core"));
        write("it/pom.xml", "<project/>", "PT9H");
        Files.createDirectories(sample.root.resolve("it/target"));
        Files.copy(SHOP.resolve("java-shop-exec/jacoco.exec"), sample.root.resolve("it/target/jacoco.exec"));
        age("it/target/jacoco.exec", "PT0S");
        assertThat(uses(sample.load())).contains("it/target/jacoco.exec SAME_RUN the raw data behind " + CORE_XML);

        write(CORE_XML, Files.readString(sample.root.resolve(CORE_XML)).replace("dump=\"17", "dump=\"16"), "PT8H");
        age("it/target/jacoco.exec", "PT0S");

        assertThat(warning(sample.load(), "report-old"))
                .contains("it/target/jacoco.exec, whose classes were not found");
    }

    @Test
    void simpleCovsTwoFilesAreOneRun() throws IOException {
        Folders.copy(SHOP.resolve("simplecov-1-coverage-json"), sample.root);
        Path finished = FileWalk.files(sample.root, folder -> true).stream()
                .filter(file -> file.endsWith("coverage.json"))
                .findFirst()
                .orElseThrow();
        Files.setLastModifiedTime(
                Files.copy(finished, finished.resolveSibling(".resultset.json")), Files.getLastModifiedTime(finished));

        assertThat(uses(sample.load())).anyMatch(use -> use.contains(".resultset.json SAME_RUN the raw data behind"));
    }

    private void copyCore() throws IOException {
        Folders.copy(SHOP.resolve("java-shop-jacoco/core"), sample.root.resolve("core"));
        Folders.copy(SHOP.resolve("java-shop-exec"), sample.root.resolve("core/target"));
    }
}
