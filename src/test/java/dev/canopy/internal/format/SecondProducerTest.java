package dev.canopy.internal.format;

import static dev.canopy.internal.format.Reports.file;
import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.FileCoverageBuilder;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;

/** Istanbul's view of a function on lines 1 to 9, with a statement on 3 and one on 5 to 7, beside one that lists every line. */
class SecondProducerTest {
    private static String span(int first, int column, int last) {
        return "{\"start\": {\"line\": %d, \"column\": %d}, \"end\": {\"line\": %d}}".formatted(first, column, last);
    }

    private static FileCoverage istanbul(int functionHits, int lastStatementHits, int armHits) {
        return file("""
            {"a.ts": {"statementMap": {"0": %s, "1": %s}, "fnMap": {"0": {"loc": %s}},
             "branchMap": {"0": {"type": "cond-expr", "loc": %s, "locations": [%s]}},
             "s": {"0": %d, "1": %d}, "f": {"0": %d}, "b": {"0": [%d]}}}""".formatted(
                        span(3, 2, 3),
                        span(5, 2, 7),
                        span(1, 9, 9),
                        span(5, 9, 7),
                        span(7, 4, 7),
                        functionHits,
                        lastStatementHits,
                        functionHits,
                        armHits));
    }

    private static FileCoverage bun() {
        FileCoverageBuilder file = new FileCoverageBuilder("a.ts");
        for (int line = 1; line <= 10; line++) {
            file.line(line, 0);
        }
        return file.build();
    }

    private static FileCoverage c8() {
        StringJoiner spans = new StringJoiner(",");
        StringJoiner hits = new StringJoiner(",");
        for (int line = 1; line <= 10; line++) {
            spans.add("\"" + (line - 1) + "\": " + span(line, 0, line));
            hits.add("\"" + (line - 1) + "\": 0");
        }
        return file(
                "{\"a.ts\": {\"statementMap\": {%s}, \"s\": {%s}, \"fnMap\": {\"0\": {\"loc\": %s}}, \"f\": {\"0\": 0}}}"
                        .formatted(spans, hits, span(1, 0, 9)));
    }

    @Test
    void linesInsideCodeThatRanAreNoLongerMissed() {
        assertThat(istanbul(1, 1, 1).merge(bun()).withoutFalseMisses().lines()).hasToString("3:1 5:1 10:0");
        assertThat(istanbul(1, 1, 1).merge(c8()).withoutFalseMisses().counters())
                .hasToString("lines 2/3, branches 1/1, functions 1/1, statements 2/3");
    }

    @Test
    void linesOfAStatementArmOrFunctionThatDidNotRunStayMissed() {
        assertThat(istanbul(1, 0, 0).merge(bun()).withoutFalseMisses().lines().missed())
                .containsExactly(5, 6, 7, 10);
        assertThat(istanbul(1, 1, 0).merge(bun()).withoutFalseMisses().lines().missed())
                .containsExactly(7, 10);
        assertThat(istanbul(0, 0, 0).merge(bun()).withoutFalseMisses().lines().missed())
                .hasSize(10);
    }

    @Test
    void oneProducersFiguresNeverChange() {
        assertThat(Fixture.all())
                .allSatisfy(fixture ->
                        assertThat(file(fixture.text()).withoutFalseMisses()).isEqualTo(file(fixture.text())));
    }
}
