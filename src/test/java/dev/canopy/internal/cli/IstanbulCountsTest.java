package dev.canopy.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IstanbulCountsTest {
    @ParameterizedTest
    @CsvSource({"statementMap, s, 0", "fnMap, f, 0", "branchMap, b, [0]"})
    void aCountThatHasNoPlaceIsNotDroppedInSilence(String map, String counts, String count, @TempDir Path folder) {
        Cli cli = new Cli(folder);
        cli.write("a.js", "a();\n");
        cli.write("b.js", "b();\n");
        cli.write("coverage-final.json", """
                {"a.js": {"statementMap": {"0": {"start": {"line": 1}, "end": {"line": 1}}}, "s": {"0": 1}},
                 "b.js": {"%s": null, "%s": {"0": %s}}}""".formatted(map, counts, count));

        Cli.Result result = cli.run("check", "--min", "lines=80", "--strict");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("b.js", map);
    }
}
