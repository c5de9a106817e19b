package dev.canopy.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.api.Metric;
import dev.canopy.internal.format.Formats;
import dev.canopy.internal.format.Reports;
import dev.canopy.internal.format.input.ReportInput;
import dev.canopy.internal.model.FileCoverage;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;

class IstanbulExportTest {
    /** {@code if (a && b && c ? d : e) f();} in a function, where two decisions start in one column. */
    private static final String REPORT = """
            {"a.js": {"path": "a.js",
              "statementMap": {"0": %s, "1": %s},
              "fnMap": {"0": {"name": "run", "decl": %s, "loc": %s}},
              "branchMap": {
                "0": {"type": "if", "loc": %1$s, "locations": [%1$s, {"start": {}, "end": {}}]},
                "1": {"type": "cond-expr", "loc": %s, "locations": [%s, %s]},
                "2": {"type": "binary-expr", "loc": %s, "locations": [%s, %s, %s]}},
              "s": {"0": 2, "1": 0}, "f": {"0": 2}, "b": {"0": [0, 2], "1": [0, 2], "2": [2, 1, 0]}}}
            """.formatted(
                    span(2, 2, 31),
                    span(2, 27, 31),
                    span(1, 9, 12),
                    span(3, 0, 1),
                    span(2, 6, 25),
                    span(2, 20, 21),
                    span(2, 24, 25),
                    span(2, 6, 17),
                    span(2, 6, 7),
                    span(2, 11, 12),
                    span(2, 16, 17));

    private static String span(int line, int from, int to) {
        return "{\"start\":{\"line\":%d,\"column\":%d},\"end\":{\"line\":%1$d,\"column\":%d}}"
                .formatted(line, from, to);
    }

    private static String exported(FileCoverage file) throws IOException {
        return new FixedSource(List.of(file)).exported("istanbul");
    }

    @Test
    void istanbulsOwnStatementsBranchesAndFunctionsComeBackWhole() throws IOException {
        for (String report : List.of(REPORT, Reports.fixture("istanbul.json"))) {
            FileCoverage file = Reports.file(report);

            assertThat(Reports.file(exported(file))).isEqualTo(file);
        }
    }

    @Test
    void decisionsThatStartInOneColumnStayApart() throws IOException {
        FileCoverage file = Reports.file(REPORT);
        JsonNode entry = new ObjectMapper().readTree(exported(file.merge(file))).get("a.js");

        assertThat(entry.findValuesAsString("type")).containsExactly("if", "cond-expr", "binary-expr");
        assertThat(entry.get("b")).hasToString("{\"0\":[0,4],\"1\":[0,4],\"2\":[4,2,0]}");
        assertThat(entry.at("/branchMap/0/locations/0")).hasToString(span(2, 2, 31));
        assertThat(entry.at("/branchMap/2/loc")).hasToString(span(2, 6, 17));
    }

    @Test
    void otherLinesBecomeStatementsAndFunctionsOnOneLineGetAPlaceEach() throws IOException {
        FileCoverage file = Reports.file("SF:a.c\nFN:3,f\nFN:3,g\nFNDA:1,f\nFNDA:0,g\nDA:3,5\nDA:7,0\nend_of_record\n");
        JsonNode entry = new ObjectMapper().readTree(exported(file)).get("a.c");

        assertThat(entry.get("s")).hasToString("{\"2\":5,\"6\":0}");
        assertThat(entry.findValues("loc")).hasSize(2).doesNotHaveDuplicates();
        assertThat(Reports.file(exported(file)).probes(Metric.STATEMENTS).hasSpans())
                .isFalse();
    }

    @Test
    void aFileWithOnlyAnEmptyFunctionIsKept() throws IOException {
        FileCoverage file = Reports.file(REPORT.replaceFirst("\"statementMap\": .*", "\"statementMap\": {},"));

        assertThat(Exports.named("istanbul").losses(new FixedSource(List.of(file))))
                .isEqualTo(Losses.NONE);
        assertThat(Reports.file(exported(file)).counters()).isEqualTo(file.counters());
    }

    @Test
    void theMarkIsNotTakenForAFile() throws IOException {
        String export = exported(Reports.file(REPORT));

        assertThat(new ObjectMapper().readTree(export).propertyNames()).containsExactly("a.js");
        assertThat(Formats.isOwnExport(ReportInput.of(export.getBytes(UTF_8), "-")))
                .isTrue();
    }
}
