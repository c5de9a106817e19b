package dev.canopy.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.app.run.Workplace;
import dev.canopy.internal.cli.Cli;
import dev.canopy.internal.load.RawData;
import dev.canopy.internal.load.raw.Conversion;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No command that Canopy writes replaces the report of another tool. */
@Tag("command")
class OthersReportsTest {
    private static final String ISTANBUL = """
        {"a.js": {"path": "a.js", "statementMap": {}, "fnMap": {}, "branchMap": {}, "s": {}, "f": {}, "b": {}}}\
        """;
    private static final String PYTHON = """
        {"meta": {"format": 3, "version": "7.6"}, "files": {"m.py": {"executed_lines": [1], "missing_lines": []}}}\
        """;

    @TempDir
    Path root;

    private Cli cli;

    @BeforeEach
    void openTheFolder() {
        cli = new Cli(root);
    }

    @ParameterizedTest
    @CsvSource({
        ".coverage, coverage.json, coverage-2.json",
        "a.gcda, gcov.json, gcov-2.json",
        "a.profraw, llvm-cov.json, llvm-cov-2.json",
        "covcounters.1, covdata.out, covdata-2.out"
    })
    void aConversionTakesAnotherName(String data, String usual, String other) {
        cli.write(data, "SQLite format 3");
        cli.write(usual, ISTANBUL);

        assertThat(conversion().command()).contains(other).doesNotContain(usual);
        assertThat(conversion().report()).hasFileName(other);
        assertThat(conversion().isDone()).isFalse();
    }

    @Test
    void aToolReplacesItsOwnReportWhereverThatLies() {
        cli.write(".coverage", "SQLite format 3");
        cli.write("coverage-2.json", PYTHON);
        assertThat(conversion().report()).hasFileName("coverage-2.json");

        cli.write("coverage.json", PYTHON);
        assertThat(conversion().report()).hasFileName("coverage.json");
    }

    @ParameterizedTest
    @CsvSource({
        "PYTEST, coverage.json, coverage-2.json",
        "GO, coverage.out, coverage-2.out",
        "CARGO, target/llvm-cov.json, target/llvm-cov-2.json"
    })
    void aPlanTakesAnotherName(BuildTool tool, String usual, String other) {
        cli.write(usual, ISTANBUL);

        assertThat(tool.command(root)).contains(other).doesNotContain(usual);
    }

    @ParameterizedTest
    @CsvSource({"PYTEST", "CARGO"})
    void aNamedReportOfAnotherToolIsNotWritten(BuildTool tool) {
        Path named = cli.write("lcov.info", Cli.lcov("web/a.js", 1));

        assertThat(tool.plan(new Workplace(root, Map.of(), root, List.of(named)))
                        .shown())
                .doesNotContain("lcov.info");
    }

    private Conversion conversion() {
        return RawData.under(root, Instant.MIN).conversions().getFirst();
    }
}
