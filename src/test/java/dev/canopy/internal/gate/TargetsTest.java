package dev.canopy.internal.gate;

import static dev.canopy.internal.analysis.SampleFile.file;
import static dev.canopy.internal.analysis.SampleFile.project;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.canopy.api.Counter;
import dev.canopy.internal.analysis.Component;
import dev.canopy.internal.analysis.Project;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("direct")
class TargetsTest {
    @ParameterizedTest
    @CsvSource({
        "CURRENT, 2, 3, 66",
        "CURRENT, 0, 0, 0",
        "CONSERVATIVE, 2, 3, 61",
        "CONSERVATIVE, 3, 100, 0",
        "AGGRESSIVE, 2, 3, 76",
        "AGGRESSIVE, 90, 100, 95",
        "AGGRESSIVE, 98, 100, 98"
    })
    void aPresetSuggestsAWholeMinimum(ThresholdPreset preset, int covered, int total, int minimum) {
        assertThat(preset.minimumFor(new Counter(covered, total))).isEqualTo(minimum);
    }

    @Test
    void theComponentFurthestFromItsTargetComesFirst() {
        Project project = project(
                file("a", 1).component("met"),
                file("b", 0, 0, 0).component("far"),
                file("c", 0).component("free"));
        BigDecimal half = BigDecimal.valueOf(50);
        List<Component> components = List.of(
                new Component("met", List.of(), half),
                new Component("far", List.of(), half),
                new Component("empty", List.of(), half),
                new Component("free", List.of(), null));

        assertThat(Debt.of(project, components))
                .extracting(Debt::component, Debt::missing)
                .containsExactly(tuple("far", 2L), tuple("met", 0L));
    }
}
