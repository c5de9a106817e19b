package dev.canopy.internal.mcp;

import static java.util.Objects.requireNonNullElse;

import dev.canopy.internal.io.Lazy;
import dev.canopy.internal.io.Version;
import io.modelcontextprotocol.common.McpTransportContext;
import io.modelcontextprotocol.json.McpJsonMapper;
import io.modelcontextprotocol.json.schema.JsonSchemaValidator;
import io.modelcontextprotocol.modern.JsonRpc;
import io.modelcontextprotocol.modern.McpException;
import io.modelcontextprotocol.modern.McpSchema;
import io.modelcontextprotocol.modern.server.McpRequestContext;
import io.modelcontextprotocol.modern.server.McpServer;
import io.modelcontextprotocol.modern.server.McpSyncResponse;
import io.modelcontextprotocol.modern.server.McpTransportResponse;
import io.modelcontextprotocol.modern.server.feature.McpSyncPrompt;
import io.modelcontextprotocol.modern.server.feature.McpSyncPromptRepository;
import io.modelcontextprotocol.modern.server.feature.McpSyncResource;
import io.modelcontextprotocol.modern.server.feature.McpSyncResourceRepository;
import io.modelcontextprotocol.modern.server.feature.McpSyncTool;
import io.modelcontextprotocol.modern.server.feature.McpSyncToolRepository;
import io.modelcontextprotocol.modern.server.feature.PromptsFeature;
import io.modelcontextprotocol.modern.server.feature.PromptsPage;
import io.modelcontextprotocol.modern.server.feature.ResourcesFeature;
import io.modelcontextprotocol.modern.server.feature.ResourcesPage;
import io.modelcontextprotocol.modern.server.feature.ToolsFeature;
import io.modelcontextprotocol.modern.server.feature.ToolsPage;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;

/** Offers the {@link Service} from version 2026-07-28 of the protocol on, where each request stands alone. */
final class StatelessServer {
    /** {@link Arguments} checks a tool's input, with messages that name the remedy. */
    private static final JsonSchemaValidator LEFT_TO_ARGUMENTS =
            (schema, input) -> JsonSchemaValidator.ValidationResponse.asValid("");

    private final Service service;
    private final McpJsonMapper json;
    private final Lazy<McpServer> server = new Lazy<>(this::build);

    StatelessServer(Service service, McpJsonMapper json) {
        this.service = service;
        this.json = json;
    }

    /** Such a request names its version, or asks which there are. */
    static boolean takes(String method, @Nullable Object parameters) {
        return method.equals(McpSchema.METHOD_SERVER_DISCOVER)
                || (parameters instanceof Map<?, ?> given
                        && given.get("_meta") instanceof Map<?, ?> meta
                        && meta.containsKey(McpSchema.MetaKeys.PROTOCOL_VERSION));
    }

    /** The messages that answer a request. */
    Flux<?> answer(String method, Object id, @Nullable Object parameters) {
        return server.get()
                .handleBlocking(McpTransportContext.EMPTY, new JsonRpc.JSONRPCRequest(method, id, parameters))
                .flatMapMany(StatelessServer::messagesOf);
    }

    private static Flux<?> messagesOf(McpTransportResponse response) {
        if (response instanceof McpTransportResponse.Result result) {
            return Flux.just(result.response());
        }
        return response instanceof McpTransportResponse.Error error
                ? Flux.just(error.response())
                : ((McpTransportResponse.Streaming) response).messages();
    }

    private McpServer build() {
        return McpServer.builder()
                .serverInfo(McpSchema.Implementation.builder("canopy", Version.number())
                        .build())
                .instructions(Service.INSTRUCTIONS)
                .jsonMapper(json)
                // The next test run changes any answer, so none may be cached.
                .feature(ToolsFeature.ofSync(new Tools(), json, LEFT_TO_ARGUMENTS, 0, McpSchema.CacheScope.PRIVATE))
                .feature(ResourcesFeature.ofSync(new Resources(), json, 0, McpSchema.CacheScope.PRIVATE))
                .feature(PromptsFeature.ofSync(new Prompts(), json, 0, McpSchema.CacheScope.PRIVATE))
                .build();
    }

