package dev.canopy.internal.gate;

import static dev.canopy.internal.analysis.SampleFile.file;
import static dev.canopy.internal.analysis.SampleFile.project;
import static dev.canopy.internal.gate.SampleGates.assertRefuses;
import static dev.canopy.internal.gate.SampleGates.judge;
import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.history.RunScope;
import dev.canopy.internal.io.ErrorCode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("direct")
class RatchetTest {
    private static final RunScope WHOLE = new RunScope("", List.of(), false, List.of(), List.of(), 0);

    private final Project project = project(file("a", 1, 1, 0).component("web"), file("b", 0));

    @TempDir
    Path folder;

    private Path path() {
        return folder.resolve(Ratchet.NAME);
    }

    private Ratchet open() {
        return Ratchet.open(path(), Ratchet.NAME);
    }

    private List<String> gates(Project judged, String tolerance) {
        return open().gates(judged, WHOLE, new BigDecimal(tolerance)).stream()
                .map(gate -> gate.scope() + " " + gate.rule().bound().doubleValue())
                .toList();
    }

    @Test
    void theRunThatSetAFigurePassesIt() {
        assertThat(open().isEmpty()).isTrue();

        assertThat(open().raise(project, WHOLE)).isEqualTo(2);

        assertThat(open().isEmpty()).isFalse();
        assertThat(path()).content().contains("\"lines\": 66.66").endsWith("}\n");
        assertThat(open().gates(project, WHOLE, BigDecimal.ZERO)).hasSize(2).allSatisfy(gate -> {
            assertThat(gate.place()).isEqualTo(open().name());
            assertThat(judge(gate, project).outcome()).isEqualTo(Verdict.Outcome.PASSED);
        });
    }

    @Test
    void aFigureOnlyEverRises() {
        open().raise(project, WHOLE);

        open().raise(project(file("a", 1, 0, 0).component("web"), file("b", 1, 1, 1, 1, 1)), WHOLE);

        assertThat(gates(project, "0")).containsOnly("the project 75.0", "component web 66.66");
    }

    @Test
    void theFileIsLeftAloneIfNothingRose() throws IOException {
        open().raise(project, WHOLE);
        String edited = Files.readString(path()) + "\n";
        Files.writeString(path(), edited);

        assertThat(open().raise(project, WHOLE)).isZero();
        assertThat(Files.readString(path())).isEqualTo(edited);
    }

    @Test
    void theToleranceLowersEachMinimumAsFarAsZero() {
        open().raise(project, WHOLE);

        assertThat(gates(project, "60")).containsOnly("the project 0.0", "component web 6.66");
    }

    @Test
    void aComponentThatIsGoneHasNoGate() {
        open().raise(project, WHOLE);

        assertThat(gates(project(file("a", 1)), "0")).containsOnly("the project 50.0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ''                                              | BAD_STORED_FILE | is empty
        {"schemaVersion": 3, "floors": {}}              | BAD_STORED_FILE     | a newer Canopy wrote this ratchet
        {"schemaVersion": 1, "totals": {}, "best": {}}  | BAD_STORED_FILE     | "best"
        {"schemaVersion": 1, "totals": {"lines": 101}}  | BAD_STORED_FILE     | 101
        """)
    void aDamagedRatchetIsRefused(String text, ErrorCode code, String problem) throws IOException {
        Files.writeString(path(), text);

        assertRefuses(code, this::open).hasMessageStartingWith(Ratchet.NAME).hasMessageContaining(problem);
    }
}
