package dev.canopy.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.api.Metric;
import dev.canopy.internal.format.Fixture;
import dev.canopy.internal.format.Formats;
import dev.canopy.internal.format.Reports;
import dev.canopy.internal.format.input.ReportInput;
import dev.canopy.internal.model.FileCoverage;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
    private static final int SEEDS = 100;

    private static List<FileCoverage> random(int seed) {
        return new RandomCoverage(new Random(seed)).files();
    }

    private static List<FileCoverage> roundTrip(String format, List<FileCoverage> files) throws IOException {
        return Reports.parse(new FixedSource(files).exported(format)).files().stream()
                .map(file -> List.of("", ".").contains(file.hint().group())
                        ? file.coverage()
                        : file.coverage()
                                .withPath(file.hint().group() + "/"
                                        + file.coverage().path()))
                .sorted(Comparator.comparing(FileCoverage::path))
                .toList();
    }

    @Test
    void theCanopyFormatLosesNothing() throws IOException {
        for (int seed = 0; seed < SEEDS; seed++) {
            assertThat(roundTrip("canopy", random(seed))).as("seed %d", seed).isEqualTo(random(seed));
        }
        for (Fixture fixture : Fixture.all()) {
            List<FileCoverage> read = List.of(Reports.file(fixture.text()));
            assertThat(roundTrip("canopy", read)).as(fixture.name()).isEqualTo(read);
        }
    }

    @Test
    void aMergeOfExportedMergesEqualsOneMerge() throws IOException {
        for (int seed = 0; seed < SEEDS; seed += 3) {
            FileCoverage first = random(seed).getFirst();
            FileCoverage second = random(seed + 1).getFirst();
            FileCoverage third = random(seed + 2).getFirst();

            FileCoverage staged = roundTrip("canopy", List.of(first.merge(second)))
                    .getFirst()
                    .merge(roundTrip("canopy", List.of(third)).getFirst());

            assertThat(staged).as("seed %d", seed).isEqualTo(first.merge(second.merge(third)));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "lcov, LINES BRANCHES FUNCTIONS",
        "cobertura, LINES BRANCHES FUNCTIONS",
        "clover, LINES BRANCHES FUNCTIONS",
        "jacoco, LINES BRANCHES FUNCTIONS",
        "istanbul, LINES BRANCHES FUNCTIONS",
        "sonar, LINES BRANCHES",
        "coveralls, LINES BRANCHES",
        "codecov, LINES",
        "istanbul-summary, LINES BRANCHES FUNCTIONS STATEMENTS"
    })
    void theOthersKeepEachFilesFigures(String format, String metrics) throws IOException {
        Function<FileCoverage, String> figures = file -> file.path()
                + Stream.of(metrics.split(" ", -1))
                        .map(metric -> file.counters().get(Metric.valueOf(metric)))
                        .toList();
        for (int seed = 0; seed < SEEDS; seed++) {
            assertThat(roundTrip(format, random(seed)).stream().map(figures))
                    .as("seed %d", seed)
                    .containsExactlyElementsOf(
                            random(seed).stream().map(figures).toList());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"lcov", "cobertura", "clover", "coveralls", "istanbul"})
    void thoseWithCountsKeepEachLinesHits(String format) throws IOException {
        for (int seed = 0; seed < SEEDS; seed++) {
            assertThat(roundTrip(format, random(seed)).getFirst().lines())
                    .hasToString(random(seed).getFirst().lines().toString().replace("*", ""));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "canopy,",
        "lcov,lcov.info",
        "cobertura,cobertura.xml",
        "jacoco,jacoco.xml",
        "clover,openclover.xml",
        "sonar,sonar.xml"
    })
    void anExportCanBeToldFromAProducersReport(String format, @Nullable String fixture) throws IOException {
        assertThat(Formats.isOwnExport(ReportInput.of(
                        new FixedSource(random(1)).exported(format).getBytes(UTF_8), "-")))
                .isTrue();
        assertThat(Formats.isOwnExport(ReportInput.of(
                        Reports.fixture(requireNonNullElse(fixture, "istanbul.json"))
                                .getBytes(UTF_8),
                        "-")))
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "canopy",
                "lcov",
                "cobertura",
                "jacoco",
                "clover",
                "sonar",
                "coveralls",
                "codecov",
                "istanbul-summary"
            })
    void anExportOfNothingIsStillAReport(String format) throws IOException {
        assertThat(roundTrip(format, List.of())).isEmpty();
    }
}
