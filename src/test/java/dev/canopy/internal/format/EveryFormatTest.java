package dev.canopy.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.canopy.api.CanopyException;
import dev.canopy.internal.format.input.ReportInput;
import dev.canopy.internal.format.reader.ParsedReport;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.format.reader.ReportFormat;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.FileCoverageBuilder;
import dev.canopy.internal.model.PathHint;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every reader must do. A new format joins with a fixture and its row in expected.txt. */
class EveryFormatTest {
    private static final String FIXTURES = "dev.canopy.internal.format.Fixture#all";

    /** Not a part of a name or a version, nor the last line of an LCOV function, which cannot be told from its name. */
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w#.-]|clover=\"|FN:\\d,)\\d+");

    /** An even number of quotes follows what lies outside a string. */
    private static final Pattern JSON_NUMBER =
            Pattern.compile("(?<![\\w.-])\\d+(?=\\s*[,}\\]][^\"]*+(\"[^\"]*+\"[^\"]*+)*+$)");

    @Test
    void everyTextFormatHasAFixture() {
        assertThat(Stream.concat(Fixture.all().stream().map(Fixture::format), Stream.of("jacoco-exec")))
                .hasSameElementsAs(Formats.names());
    }

    @ParameterizedTest
    @MethodSource(FIXTURES)
    void isRecognisedAndGivesItsFigures(Fixture fixture) {
        FileCoverage file = Reports.file(fixture.text());

        assertThat(Formats.recognise(ReportInput.of(fixture.bytes(), "-")).map(ReportFormat::name))
                .contains(fixture.format());
        assertThat(file.path()).containsIgnoringCase("größe");
        assertThat(file.lines()).hasToString(fixture.lines());
        assertThat(file.counters()).hasToString(fixture.figures());
        assertThat(String.join("; ", Reports.functionNames(file))).isEqualTo(fixture.functions());
        assertThat(Reports.warningCodes(fixture.text())).isEmpty();
    }

