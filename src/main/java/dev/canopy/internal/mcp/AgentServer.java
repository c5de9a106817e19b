package dev.canopy.internal.mcp;

import static java.util.Objects.requireNonNullElse;

import dev.canopy.internal.config.Settings;
import dev.canopy.internal.io.Version;
import io.modelcontextprotocol.json.McpJsonMapper;
import io.modelcontextprotocol.json.jackson3.JacksonMcpJsonMapper;
import io.modelcontextprotocol.server.McpServer;
import io.modelcontextprotocol.server.McpServerFeatures.SyncPromptSpecification;
import io.modelcontextprotocol.server.McpServerFeatures.SyncResourceSpecification;
import io.modelcontextprotocol.server.McpServerFeatures.SyncToolSpecification;
import io.modelcontextprotocol.spec.McpError;
import io.modelcontextprotocol.spec.McpSchema;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.json.JsonMapper;

/** Runs the server, and offers the {@link Service} in the versions of the protocol that start with a handshake. */
public final class AgentServer {

    private final Service service;

    private AgentServer(Service service) {
        this.service = service;
    }

    /** Answers until the input ends. The settings are the flags alone; canopy.yml is read as it changes. */
    public static void serve(Settings flags, Map<String, String> variables, InputStream in, Writer out)
            throws IOException {
        Service service = new Service(new Workspace(flags, variables));
        AgentServer server = new AgentServer(service);
        McpJsonMapper json = new JacksonMcpJsonMapper(new JsonMapper());
        LineTransport transport = new LineTransport(json, new StatelessServer(service, json), out);
        McpServer.sync(transport)
                .serverInfo("canopy", Version.number())
                .instructions(Service.INSTRUCTIONS)
                .jsonMapper(json)
                .immediateExecution(true)
                // Arguments does that, with messages that name the remedy.
                .validateToolInputs(false)
                .tools(Service.TOOLS.stream().map(server::offer).toList())
                .resources(Resource.ALL.stream().map(server::offer).toList())
                .prompts(Prompt.ALL.stream().map(AgentServer::offer).toList())
                .build();
        transport.answer(in);
    }

    private SyncToolSpecification offer(Tool tool) {
        McpSchema.Tool description = McpSchema.Tool.builder(tool.name(), Parameter.schemaOf(tool.parameters()))
                .description(tool.description())
                .annotations(McpSchema.ToolAnnotations.builder()
                        .readOnlyHint(!tool.writes())
                        .destructiveHint(tool.writes())
                        .openWorldHint(false)
                        .build())
                .build();
        return new SyncToolSpecification(description, (exchange, request) -> {
            Service.Reply reply = service.call(tool, request.arguments());
            return McpSchema.CallToolResult.builder()
                    .addTextContent(reply.text())
                    .isError(reply.failed())
                    .build();
        });
    }

    private SyncResourceSpecification offer(Resource resource) {
        String uri = Service.uriOf(resource);
        McpSchema.Resource description = McpSchema.Resource.builder(uri, resource.name())
                .description(resource.description())
                .mimeType(Service.PLAIN_TEXT)
                .build();
        return new SyncResourceSpecification(description, (exchange, request) -> {
            Service.Reply reply = service.read(resource);
            if (reply.failed()) {
                throw McpError.builder(McpSchema.ErrorCodes.INTERNAL_ERROR)
                        .message(reply.text())
                        .build();
            }
            return McpSchema.ReadResourceResult.builder(
                            List.of(new McpSchema.TextResourceContents(uri, Service.PLAIN_TEXT, reply.text(), null)))
                    .build();
        });
    }

    private static SyncPromptSpecification offer(Prompt prompt) {
        McpSchema.Prompt description = McpSchema.Prompt.builder(prompt.name())
                .description(prompt.description())
                .arguments(prompt.options().stream()
                        .map(option -> new McpSchema.PromptArgument(option.name(), null, option.description(), false))
                        .toList())
                .build();
        return new SyncPromptSpecification(description, (exchange, request) -> {
            String text = prompt.text(requireNonNullElse(request.arguments(), Map.of()));
            return McpSchema.GetPromptResult.builder(List.of(new McpSchema.PromptMessage(
                            McpSchema.Role.USER,
                            McpSchema.TextContent.builder(text).build())))
                    .description(prompt.description())
                    .build();
        });
    }
}
