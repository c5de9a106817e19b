package dev.canopy.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A flag that one command takes works the same way in the others that could use it. */
class SharedFlagsTest {
    @ParameterizedTest
    @ValueSource(strings = {"summary", "hotspots", "export --format lcov", "badge", "show a.js"})
    void eachCommandThatReadsCoverageCanRunTheTestsFirst(String command, @TempDir Path folder) {
        Cli cli = new Cli(folder).with("PATH", System.getenv("PATH"));
        cli.write("a.js", "function f() {\n  g();\n}\n");
        cli.write("result.txt", Cli.lcov("a.js", 1, 0));
        List<String> arguments = new ArrayList<>(List.of(command.split(" ", -1)));
        arguments.add("--run=echo chatter && mv result.txt lcov.info && touch lcov.info");

        Cli.Result result = cli.run(arguments.toArray(String[]::new)).succeeded();

        assertThat(folder.resolve("lcov.info")).exists();
        assertThat(result.out()).isNotEmpty().doesNotContain("chatter");
    }
}
