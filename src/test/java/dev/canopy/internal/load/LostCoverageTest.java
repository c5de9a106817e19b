package dev.canopy.internal.load;

import static dev.canopy.internal.cli.Cli.lcov;
import static dev.canopy.internal.load.SampleLoad.cobertura;
import static dev.canopy.internal.load.SampleLoad.hits;
import static dev.canopy.internal.load.SampleLoad.warning;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A deleted test leaves no edited file behind, so only the reports can show that one of them is out of date. */
@Tag("direct")
class LostCoverageTest {
    private static final Instant NOW = Instant.parse("2026-03-20T12:00:00Z");

    private SampleLoad sample;

    @BeforeEach
    void writeTheSource(@TempDir Path folder) {
        sample = new SampleLoad(folder);
        write("a.js", "a();\nb();\n", "P60D");
    }

    @ParameterizedTest
    @ValueSource(strings = {"PT30M", "PT10S"})
    void anEarlierFormatThatCoversMoreWarns(String age) {
        write("c.xml", cobertura("Shop", "A", "a.js", 1), age);
        write("lcov.info", lcov("a.js", 1, 0), "PT0S");

        assertThat(warning(sample.load(), "report-old")).contains("c.xml is", "older than lcov.info", "a.js:2");
    }

    @Test
    void aFileThatNoTestLoadsAnyMoreWarns() {
        write("b.js", "b();\n", "P60D");
        write("c.js", "c();\n", "P60D");
        write("lcov.info", lcov("a.js", 1, 1) + lcov("b.js", 1) + lcov("c.js", 1), "PT30M");
        write("c.json", "{\"coverage\": {\"a.js\": {\"1\": 1, \"2\": 1}, \"b.js\": {\"1\": 1}}}", "PT0S");

        assertThat(warning(sample.load(), "report-old")).contains("c.js:1");
    }

    @Test
    void anEarlierFormatThatCoversNoMoreIsSilent() {
        write("c.xml", cobertura("Shop", "A", "a.js", 0), "PT30M");
        write("lcov.info", lcov("a.js", 1, 1), "PT0S");

        assertThat(sample.load().warnings()).isEmpty();
    }

    @Test
    void suitesThatWereDownloadedTogetherCountInSilence() {
        write("c.xml", cobertura("Shop", "A", "a.js", 0), "PT10S");
        write("lcov.info", lcov("a.js", 0, 1), "PT0S");

        assertThat(hits(sample.load())).containsExactly("a.js [1, 1]");
        assertThat(sample.load().warnings()).isEmpty();
    }

    @Test
    void shardsOfOneFormatAndNamedReportsCountInSilence() {
        write("1.info", lcov("a.js", 1, 1), "PT30M");
        write("2.info", lcov("a.js", 1, 0), "PT0S");
        assertThat(sample.load().warnings()).isEmpty();

        write("c.xml", cobertura("Shop", "A", "a.js", 0), "PT0S");
        assertThat(sample.load("1.info", "c.xml").warnings()).isEmpty();
    }

    private void write(String path, String text, String age) {
        long written = NOW.minus(Duration.parse(age)).toEpochMilli();
        assertThat(sample.write(path, text).toFile().setLastModified(written)).isTrue();
    }
}
