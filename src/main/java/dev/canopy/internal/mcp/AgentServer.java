package dev.canopy.internal.mcp;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.canopy.api.CanopyException;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.io.Version;
import dev.canopy.internal.text.Wording;
import io.modelcontextprotocol.json.McpJsonMapper;
import io.modelcontextprotocol.json.jackson2.JacksonMcpJsonMapper;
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
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Offers the tools, resources and prompts through the MCP SDK. */
public final class AgentServer {
    private static final String INSTRUCTIONS = "Canopy reads this project's coverage reports; it never runs the tests."
            + " Start with summary and priorities, and read the gaps with uncovered_lines. After the tests have run"
            + " again with coverage, the next answer uses the new report.";
    private static final String PLAIN_TEXT = "text/plain";

    private record Reply(String text, boolean failed) {}

    private final Workspace workspace;

    private AgentServer(Workspace workspace) {
        this.workspace = workspace;
    }

    /** Answers until the input ends. The settings are the flags alone; canopy.yml is read as it changes. */
    public static void serve(Settings flags, Map<String, String> variables, InputStream in, Writer out)
            throws IOException {
        AgentServer server = new AgentServer(new Workspace(flags, variables));
        McpJsonMapper json = new JacksonMcpJsonMapper(new ObjectMapper());
        LineTransport transport = new LineTransport(json, out);
        McpServer.sync(transport)
                .serverInfo("canopy", Version.number())
                .instructions(INSTRUCTIONS)
                .jsonMapper(json)
                .immediateExecution(true)
                // Arguments does that, with messages that name the remedy.
                .validateToolInputs(false)
                .tools(Stream.of(FileTools.ALL, PlanningTools.ALL, ChangeTools.ALL)
                        .flatMap(List::stream)
                        .map(server::offer)
                        .toList())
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
            Reply reply = reply(() -> {
                Arguments arguments =
                        new Arguments(tool.parameters(), requireNonNullElse(request.arguments(), Map.of()));
                int offset = arguments.count(Parameter.OFFSET, 0);
                int limit = arguments.count(Parameter.LIMIT, tool.rows());
                workspace.refresh();
                return tool.answer().apply(workspace, arguments).page(workspace.notes(), offset, limit);
            });
            return McpSchema.CallToolResult.builder()
                    .addTextContent(reply.text())
                    .isError(reply.failed())
                    .build();
        });
    }

    private SyncResourceSpecification offer(Resource resource) {
        String uri = "canopy://" + resource.name();
        McpSchema.Resource description = McpSchema.Resource.builder(uri, resource.name())
                .description(resource.description())
                .mimeType(PLAIN_TEXT)
                .build();
        return new SyncResourceSpecification(description, (exchange, request) -> {
            Reply reply = reply(() -> {
                workspace.refresh();
                return resource.answer().apply(workspace).start(workspace.notes());
            });
            if (reply.failed()) {
                throw McpError.builder(McpSchema.ErrorCodes.INTERNAL_ERROR)
                        .message(reply.text())
                        .build();
            }
            return McpSchema.ReadResourceResult.builder(
                            List.of(new McpSchema.TextResourceContents(uri, PLAIN_TEXT, reply.text(), null)))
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

    /** Whatever goes wrong, the agent gets a message and the server goes on. */
    private Reply reply(Supplier<String> answer) {
        String fault;
        try {
            return new Reply(answer.get(), false);
        } catch (CanopyException e) {
            fault = String.valueOf(e.getMessage());
        } catch (OutOfMemoryError e) {
            workspace.forget();
            fault = "Canopy ran out of memory. Start the server with more, as in CANOPY_OPTS=-Xmx4g.";
        } catch (RuntimeException | StackOverflowError e) {
            fault = "Canopy has a bug: " + e + "\nPlease report it.";
        }
        return new Reply(Wording.clipped(fault, Answer.LONGEST_HEAD), true);
    }
}
