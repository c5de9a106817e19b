package dev.canopy.internal.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;

/** One request to {@code canopy mcp}, with its parameters in JSON. */
public record McpRequest(String method, String parameters) {
    private static final String SESSION = """
            {"jsonrpc":"2.0","id":0,"method":"initialize","params":{"protocolVersion":"2025-06-18",\
            "capabilities":{},"clientInfo":{"name":"test","version":"1"}}}
            {"jsonrpc":"2.0","method":"notifications/initialized"}
            {"jsonrpc":"2.0","id":1,"method":"%s","params":%s}
            """;

    /** Starts a server for this request alone. */
    public JsonNode resultIn(Cli cli) throws IOException {
        List<String> replies = cli.reading(SESSION.formatted(method, parameters))
                .run("mcp")
                .succeeded()
                .out()
                .lines()
                .toList();
        return new ObjectMapper().readTree(replies.get(1)).required("result");
    }
}
