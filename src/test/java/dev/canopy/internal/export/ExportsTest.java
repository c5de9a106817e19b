package dev.canopy.internal.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.change.Change;
import dev.canopy.internal.analysis.change.ChangedFile;
import dev.canopy.internal.format.Reports;
import dev.canopy.internal.git.FileDiff;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.FileCoverageBuilder;
import dev.canopy.internal.model.FunctionCoverage;
import dev.canopy.internal.model.Numbering;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;

class ExportsTest {
    private static final FileCoverage CART = new FileCoverageBuilder("src/my cart.c")
            .line(1, 3)
            .line(2, 3)
            .line(4, 0)
            .line(5, 0)
            .count(Metric.BRANCHES, 3, new Counter(1, 2))
            .function(
                    Numbering.stable("c"),
                    new FunctionCoverage("f", "total(int[], int)", 1, 5, 3, Counter.EMPTY, 20, 0))
            .build();

    private final FixedSource source = new FixedSource(List.of(CART));

    private static JsonNode json(String text) throws IOException {
        return new ObjectMapper().readTree(text);
    }

    @Test
    void lcovMovesABranchToItsStatementAndKeepsCommasOutOfNames() throws IOException {
        assertThat(source.exported("lcov")).isEqualTo("""
            TN:canopy_export
            SF:src/my cart.c
            FN:1,total(int[]; int)
            FNDA:3,total(int[]; int)
            FNF:1
            FNH:1
            BRDA:2,0,0,1
            BRDA:2,0,1,0
            BRF:2
            BRH:1
            DA:1,3
            DA:2,3
            DA:4,0
            DA:5,0
            LF:4
            LH:2
            end_of_record
            """);
    }

    @Test
    void coberturasHeaderAgreesWithItsLines() throws IOException {
        assertThat(source.exported("cobertura"))
                .contains("<coverage line-rate=\"0.5\" branch-rate=\"0.5\" complexity=\"20\" lines-covered=\"2\""
                        + " lines-valid=\"4\"")
                .contains("filename=\"src/my cart.c\"", "condition-coverage=\"50% (1/2)\"");
    }

    @Test
    void controlCharactersInAPathCannotBreakAnExport() throws IOException {
        FixedSource odd = new FixedSource(List.of(CART.withPath("a\u0001\nDA:9,9")));

        assertThat(Reports.file(odd.exported("sonar")).path()).isEqualTo("a\uFFFD\nDA:9,9");
        assertThat(Reports.file(odd.exported("lcov")).lines()).isEqualTo(CART.lines());
    }

    @Test
    void codecovWritesBranchesAsAFraction() throws IOException {
        assertThat(source.exported("codecov"))
                .isEqualTo(
                        "{\"canopy_export\":true,\"coverage\":{\"src/my cart.c\":{\"1\":3,\"2\":\"1/2\",\"4\":0,\"5\":0}}}\n");
    }

    @Test
    void covdirNestsFolders() throws IOException {
        JsonNode root = json(source.exported("covdir"));

        assertThat(root.get("coveragePercent").asDouble()).isEqualTo(50);
        assertThat(root.at("/children/src/children/my cart.c/coverage")).hasToString("[3,3,-1,0,0]");
    }

    @Test
    void istanbulsSummaryDoesNotInventAMetric() throws IOException {
        assertThat(json(source.exported("istanbul-summary"))
                        .at("/total/statements/pct")
                        .asString())
                .isEqualTo("Unknown");
    }

    @Test
    void teamCityGetsTheMetricsThatArePresent() throws IOException {
        assertThat(source.exported("teamcity").lines())
                .hasSize(6)
                .contains("##teamcity[buildStatisticValue key='CodeCoverageAbsLTotal' value='4']");
    }

    @Test
    void csvCannotRunAFormula() throws IOException {
        assertThat(new FixedSource(List.of(CART.withPath("=cmd.c"))).exported("csv"))
                .contains("\n'=cmd.c,2,4,50.0,");
    }

    @Test
    void sarifHasMissedChangedLinesAndHotspots() throws IOException {
        FileCoverage changed = CART.retain(line -> line >= 2);
        FileDiff diff = new FileDiff("", CART.path(), List.of());
        ChangedFile file = new ChangedFile(diff, FixedSource.report(CART), changed, changed.counters(), List.of());
        Change change = new Change("main", List.of(file), changed.counters(), List.of());

        JsonNode results = json(new FixedSource(List.of(CART), Optional.of(change)).exported("sarif"))
                .at("/runs/0/results");

        assertThat(results.findValuesAsString("ruleId")).containsExactly("missed-changed-lines", "hotspot");
        assertThat(results.at("/0/locations/0/physicalLocation"))
                .hasToString(
                        "{\"artifactLocation\":{\"uri\":\"src/my%20cart.c\"},\"region\":{\"startLine\":4,\"startColumn\":1,\"endLine\":5,\"endColumn\":1}}");
        assertThat(results.at("/1/message/text").asString())
                .startsWith("total(int\\[\\], int) has a CRAP score of 70.0");
    }
}
