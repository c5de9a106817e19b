package dev.canopy.internal.forge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import dev.canopy.internal.cli.Program;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;

/** Lets git's own HTTP back end answer for those who have a token. Only one of the two tokens may push. */
record GitOverHttp(Path folder) implements HttpHandler {
    @Override
    public void handle(HttpExchange exchange) throws IOException {
        String header = requireNonNullElse(exchange.getRequestHeaders().getFirst("Authorization"), "Basic ");
        String login = new String(Base64.getDecoder().decode(header.substring("Basic ".length())), UTF_8);
        boolean pushes = exchange.getRequestURI().toString().contains("git-receive-pack");
        if (login.endsWith(":" + StandInHost.TOKEN) || (!pushes && login.endsWith(":" + StandInHost.READ_ONLY_TOKEN))) {
            answer(exchange);
        } else {
            exchange.sendResponseHeaders(403, -1);
        }
        exchange.close();
    }

    private void answer(HttpExchange exchange) throws IOException {
        ProcessBuilder backEnd = Program.in(folder, List.of("git", "http-backend"));
        Map<String, String> variables = backEnd.environment();
        variables.putAll(Map.of(
                "GIT_PROJECT_ROOT", folder.toString(),
                "GIT_HTTP_EXPORT_ALL", "1",
                "REMOTE_USER", "job",
                "REQUEST_METHOD", exchange.getRequestMethod(),
                "PATH_INFO", exchange.getRequestURI().getPath().substring("/acme".length()),
                "QUERY_STRING", requireNonNullElse(exchange.getRequestURI().getQuery(), "")));
        Map.of(
                        "Content-Type",
                        "CONTENT_TYPE",
                        "Content-Encoding",
                        "HTTP_CONTENT_ENCODING",
                        "Git-Protocol",
                        "GIT_PROTOCOL")
                .forEach((name, variable) -> variables.put(
                        variable,
                        requireNonNullElse(exchange.getRequestHeaders().getFirst(name), "")));
        Process process = backEnd.redirectError(ProcessBuilder.Redirect.DISCARD).start();
        try (OutputStream input = process.getOutputStream()) {
            exchange.getRequestBody().transferTo(input);
        }
        String[] reply = new String(process.getInputStream().readAllBytes(), ISO_8859_1).split("\r\n\r\n", 2);
        reply[0].lines()
                .map(line -> line.split(": ", 2))
                .forEach(pair -> exchange.getResponseHeaders().add(pair[0], pair[1]));
        exchange.sendResponseHeaders(200, 0);
        exchange.getResponseBody().write(reply[1].getBytes(ISO_8859_1));
    }
}
