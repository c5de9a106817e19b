package dev.canopy.internal.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class HistoryKeysTest {
    private final Settings plain = Settings.withoutFile(Path.of("project"), Map.of());

    @Test
    void reviewingAChangeEstimatesEditedFiles() {
        assertThat(estimates(plain.with(HistoryKeys.BASE, "main"))).isTrue();
        assertThat(estimates(plain.with(HistoryKeys.PATCH, "a.diff"))).isTrue();
    }

    @Test
    void theReportsOwnFiguresStandWithoutAChangeOrOnRequest() {
        assertThat(estimates(plain)).isFalse();
        assertThat(estimates(plain.with(HistoryKeys.BASE, "none"))).isFalse();
        assertThat(estimates(plain.with(HistoryKeys.BASE, "main").with(InputKeys.ESTIMATE, "false")))
                .isFalse();
    }

    private static boolean estimates(Settings settings) {
        return settings.options().measure().estimates();
    }
}
