package dev.canopy.internal.golden;

import dev.canopy.internal.cli.McpRequest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Holds the answers to the requests in {@code golden/mcp-requests.txt}. */
class GoldenMcpTest {
    private static final GoldenFiles GOLDEN = GoldenFiles.of("mcp");
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
            .build();

    @TempDir
    Path scratch;

    private static Map<String, String> requests() throws IOException {
        return GoldenFiles.listedIn("mcp-requests.txt");
    }

    static List<String> names() throws IOException {
        return List.copyOf(requests().keySet());
    }

    @ParameterizedTest
    @MethodSource("names")
    void aRequestGetsTheAnswerThatItsGoldenFileHolds(String name) throws IOException {
        GoldenProject project = new GoldenProject(scratch);
        String[] request = requests().get(name).split(" +", 2);

        JsonNode result = new McpRequest(request[0], request[1]).resultIn(project.cli());

        GOLDEN.check(name, project.portable(request[0].endsWith("/list") ? listing(result) : text(result)));
    }

    @Test
    void everyGoldenFileHasItsRequest() throws IOException {
        GOLDEN.checkOnly(names());
    }

    private static String text(JsonNode result) {
        String text = String.join("\n", result.findValuesAsString("text"));
        return result.path("isError").asBoolean() ? text + GoldenProject.section("is an error", "") : text;
    }

    /** The protocol gives no order to a list or to an object's keys, so both are sorted. */
    private static String listing(JsonNode result) throws IOException {
        List<JsonNode> items = new ArrayList<>();
        result.iterator().next().forEach(items::add);
        items.sort(Comparator.comparing(item -> item.get("name").asString()));
        return JSON.writerWithDefaultPrettyPrinter().writeValueAsString(JSON.convertValue(items, Object.class)) + "\n";
    }
}
