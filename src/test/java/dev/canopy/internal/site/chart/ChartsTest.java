package dev.canopy.internal.site.chart;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.api.Counter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChartsTest {
    @ParameterizedTest
    @CsvSource({"71.2,81.4,70% 75% 80% 85%", "100,100,99% 100%", "0,0,0% 1%", "3,97,0% 20% 40% 60% 80% 100%"})
    void anAxisSpansOnlyWhatItsValuesDo(double least, double most, String labels) {
        assertThat(Axis.around(least, most, 1).ticksFromTop("%"))
                .map(Tick::label)
                .containsExactly(labels.split(" ", -1));
    }

    @Test
    void aLineSkipsTheRunsThatLackItsFigure() {
        List<LineChart.RunLabel> runs = Stream.of("a", "b", "c")
                .map(name -> new LineChart.RunLabel(name, name))
                .toList();
        LineChart.Series series =
                new LineChart.Series("Lines", List.of(50.0, Double.NaN, 54.0), List.of("50", "-", "54"));

        LineChart chart = LineChart.of("Coverage", "%", runs, List.of(series));

        assertThat(chart.lines().getFirst().points()).isEqualTo("0,100 100,0");
        assertThat(chart.xTicks()).containsExactly(new Tick("0", "a"), new Tick("50", "b"), new Tick("100", "c"));
    }

    @Test
    void aSparklineKeepsOnlyItsCorners() {
        List<Counter> trend =
                Stream.of(1, 1, 1, 1, 2).map(covered -> new Counter(covered, 2)).toList();

        assertThat(Sparkline.of(trend))
                .isEqualTo(new Sparkline("0,18 75,18 100,2", "From 50.0% to 100.0% over 5 runs"));
        assertThat(Sparkline.of(List.of(Counter.EMPTY, new Counter(1, 2)))).isNull();
    }

    @Test
    void aBoxIsSharedOutByWeightWithoutOverlap() {
        List<Long> weights = List.of(6L, 6L, 4L, 3L, 2L, 2L, 1L);

        List<Box> parts = new Box(0, 0, 600, 400).divide(weights);

        assertThat(parts).map(part -> Math.round(part.area() / 10_000)).isEqualTo(weights);
        for (int x = 1; x < 600; x += 37) {
            for (int y = 1; y < 400; y += 31) {
                Box point = new Box(x + 0.1, y + 0.1, 0, 0);
                assertThat(parts).filteredOn(part -> holds(part, point)).hasSize(1);
            }
        }
    }

    private static boolean holds(Box box, Box point) {
        return box.x() < point.x()
                && point.x() < box.x() + box.width()
                && box.y() < point.y()
                && point.y() < box.y() + box.height();
    }
}
