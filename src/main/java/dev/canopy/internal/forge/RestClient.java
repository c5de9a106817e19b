package dev.canopy.internal.forge;

import static java.util.Objects.requireNonNullElse;

import dev.canopy.internal.git.Credentials;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.io.Version;
import dev.canopy.internal.text.Wording;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.node.MissingNode;

/** Calls one code host's REST API. The token goes to that host alone, wherever a redirect or a link to a page points. */
final class RestClient {
    private static final Pattern NEXT_PAGE = Pattern.compile("<([^>]+)>[^,<]*;\\s*rel=\"?next\\b");
    private static final Duration TIMEOUT = Duration.ofSeconds(30);
    private static final int MOST_PAGES = 100;
    private static final int MOST_TRIES = 4;
    private static final int LONGEST_REASON = 200;

    /** Waits between tries. */
    @FunctionalInterface
    interface Pause {
        void take(Duration length) throws InterruptedException;
    }

    private final URI base;
    private final Credentials credentials;
    private final Map<String, String> headers;
    private final Pause pause;
    private final ObjectMapper json = new ObjectMapper();
    private final HttpClient http = HttpClient.newBuilder()
            .connectTimeout(TIMEOUT)
            .version(HttpClient.Version.HTTP_1_1)
            .build();

    RestClient(String base, Credentials credentials, Map<String, String> headers) {
        this(base, credentials, headers, length -> Thread.sleep(length.toMillis()));
    }

    RestClient(String base, Credentials credentials, Map<String, String> headers, Pause pause) {
        this.base = address(base.replaceFirst("/+$", ""));
        this.credentials = credentials;
        this.headers = headers;
        this.pause = pause;
    }

    /** The reply, whatever its status. */
    Reply ask(String path) {
        return exchange("GET", address(base + path), null);
    }

    /** Refuses unless the request succeeds. */
    JsonNode call(String method, String path, @Nullable Map<String, String> body) {
        return succeeded(exchange(method, address(base + path), body)).body();
    }

    /** The items of every page. */
    List<JsonNode> list(String path) {
        List<JsonNode> items = new ArrayList<>();
        Optional<URI> next = Optional.of(address(base + path));
        for (int page = 0; next.isPresent(); page++) {
            Reply reply = succeeded(exchange("GET", next.get(), null));
            if (page == MOST_PAGES || !reply.body().isArray()) {
                throw failure(base.getHost() + " sent no list that ends");
            }
            reply.body().forEach(items::add);
            next = pageAfter(reply, path);
        }
        return items;
    }

    /** GitLab also gives the page's number, which holds even where a proxy makes its links wrong. */
    private Optional<URI> pageAfter(Reply reply, String path) {
        return reply.number("x-next-page")
                .map(number -> address(base + path + "&page=" + number))
                .or(() -> reply.header("link")
                        .map(NEXT_PAGE::matcher)
                        .filter(Matcher::find)
                        .map(link -> base.resolve(address(link.group(1)))));
    }

    private Reply exchange(String method, URI first, @Nullable Map<String, String> body) {
        URI target = first;
        for (int tries = 1; ; tries++) {
            Reply reply = send(method, target, body);
            Optional<Duration> wait = reply.waitBeforeRetry(method, tries);
            if (tries == MOST_TRIES || (wait.isEmpty() && reply.movedTo().isEmpty())) {
                return reply;
            }
            target = reply.movedTo()
                    .map(RestClient::address)
                    .map(target::resolve)
                    .orElse(target);
            wait.ifPresent(this::waitFor);
        }
    }

    private Reply send(String method, URI target, @Nullable Map<String, String> body) {
        if (!originOf(target).equals(originOf(base))) {
            throw failure(base.getHost() + " pointed to " + target.getHost() + ", which is not given the token");
        }
        try {
            HttpResponse<byte[]> response =
                    http.send(request(method, target, body), HttpResponse.BodyHandlers.ofByteArray());
            return new Reply(response.statusCode(), response.headers(), parse(response.body()));
        } catch (IOException e) {
            throw failure(
                    "cannot reach " + base.getHost() + ": " + requireNonNullElse(e.getMessage(), "no connection"));
        } catch (IllegalArgumentException e) {
            // Its message would quote the header that holds the token.
            throw failure("the API's address or the token has characters that HTTP does not allow");
        } catch (InterruptedException e) {
            throw interrupted(e);
        }
    }

    private HttpRequest request(String method, URI target, @Nullable Map<String, String> body) throws IOException {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(target).timeout(TIMEOUT).header("User-Agent", "canopy/" + Version.number());
        headers.forEach(request::header);
        if (body == null) {
            return request.method(method, HttpRequest.BodyPublishers.noBody()).build();
        }
        return request.header("Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofByteArray(json.writeValueAsBytes(body)))
                .build();
    }

    /** A proxy's error page is no JSON, and then the status says all that is known. */
    private JsonNode parse(byte[] body) {
        try {
            return json.readTree(body);
        } catch (JacksonException notJson) {
            return MissingNode.getInstance();
        }
    }

    private Reply succeeded(Reply reply) {
        if (!reply.isSuccess()) {
            String reason = Wording.clipped(credentials.hiddenIn(reply.reason()), LONGEST_REASON);
            throw failure(
                    base.getHost() + " answered " + reply.status() + (reason.isEmpty() ? "" : " (" + reason + ")"));
        }
        return reply;
    }

    private void waitFor(Duration length) {
        try {
            pause.take(length);
        } catch (InterruptedException e) {
            throw interrupted(e);
        }
    }

    private static String originOf(URI address) {
        return (address.getScheme() + "://" + address.getAuthority()).toLowerCase(Locale.ROOT);
    }

    private static URI address(String text) {
        try {
            return new URI(text);
        } catch (URISyntaxException e) {
            throw new Refusal(ErrorCode.FORGE_FAILED, "an address of the API is malformed: " + e.getReason());
        }
    }

    private Refusal failure(String problem) {
        return new Refusal(ErrorCode.FORGE_FAILED, credentials.hiddenIn(problem));
    }

    private static Refusal interrupted(InterruptedException cause) {
        Thread.currentThread().interrupt();
        return new Refusal(ErrorCode.INTERRUPTED, "interrupted while waiting for the code host").causedBy(cause);
    }
}
