package dev.canopy.internal.cli;

import java.io.IOException;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;

/** One request to {@code canopy mcp}, with its parameters in JSON. */
public record McpRequest(String method, String parameters) {
    /** Starts a server for this request alone. */
    public JsonNode resultIn(Cli cli) throws IOException {
        String messages = """
            {"jsonrpc":"2.0","id":0,"method":"initialize","params":{"protocolVersion":"2025-06-18",\
            "capabilities":{},"clientInfo":{"name":"test","version":"1"}}}
            {"jsonrpc":"2.0","method":"notifications/initialized"}
            {"jsonrpc":"2.0","id":1,"method":"%s","params":%s}
            """.formatted(method, parameters);
        List<String> replies =
                cli.reading(messages).run("mcp").succeeded().out().lines().toList();
        return new ObjectMapper().readTree(replies.get(1)).required("result");
    }
}
