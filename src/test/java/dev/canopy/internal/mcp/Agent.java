package dev.canopy.internal.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.config.Settings;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;

/** Talks to a server that runs in the test's own process. */
final class Agent implements AutoCloseable {
    static final String HANDSHAKE = """
            {"jsonrpc":"2.0","id":0,"method":"initialize","params":{"protocolVersion":"2025-06-18",\
            "capabilities":{},"clientInfo":{"name":"test","version":"1"}}}
            {"jsonrpc":"2.0","method":"notifications/initialized"}
            """;
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Writer requests;
    private final BufferedReader replies;

    Agent(Path root) throws IOException {
        Pipe toServer = Pipe.open();
        Pipe fromServer = Pipe.open();
        Thread server = new Thread(() -> {
            try (Writer out = Channels.newWriter(fromServer.sink(), UTF_8)) {
                AgentServer.serve(
                        Settings.withoutFile(root, Map.of()),
                        Map.of(),
                        Channels.newInputStream(toServer.source()),
                        out);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        server.start();
        requests = Channels.newWriter(toServer.sink(), UTF_8);
        replies = new BufferedReader(Channels.newReader(fromServer.source(), UTF_8));
        requests.write(HANDSHAKE);
        requests.flush();
        assertThat(replies.readLine()).contains("\"canopy\"");
    }

    JsonNode request(String method, Map<String, ?> parameters) throws IOException {
        requests.write(
                JSON.writeValueAsString(Map.of("jsonrpc", "2.0", "id", 1, "method", method, "params", parameters))
                        + "\n");
        requests.flush();
        return JSON.readTree(replies.readLine());
    }

    /** The arguments are names and values in turn. */
    String ask(String tool, Object... arguments) throws IOException {
        return call(tool, false, arguments);
    }

    String refusal(String tool, Object... arguments) throws IOException {
        return call(tool, true, arguments);
    }

    String read(String resource) throws IOException {
        return request("resources/read", Map.of("uri", "canopy://" + resource))
                .at("/result/contents/0/text")
                .asString();
    }

    private String call(String tool, boolean fails, Object... arguments) throws IOException {
        Map<Object, Object> named = new HashMap<>();
        for (int i = 0; i < arguments.length; i += 2) {
            named.put(arguments[i], arguments[i + 1]);
        }
        JsonNode result =
                request("tools/call", Map.of("name", tool, "arguments", named)).get("result");
        String text = result.at("/content/0/text").asString();
        assertThat(result.get("isError").asBoolean()).as(text).isEqualTo(fails);
        assertThat(text).doesNotContain("has a bug").hasSizeLessThanOrEqualTo(Answer.LONGEST);
        return text;
    }

    @Override
    public void close() throws IOException {
        requests.close();
        assertThat(replies.readLine()).isNull();
        replies.close();
    }
}
