package dev.canopy.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.canopy.api.CanopyException;
import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileCoverageTest {
    private static final Numbering JEST = Numbering.positional("istanbul");

    private static FileCoverageBuilder file() {
        return new FileCoverageBuilder("a.js");
    }

    private static FileCoverage arms(Numbering numbering, long... hits) {
        FileCoverageBuilder file = file().line(5, 1);
        for (int i = 0; i < hits.length; i++) {
            file.probe(Metric.BRANCHES, 5, numbering, new Probe(i, hits[i]));
        }
        return file.build();
    }

    @Test
    void hitCountsSaturate() {
        FileCoverage hot = file().line(1, Long.MAX_VALUE - 1).build();

        assertThat(hot.merge(hot).lines().hits(0)).isEqualTo(Long.MAX_VALUE);
    }

    @Test
    void branchesWithAnIdentityMergeExactly() {
        FileCoverage merged = arms(JEST, 1, 0, 0).merge(arms(JEST, 0, 1, 0));

        assertThat(merged.counters().branches()).isEqualTo(new Counter(2, 3));
        assertThat(merged.isLowerBound(Metric.BRANCHES)).isFalse();
        assertThat(merged.status(5)).isEqualTo(LineStatus.PARTIAL);
        assertThat(merged.branches().detailAt(5)).extracting(Probe::hits).containsExactly(1L, 1L, 0L);
    }

    @Test
    void branchesNumberedDifferentlyMergeByTheirMaximum() {
        FileCoverage merged = arms(JEST, 1, 0).merge(arms(JEST, 0, 1, 0));

        assertThat(merged.counters().branches()).isEqualTo(new Counter(1, 3));
        assertThat(merged.isLowerBound(Metric.BRANCHES)).isTrue();
    }

    @Test
    void stableIdentitiesMergeEvenWhenReportsListDifferentOnes() {
        Numbering gcov = Numbering.stable("gcov");

        assertThat(arms(gcov, 1, 0).merge(arms(gcov, 0, 1, 0)).counters().branches())
                .isEqualTo(new Counter(2, 3));
    }

    @Test
    void bareCountsAreALowerBoundOnlyWhenSeveralRunsCoveredSome() {
        FileCoverage half = file().count(Metric.BRANCHES, 1, new Counter(2, 4)).build();
        FileCoverage none = file().count(Metric.BRANCHES, 1, new Counter(0, 4)).build();

        assertThat(half.merge(half).counters().branches()).isEqualTo(new Counter(2, 4));
        assertThat(half.merge(half).isLowerBound(Metric.BRANCHES)).isTrue();
        assertThat(half.merge(none).isLowerBound(Metric.BRANCHES)).isFalse();
    }

    @Test
    void twoProducersNamesForOneFunctionCountOnce() {
        FileCoverage jest = file().function(JEST, new FunctionCoverage("0", "(anonymous_0)", 3, 9, 0))
                .build();
        FileCoverage v8 = file().function(Numbering.stable("v8"), new FunctionCoverage("parse", "parse", 3, 9, 4))
                .build();

        assertThat(jest.merge(v8).counters().functions()).isEqualTo(new Counter(1, 1));
    }

    @Test
    void bareFileCountsYieldToAReportWithLines() {
        FileCoverage counts = file().countOnly(Metric.LINES, new Counter(9, 10))
                .countOnly(Metric.BRANCHES, new Counter(1, 2))
                .build();

        assertThat(counts.counters().lines()).isEqualTo(new Counter(9, 10));
        assertThat(counts.merge(file().line(1, 0).build()).counters().present()).containsExactly(Metric.LINES);
    }

    @Test
    void onlyALineThatRanEndsAGap() {
        Lines lines = file().line(9, 0).line(2, 0).line(4, 0).line(6, 1).build().lines();

        assertThat(lines.gaps()).containsExactly(new LineRange(2, 4), new LineRange(9, 9));
    }

    @Test
    void aLineNumberOfTwoBillionIsRefused() {
        assertThatThrownBy(() -> file().line(2_000_000_000, 1))
                .isInstanceOf(CanopyException.class)
                .hasMessageContaining("2000000000");
    }

    @ParameterizedTest
    @CsvSource({"29999,30000,99.9%", "1,30000,0.1%", "3,3,100.0%", "0,3,0.0%", "2,3,66.7%", "0,0,-"})
    void aPercentageIs100Or0OnlyWhenItTrulyIs(long covered, long total, String shown) {
        assertThat(Percent.text(new Counter(covered, total))).isEqualTo(shown);
    }
}