    @ParameterizedTest
    @MethodSource(FIXTURES)
    void readsTheSameHoweverItWasSaved(Fixture fixture) throws IOException {
        String text = fixture.text();
        List<byte[]> copies = List.of(
                gzip(fixture.bytes()),
                ("\uFEFF" + text).getBytes(UTF_8),
                text.getBytes(StandardCharsets.UTF_16),
                text.getBytes(StandardCharsets.UTF_16LE),
                gzip(("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE)),
                text.getBytes(Charset.forName("windows-1252")),
                text.replace("\n", "\r\n").getBytes(UTF_8),
                text.replace('\n', '\r').getBytes(UTF_8),
                ("\n" + text.replace("\n", " \n\n")).getBytes(UTF_8),
                text.strip().getBytes(UTF_8));

        assertThat(copies).allSatisfy(copy -> assertThat(Reports.parse(copy)).isEqualTo(Reports.parse(text)));
    }

    @ParameterizedTest
    @MethodSource(FIXTURES)
    void mergedWithItselfItCountsNothingTwice(Fixture fixture) {
        FileCoverage file = Reports.file(fixture.text());

        assertThat(file.merge(Reports.file(fixture.text())).counters()).isEqualTo(file.counters());
    }

    @ParameterizedTest
    @MethodSource(FIXTURES)
    void cutOffAnywhereItIsRefusedByName(Fixture fixture) {
        // These two have no end mark, so a cut between records cannot be seen.
        boolean endless = List.of("gocover", "gcov").contains(fixture.format());
        byte[] bytes = fixture.text().strip().getBytes(UTF_8);
        for (int length = "TN:unit\nS".length(); length < bytes.length; length++) {
            byte[] start = Arrays.copyOf(bytes, length);
            Throwable fault = catchThrowable(() -> Reports.parse(start));
            if (fault != null || !endless) {
                assertThat(fault)
                        .as("cut at %d", length)
                        .isInstanceOf(CanopyException.class)
                        .hasMessageContaining("report.dat");
            }
        }
    }

    @ParameterizedTest
    @MethodSource(FIXTURES)
    void whatTheFiltersRefuseIsLeftOut(Fixture fixture) {
        boolean hasUnits = !Reports.file(fixture.text()).origin().units().isEmpty();

        assertThat(Reports.parse(fixture.bytes(), Reports.project(unit -> false))
                        .files())
                .hasSize(hasUnits ? 0 : 1);
    }

    @ParameterizedTest
    @MethodSource(FIXTURES)
    void anyValueInAnyPlaceGivesAResultOrAnInputError(Fixture fixture) {
        String text = fixture.text();
        Matcher value = Pattern.compile("\\d+|(?<=\")[^\"\\s:,]+(?=\")|\\[[^\\[\\]]*]|\\{[^{}]*}")
                .matcher(text);
        while (value.find()) {
            for (String other : List.of("", "0", "-1", "9999999", "1e30", "null", "[]", "{}", "\"x\"")) {
                String changed = text.substring(0, value.start()) + other + text.substring(value.end());
                Throwable fault = catchThrowable(() -> Reports.parse(changed)
                        .files()
                        .forEach(file -> file.coverage().counters()));
                if (fault != null) {
                    assertThat(fault)
                            .as(changed)
                            .isInstanceOf(CanopyException.class)
                            .hasMessageContaining("report.dat");
                }
            }
        }
    }

    /** Canopy's own export is lossless or refused, and the others have no number in a record finer than a file. */
    static Stream<Fixture> fixturesWithRecords() {
        return Fixture.all().stream()
                .filter(fixture -> !fixture.name().matches("canopy-.*|v8.*|codecov-array.json|.*-summary.json"));
    }

    @ParameterizedTest
    @MethodSource("fixturesWithRecords")
    void oneDamagedNumberCostsNoMoreThanItsFile(Fixture fixture) {
        String text = fixture.text();
        String junk = text.startsWith("{") ? "[{\"a\": []}]" : "?";
        Matcher number = (text.startsWith("{") ? JSON_NUMBER : NUMBER).matcher(text);
        int survived = 0;
        while (number.find()) {
            String changed = text.substring(0, number.start()) + junk + text.substring(number.end());
            ReportInput input = ReportInput.of(changed.getBytes(UTF_8), "report.dat");
            Optional<ReportFormat> format = Formats.recognise(input);
            if (format.isPresent()) {
                // A sound file keeps the loss of the fixture's only one from being that of the whole report.
                ReportBuilder report = new ReportBuilder(input.name(), Reports.project(unit -> true));
                report.add(new FileCoverageBuilder("other.c").line(1, 1).build(), PathHint.PLAIN);
                format.get().read(List.of(input), report);
                ParsedReport parsed = report.result();
                List<String> figures = parsed.files().stream()
                        .skip(1)
                        .map(file -> file.coverage().counters().toString())
                        .toList();
                if (parsed.warnings().isEmpty()) {
                    assertThat(figures).as(changed).containsExactly(fixture.figures());
                } else {
                    survived += figures.size();
                }
            }
        }
        assertThat(survived).as("damage that cost less than the file").isPositive();
    }

    @ParameterizedTest
    @MethodSource("xmlFixtures")
    void reportsInOneWrappingElementAreMerged(Fixture fixture) {
        String bare = fixture.text().replaceAll("<\\?xml[^>]*>|<!DOCTYPE[^>]*>", "");
        FileCoverage once = Reports.file(bare);

        assertThat(Reports.file("<root>" + bare + bare + "</root>")).isEqualTo(once.merge(once));
        assertThat(Reports.warningCodes("<root>" + bare + bare + "</root>")).isEmpty();
        assertThat(Reports.warningCodes("<root>" + bare + "<coverage><other/></coverage></root>"))
                .containsExactly("record-damaged");
    }

    static Stream<Fixture> xmlFixtures() {
        return Fixture.all().stream().filter(fixture -> fixture.name().endsWith("xml"));
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }
}
