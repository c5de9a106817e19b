package dev.canopy.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.format.reader.ReportedFile;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.Probes;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LlvmFormatTest {
    /** A function on lines 1 to 9 that uses, on lines 4 and 6, a macro which is written on line 2 of a header. */
    private static final String FUNCTION = """
        {"name": "f", "count": 1, "filenames": ["a.c", "a.h", "a.h"], "mcdc_records": [RECORDS],
         "regions": [[1,1,9,2,1,0,0,0], [4,5,4,9,1,0,1,1], [6,5,6,9,1,0,2,1], [2,25,2,30,1,1,0,0], [2,25,2,30,1,2,0,0]],
         "branches": [[2,20,2,21,1,0,1,0,6], [2,20,2,21,1,1,2,0,6]]}""";

    private static final String FILES = """
        {"filename": "a.c", "segments": [[1,1,1,true,true,false], [9,2,0,false,false,false]], "expansions": [
           {"branches": [[2,20,2,21,1,0,1,0,6]], "source_region": [4,5,4,9,1,0,1,1]},
           {"branches": [[2,20,2,21,1,1,2,0,6]], "source_region": [6,5,6,9,1,0,2,1]}]},
        {"filename": "a.h", "segments": [[2,20,2,true,true,false], [2,30,0,false,false,false]],
         "branches": [[2,20,2,21,1,0,1,0,6]], "summary": {"lines": {"count": 0, "covered": 0}}}""";

    private static FileCoverage export(String functions) {
        return Reports.parse("{\"data\": [{\"files\": [" + FILES + "], \"functions\": [" + functions + "]}]}")
                .files()
                .stream()
                .map(ReportedFile::coverage)
                .filter(FileCoverage::hasAnythingToCover)
                .reduce((source, header) -> {
                    throw new AssertionError("the header counts: " + header.counters());
                })
                .orElseThrow();
    }

    private static FileCoverage withDecisions(String records) {
        return export(FUNCTION.replace("RECORDS", records));
    }

    /** A run of {@code a && b} on line 3 that shows neither condition to matter. */
    private static FileCoverage run(String... conditionsAndResults) {
        String vectors = Arrays.stream(conditionsAndResults)
                .map(vector -> "{\"executed\": true, \"conditions\": " + vector.replace("=", ", \"result\":") + "}")
                .collect(Collectors.joining(","));
        return withDecisions("[3,5,3,11,0,0,0,0,5,[false,false],[" + vectors + "]]");
    }

    @Test
    void aHeadersMacrosCountOnlyWhereTheyAreUsed() {
        assertThat(new FileCoverage[] {withDecisions(""), export("")}).allSatisfy(file -> {
            assertThat(file.branches().lines()).containsExactly(4, 6);
            assertThat(file.counters().branches()).isEqualTo(new Counter(3, 4));
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[2,20,2,30,1,0,2,0,5,[true,true]], [2,20,2,30,1,0,1,0,5,[true,false]]",
                "[2,20,2,30,0,5,[true,false]], [2,20,2,30,0,5,[true,true]]"
            })
    void aMacrosConditionsLieOnTheLinesThatUseIt(String records) {
        Probes conditions = withDecisions(records).probes(Metric.CONDITIONS);

        assertThat(conditions.lines()).containsExactly(4, 6);
        assertThat(conditions.at(4)).isEqualTo(new Counter(1, 2));
    }

    @Test
    void theHalvesOfAPairMayComeFromDifferentRuns() {
        FileCoverage both = run("[true,true] = true");
        FileCoverage neither = run("[false,null] = false");
        FileCoverage first = run("[true,false] = false");

        assertThat(neither.merge(first).counters().get(Metric.CONDITIONS)).isEqualTo(new Counter(0, 2));
        assertThat(both.merge(neither).counters().get(Metric.CONDITIONS)).isEqualTo(new Counter(1, 2));
        assertThat(both.merge(neither).isLowerBound(Metric.CONDITIONS)).isFalse();
        assertThat(both.merge(neither).merge(first).counters().get(Metric.CONDITIONS))
                .isEqualTo(new Counter(2, 2));
        assertThat(both.merge(neither).merge(first))
                .isEqualTo(first.merge(neither).merge(both));
    }

    @Test
    void withoutVectorsTwoRunsGiveALowerBound() {
        FileCoverage once = withDecisions("[3,5,3,11,0,5,[false,false]]");

        assertThat(once.isLowerBound(Metric.CONDITIONS)).isFalse();
        assertThat(once.merge(once).isLowerBound(Metric.CONDITIONS)).isTrue();
    }
}
