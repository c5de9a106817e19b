package dev.canopy.internal.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.project.ProjectFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/** Serves a site's folder to this machine alone. Each page gets a script that reloads it after a rebuild. */
public final class Preview implements AutoCloseable {
    private static final String BUILD = "/.canopy/build";
    private static final String SCRIPT = "/.canopy/reload.js";
    private static final Map<String, String> TYPES = Map.of(
            "html",
            "text/html; charset=utf-8",
            "css",
            "text/css; charset=utf-8",
            "js",
            "text/javascript; charset=utf-8",
            "json",
            "application/json",
            "svg",
            "image/svg+xml",
            "png",
            "image/png",
            "jpg",
            "image/jpeg");

    private final HttpServer server;
    private final Path site;
    private final AtomicLong build = new AtomicLong(System.currentTimeMillis());

    private Preview(HttpServer server, Path site) {
        this.server = server;
        this.site = site;
    }

    /** Port 0 takes any free one. */
    public static Preview start(Path site, int port) {
        try {
            HttpServer server = HttpServer.create(
                    new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
            Preview preview = new Preview(server, site);
            server.createContext("/", preview::answer);
            server.start();
            return preview;
        } catch (IOException | IllegalArgumentException e) {
            throw new Refusal(
                            ErrorCode.BAD_SETTING,
                            "cannot listen on port " + port + ": " + e.getMessage(),
                            "Choose another with --port; 0 takes a free one.")
                    .causedBy(e);
        }
    }

    public URI address() {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/");
    }

    /** Makes the open pages reload. */
    public void rebuilt() {
        build.incrementAndGet();
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = exchange.getRequestURI().getPath();
            // A web page can point its own name at loopback, so the name that was asked for is checked too.
            String host = requireNonNullElse(exchange.getRequestHeaders().getFirst("Host"), "");
            if (!host.matches("(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?")) {
                send(exchange, 403, "", "The preview answers only to localhost.".getBytes(UTF_8));
            } else if (path.equals(BUILD)) {
                send(exchange, 200, "", build.toString().getBytes(UTF_8));
            } else if (path.equals(SCRIPT)) {
                try (InputStream script = requireNonNull(Preview.class.getResourceAsStream("/dev/canopy/reload.js"))) {
                    send(exchange, 200, "js", script.readAllBytes());
                }
            } else {
                sendFile(exchange, path.endsWith("/") ? path + "index.html" : path);
            }
        }
    }

    private void sendFile(HttpExchange exchange, String path) throws IOException {
        Optional<Path> file = fileAt(path);
        if (file.isEmpty()) {
            send(exchange, 404, "", "There is no such page.".getBytes(UTF_8));
            return;
        }
        String type = path.substring(path.lastIndexOf('.') + 1);
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        Files.copy(file.get(), body);
        if (type.equals("html")) {
            body.writeBytes(("<script src=\"" + SCRIPT + "\" data-build=\"" + build + "\"></script>").getBytes(UTF_8));
        }
        send(exchange, 200, type, body.toByteArray());
    }

    /** Nothing outside the site, and nothing hidden in it, in case it was written into the project's root. */
    private Optional<Path> fileAt(String path) {
        try {
            Path file = site.resolve(path.substring(1)).toRealPath();
            return Optional.of(file)
                    .filter(real -> !path.contains("/.")
                            && real.startsWith(ProjectFiles.real(site))
                            && Files.isRegularFile(real));
        } catch (IOException | InvalidPathException missing) {
            return Optional.empty();
        }
    }

    private static void send(HttpExchange exchange, int status, String type, byte[] body) throws IOException {
        exchange.getResponseHeaders().set("Content-Type", TYPES.getOrDefault(type, "text/plain; charset=utf-8"));
        exchange.getResponseHeaders().set("Cache-Control", "no-store");
        boolean withBody = body.length > 0 && !exchange.getRequestMethod().equals("HEAD");
        exchange.sendResponseHeaders(status, withBody ? body.length : -1);
        if (withBody) {
            exchange.getResponseBody().write(body);
        }
    }
}
