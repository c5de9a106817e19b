package dev.canopy.internal.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.canopy.internal.io.Text;
import io.modelcontextprotocol.json.McpJsonMapper;
import io.modelcontextprotocol.json.TypeRef;
import io.modelcontextprotocol.spec.McpSchema;
import io.modelcontextprotocol.spec.McpSchema.JSONRPCMessage;
import io.modelcontextprotocol.spec.McpServerSession;
import io.modelcontextprotocol.spec.McpServerTransport;
import io.modelcontextprotocol.spec.McpServerTransportProvider;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/**
 * MCP's stdio transport, on one thread: a message is answered before the next is read. So when the input ends nothing
 * is left unanswered, and a line that is not JSON-RPC costs an error, not the session.
 */
final class LineTransport implements McpServerTransportProvider, McpServerTransport {
    private static final String UNREADABLE = "{\"jsonrpc\":\"2.0\",\"id\":null,\"error\":{\"code\":"
            + McpSchema.ErrorCodes.PARSE_ERROR + ",\"message\":\"Expected one JSON-RPC message on each line.\"}}";

    private final McpJsonMapper json;
    private final StatelessServer stateless;
    private final Writer out;
    private boolean greeted;
    private @Nullable McpServerSession session;
    private @Nullable IOException outputFault;

    LineTransport(McpJsonMapper json, StatelessServer stateless, Writer out) {
        this.stateless = stateless;
        this.json = json;
        this.out = out;
    }

    /** Returns when the input ends. */
    void answer(InputStream in) throws IOException {
        BufferedReader lines = new BufferedReader(new InputStreamReader(in, UTF_8));
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            if (!line.isBlank()) {
                handle(Text.normalise(line));
            }
            if (outputFault != null) {
                throw outputFault;
            }
        }
    }

    private void handle(String line) {
        JSONRPCMessage message;
        try {
            message = McpSchema.deserializeJsonRpcMessage(json, line);
        } catch (IOException | RuntimeException unreadable) {
            write(UNREADABLE);
            return;
        }
        if (!(message instanceof McpSchema.JSONRPCRequest request)
                || request.method().equals(McpSchema.METHOD_INITIALIZE)) {
            pass(message);
        } else if (StatelessServer.takes(request.method(), request.params())) {
            stateless
                    .answer(request.method(), request.id(), request.params())
                    .concatMap(this::send)
                    .onErrorComplete()
                    .blockLast();
        } else {
            endHandshake();
            pass(request);
        }
    }

    /** The SDK holds requests back until the handshake ends, which a client may never say. */
    private void endHandshake() {
        if (!greeted) {
            greeted = true;
            pass(new McpSchema.JSONRPCNotification(
                    McpSchema.JSONRPC_VERSION, McpSchema.METHOD_NOTIFICATION_INITIALIZED, null));
        }
    }

    private void pass(JSONRPCMessage message) {
        requireNonNull(session).handle(message).onErrorComplete().block();
    }

    private synchronized void write(String line) {
        try {
            out.write(line);
            out.write('\n');
            out.flush();
        } catch (IOException e) {
            outputFault = e;
        }
    }

    @Override
    public void setSessionFactory(McpServerSession.Factory factory) {
        session = factory.create(this);
    }

    @Override
    public Mono<Void> sendMessage(JSONRPCMessage message) {
        return send(message);
    }

    private Mono<Void> send(Object message) {
        return Mono.fromCallable(() -> json.writeValueAsString(message))
                .doOnNext(this::write)
                .then();
    }

    @Override
    public Mono<Void> notifyClients(String method, Object parameters) {
        return requireNonNull(session).sendNotification(method, parameters);
    }

    @Override
    public <T> T unmarshalFrom(Object data, TypeRef<T> type) {
        return json.convertValue(data, type);
    }

    @Override
    public List<String> protocolVersions() {
        return McpServerTransportProvider.super.protocolVersions();
    }

    @Override
    public Mono<Void> closeGracefully() {
        return Mono.empty();
    }

    @Override
    public void close() {}
}
