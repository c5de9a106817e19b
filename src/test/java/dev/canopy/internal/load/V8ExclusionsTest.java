package dev.canopy.internal.load;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.cli.Cli;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Raw V8 data holds every script that ran. What counts of it is what c8 would count. */
@Tag("direct")
class V8ExclusionsTest {
    private static final List<String> COUNTED = List.of("examples/a.js", "src/a.js", "src/test/helper.js");
    private static final List<String> LEFT_OUT =
            List.of("jest.config.js", "src/a.test.js", "test.js", "test/basic.js", "web/tests/a.js");

    private Cli cli;

    @BeforeEach
    void writeTheData(@TempDir Path root) {
        cli = new Cli(root);
        cli.write("web/package.json", "{}");
        String scripts = Stream.concat(COUNTED.stream(), LEFT_OUT.stream())
                .map(path -> """
                    {"scriptId": "1", "url": "%s", "functions": [
                    {"functionName": "", "ranges": [{"startOffset": 0, "endOffset": 5, "count": 1}]}]}\
                    """.formatted(cli.write(path, "a();\n").toUri()))
                .collect(Collectors.joining(","));
        cli.write("coverage/tmp/coverage-1.json", "{\"result\": [" + scripts + "]}");
    }

    @Test
    void whatC8LeavesOutIsLeftOutAndListed() {
        JsonNode summary = cli.run("summary", "--format=json", "--strict").json();

        assertThat(summary.get("files").findValuesAsString("path")).isEqualTo(COUNTED);
        assertThat(summary.get("leftOut").findValuesAsString("path")).isEqualTo(LEFT_OUT);
    }

    @Test
    void aFileThatTheUserCallsProductCodeCounts() {
        JsonNode summary =
                cli.run("summary", "--format=json", "--roles=product=test.js").json();

        assertThat(summary.get("files").findValuesAsString("path")).contains("test.js");
    }
}