    private static McpSchema.TextContent text(String text) {
        return McpSchema.TextContent.builder(text).build();
    }

    private final class Tools implements McpSyncToolRepository {
        @Override
        public ToolsPage list(McpRequestContext context, String cursor) {
            return ToolsPage.of(Service.TOOLS.stream().map(this::describe).toList());
        }

        @Override
        public @Nullable McpSyncTool find(McpRequestContext context, String name) {
            return Service.TOOLS.stream()
                    .filter(tool -> tool.name().equals(name))
                    .findFirst()
                    .map(this::offer)
                    .orElse(null);
        }

        private McpSchema.Tool describe(Tool tool) {
            return McpSchema.Tool.builder(tool.name(), Parameter.schemaOf(tool.parameters()))
                    .description(tool.description())
                    .annotations(McpSchema.ToolAnnotations.builder()
                            .readOnlyHint(!tool.writes())
                            .destructiveHint(tool.writes())
                            .openWorldHint(false)
                            .build())
                    .build();
        }

        private McpSyncTool offer(Tool tool) {
            return McpSyncTool.of(describe(tool), (context, request) -> {
                Service.Reply reply = service.call(tool, request.arguments());
                return McpSyncResponse.result(McpSchema.CallToolResult.builder()
                        .addContent(text(reply.text()))
                        .isError(reply.failed())
                        .build());
            });
        }
    }

    private final class Resources implements McpSyncResourceRepository {
        @Override
        public ResourcesPage list(McpRequestContext context, String cursor) {
            return ResourcesPage.of(Resource.ALL.stream()
                    .map(resource -> McpSchema.Resource.builder(Service.uriOf(resource), resource.name())
                            .description(resource.description())
                            .mimeType(Service.PLAIN_TEXT)
                            .build())
                    .toList());
        }

        @Override
        public @Nullable McpSyncResource find(McpRequestContext context, String uri) {
            return Resource.ALL.stream()
                    .filter(resource -> Service.uriOf(resource).equals(uri))
                    .findFirst()
                    .map(this::offer)
                    .orElse(null);
        }

        private McpSyncResource offer(Resource resource) {
            return McpSyncResource.of((context, request) -> {
                Service.Reply reply = service.read(resource);
                if (reply.failed()) {
                    throw new McpException(McpSchema.ErrorCodes.INTERNAL_ERROR, reply.text());
                }
                McpSchema.TextResourceContents contents = McpSchema.TextResourceContents.builder(
                                Service.uriOf(resource), reply.text())
                        .mimeType(Service.PLAIN_TEXT)
                        .build();
                return McpSyncResponse.result(
                        McpSchema.ReadResourceResult.builder(List.of(contents)).build());
            });
        }
    }

    private static final class Prompts implements McpSyncPromptRepository {
        @Override
        public PromptsPage list(McpRequestContext context, String cursor) {
            return PromptsPage.of(Prompt.ALL.stream().map(Prompts::describe).toList());
        }

        @Override
        public @Nullable McpSyncPrompt find(McpRequestContext context, String name) {
            return Prompt.ALL.stream()
                    .filter(prompt -> prompt.name().equals(name))
                    .findFirst()
                    .map(Prompts::offer)
                    .orElse(null);
        }

        private static McpSchema.Prompt describe(Prompt prompt) {
            return McpSchema.Prompt.builder(prompt.name())
                    .description(prompt.description())
                    .arguments(prompt.options().stream()
                            .map(option -> McpSchema.PromptArgument.builder(option.name())
                                    .description(option.description())
                                    .required(false)
                                    .build())
                            .toList())
                    .build();
        }

        private static McpSyncPrompt offer(Prompt prompt) {
            return McpSyncPrompt.of(describe(prompt), (context, request) -> {
                String task = prompt.text(requireNonNullElse(request.arguments(), Map.of()));
                McpSchema.PromptMessage message = McpSchema.PromptMessage.builder(McpSchema.Role.USER, text(task))
                        .build();
                return McpSyncResponse.result(McpSchema.GetPromptResult.builder(List.of(message))
                        .description(prompt.description())
                        .build());
            });
        }
    }
}
