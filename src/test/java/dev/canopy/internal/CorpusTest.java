package dev.canopy.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.cli.Cli;
import dev.canopy.internal.cli.Folders;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;

/** Holds Canopy to the figures that real producers gave for their own reports. See the corpus's README. */
class CorpusTest {
    private static final Path CORPUS = Path.of("src/test/resources/corpus");
    private static final String EXPECTED = "/expected.json";
    private static final Pattern MANGLED = Pattern.compile("^_[ZR]|MoveNext|[bdg]__");

    /** A copy, so that this repository is not taken for the cases' project. */
    @TempDir
    static Path copy;

    @BeforeAll
    static void copyTheCorpus() throws IOException {
        Folders.copy(CORPUS, copy);
    }

    static Stream<String> cases() throws IOException {
        return Folders.filesIn(CORPUS).stream()
                .filter(name -> name.endsWith(EXPECTED))
                .map(name -> name.replace(EXPECTED, ""));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theSummaryHasTheProducersFigures(String name) throws IOException {
        JsonNode expected =
                new ObjectMapper().readTree(copy.resolve(name + EXPECTED).toFile());

        Cli.Result result = new Cli(copy.resolve(name)).run(arguments(expected));

        assertThat(result.status())
                .as(result.err())
                .isEqualTo(expected.path("exit").asInt(0));
        expected.path("stderrHas").forEach(word -> assertThat(result.err()).contains(word.asString()));
        if (result.status() == 0) {
            JsonNode summary = result.json();
            assertCounters("the total", expected.path("totals"), summary.get("totals"));
            assertFiles(expected, summary.get("files").valueStream().toList());
            assertFunctions(expected.path("functionsNamed"), summary);
        }
    }

    private static String[] arguments(JsonNode expected) {
        List<String> arguments = new ArrayList<>(List.of("summary", "--format", "json", "--detail"));
        for (String flag : List.of("source", "classes")) {
            if (expected.hasNonNull(flag)) {
                arguments.add("--" + flag + "=" + expected.get(flag).asString());
            }
        }
        expected.get("reports").forEach(report -> arguments.add(report.asString()));
        return arguments.toArray(String[]::new);
    }

    private static void assertFiles(JsonNode expected, List<JsonNode> files) {
        if (expected.has("fileCount")) {
            assertThat(files).hasSize(expected.get("fileCount").asInt());
        }
        if (expected.hasNonNull("source")) {
            assertThat(files.stream().filter(file -> !file.get("sourceFound").asBoolean()))
                    .as("files without a source")
                    .hasSize(expected.path("sourcesMissing").asInt(0));
        }
        expected.path("files")
                .properties()
                .forEach(file -> assertCounters(file.getKey(), file.getValue(), fileAt(file.getKey(), files)));
    }

    /** The file with exactly that path, else the only one whose path is a longer or shorter spelling of it. */
    private static JsonNode fileAt(String path, List<JsonNode> files) {
        Map<String, JsonNode> byPath =
                files.stream().collect(Collectors.toMap(file -> file.get("path").asString(), file -> file));
        if (byPath.containsKey(path)) {
            return byPath.get(path);
        }
        List<String> spellings = byPath.keySet().stream()
                .filter(other -> other.endsWith("/" + path) || path.endsWith("/" + other))
                .toList();
        assertThat(spellings).as("%s among %s", path, byPath.keySet()).hasSize(1);
        return byPath.get(spellings.get(0));
    }

    private static void assertCounters(String place, JsonNode expected, JsonNode actual) {
        for (Map.Entry<String, JsonNode> metric : expected.properties()) {
            JsonNode counter = actual.path(metric.getKey());
            assertThat(List.of(
                            counter.path("covered").asLong(),
                            counter.path("total").asLong()))
                    .as("%s of %s", metric.getKey(), place)
                    .containsExactly(
                            metric.getValue().get(0).asLong(),
                            metric.getValue().get(1).asLong());
        }
    }

    private static void assertFunctions(JsonNode expectedNames, JsonNode summary) {
        List<String> names = summary.findValues("functionList").stream()
                .flatMap(functions -> functions.findValuesAsString("name").stream())
                .filter(name -> !MANGLED.matcher(name).find())
                .toList();
        expectedNames.forEach(expected -> assertThat(names)
                .as("a function named %s", expected)
                .anyMatch(name -> name.contains(expected.asString())));
    }
}
