package dev.canopy.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.canopy.api.Counter;
import dev.canopy.internal.format.input.Numbers;
import dev.canopy.internal.format.input.ReportInput;
import dev.canopy.internal.format.reader.ParsedReport;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest {
    private static ReportInput input(String text) {
        return ReportInput.of(text.getBytes(StandardCharsets.ISO_8859_1), "a.dat");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"name\": \"web\", \"jest\": {\"coverage\": {\"include\": [\"src\"]}}, \"files\": [\"dist\"]}",
                "{\"coverage\": {\"reporter\": [\"text\"], \"lines\": 80}}",
                "{\"coverage\": true}",
                "{}",
                "[1, 2]",
                "{\"schemaVersion\": 1, \"totals\": {\"lines\": {\"covered\": 1, \"total\": 2}}, \"files\":"
                        + " [{\"path\": \"a\", \"lines\": {\"covered\": 1}}]}",
                "{\"schemaVersion\": 1, \"files\": {\"a.c\": {\"lines\": [1, 2], \"mutants\": [1, 2]}}}",
                "<testsuites><testsuite name=\"a\"/></testsuites>",
                "<coverage version=\"1.0\" date=\"2026-03-01_14-05-09\"><assembly name=\"Shop\"/></coverage>",
                "<coverage version=\"1.0\" date=\"2026-03-01_14-05-09\"/>",
                "<results><result/></results>",
                "{\"numTotalTests\": 1, \"testResults\": []}",
                "<phpunit><coverage><include/></coverage></phpunit>",
                "mode: fast\n",
                "# Notes\nSee SF: below"
            })
    void otherFilesAreNoReports(String text) {
        assertThat(Formats.recognise(input(text))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{}",
                "TN:\n",
                "mode: set\n",
                "<coverage line-rate=\"NaN\"/>",
                "<coverage version=\"1\"/>",
                "{\"coverage\": {}}",
                "{\"canopyExport\": 1, \"files\": {}}"
            })
    void aReportMayHaveNoFiles(String text) {
        ReportInput input = ReportInput.of(text.getBytes(UTF_8), "out/coverage-final.json");

        ParsedReport report =
                Formats.read(Formats.recognise(input).orElseThrow(), List.of(input), Reports.project(unit -> true));

        assertThat(report.files()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''|zero bytes",
                "hello|not a coverage report",
                "<Root ReportType='Xml' DotCoverVersion='1'/>|--ReportType=DetailedXML",
                "<testsuite/>|test results",
                "<coverage date='x'><assembly/></coverage>|ReportGenerator history",
                "<html></html>|web page",
                "SQLite format 3|coverage json",
                "adcg*22B|gcov --json-format",
                "\u0081rforpl\u00FF|llvm-profdata merge"
            })
    void saysWhyAFileCannotBeRead(String content, String advice) {
        assertThat(Formats.whyUnreadable(input(content)))
                .hasMessageContaining("a.dat")
                .hasMessageContaining(advice);
    }

    @ParameterizedTest
    @CsvSource({
        "lcov.info,true",
        "a.gcov.json.gz,true",
        ".resultset.json,true",
        "coverage.txt,true",
        "notes.txt,false",
        "Cart.java,false"
    })
    void onlySomeNamesAreWorthOpening(String name, boolean candidate) {
        assertThat(Formats.isCandidateName(name)).isEqualTo(candidate);
    }

    @Test
    void aDeclaredCodePageIsUsedWhenTheBytesAreNotUtf8() {
        String report = "<?xml version='1.0' encoding='windows-1251'?><coverage version='1'><file"
                + " path='корзина.c'/></coverage>";

        for (Charset charset : List.of(Charset.forName("windows-1251"), UTF_8)) {
            assertThat(Reports.parse(report.getBytes(charset))
                            .files()
                            .getFirst()
                            .coverage()
                            .path())
                    .isEqualTo("корзина.c");
        }
    }

    @Test
    void aStrayByteDoesNotTurnUtf8IntoACodePage() {
        byte[] bytes = Reports.fixture("coveralls.json").getBytes(UTF_8);
        bytes[Reports.fixture("coveralls.json").indexOf("not-a")] = (byte) 0xE9;

        assertThat(Reports.parse(bytes).files().getFirst().coverage().path()).isEqualTo("src/größe.c");
    }

    @Test
    void notANumberIsDamageOnlyAsACount() {
        String report = Reports.fixture("coveralls.json");

        assertThat(Reports.warningCodes(report.replace("\"name\"", "\"rate\": NaN, \"name\"")))
                .isEmpty();
        assertThat(Reports.warningCodes(report.replace("null", "NaN"))).containsExactly("record-damaged");
    }

    @Test
    void aGzipFileThatIsCutOffOrDamagedIsRefused() throws IOException {
        byte[] packed =
                EveryFormatTest.gzip(Reports.fixture("lcov.info").repeat(2000).getBytes(UTF_8));
        byte[] damaged = packed.clone();
        damaged[packed.length - 6]++;

        assertThatThrownBy(() -> Reports.parse(Arrays.copyOf(packed, packed.length - 20)))
                .hasMessageContaining("truncated");
        assertThatThrownBy(() -> Reports.parse(damaged)).hasMessageContaining("gzip data is damaged");
    }

    @ParameterizedTest
    @CsvSource({"sonar.xml,not well-formed", "codecov.json,more follows"})
    void twoReportsInOneFileAreRefused(String fixture, String cause) {
        assertThatThrownBy(() -> Reports.parse(Reports.fixture(fixture).repeat(2)))
                .hasMessageContaining(cause);
    }

    @Test
    void aFaultNeverShowsTheUploadToken() {
        String report = "{\"source_files\": [{\"name\": \"a\", \"coverage\": []}], \"repo_token\": secret123}";

        assertThatThrownBy(() -> Reports.parse(report))
                .hasMessageContaining("line 1")
                .hasMessageNotContaining("secret");
    }

    @Test
    void aNegativeCountOutsideGcovMeansThatTheLineRan() {
        String report = Reports.fixture("codecov.json").replace("\"4\": 0", "\"4\": -7");

        assertThat(Reports.file(report).counters().lines()).isEqualTo(new Counter(4, 4));
        assertThat(Reports.warningCodes(report)).containsExactly("negative-count");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "7|7",
                "' 7 '|7",
                "+7|7",
                "7,0|7",
                "7.000|7",
                "1E3|1000",
                "0.2|1",
                "-0.2|-1",
                "9007199254740993000|9007199254740993000",
                "1e400|9223372036854775807"
            })
    void readsEverySpellingOfACount(String text, long count) {
        assertThat(Numbers.count(text)).isEqualTo(count);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1,234|ambiguous", "1.234|ambiguous", "NaN|expected a number", "''|found nothing"})
    void refusesWhatIsNotSurelyACount(String text, String cause) {
        assertThatThrownBy(() -> Numbers.count(text)).hasMessageContaining(cause);
    }
}
