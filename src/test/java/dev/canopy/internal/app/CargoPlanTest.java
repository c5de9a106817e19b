package dev.canopy.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.app.run.Workplace;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Cargo may build anywhere, and cargo-llvm-cov makes no folder for its report. */
class CargoPlanTest {
    @TempDir
    Path root;

    @Test
    void theReportsFolderIsMade() {
        assertThat(BuildTool.CARGO.command(root)).containsSubsequence("mkdir -p target && ", "target/llvm-cov.json");
    }

    @Test
    void soIsThatOfANamedReport() {
        assertThat(commandFor("coverage/lcov.info")).contains("mkdir -p coverage && ");
        assertThat(commandFor("lcov.info")).doesNotContain("mkdir");
    }

    private String commandFor(String report) {
        return BuildTool.CARGO
                .plan(new Workplace(root, Map.of(), root, List.of(root.resolve(report))))
                .shown();
    }
}
