package dev.canopy.internal.forge;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.databind.ObjectMapper;

/** A code host on loopback, with the parts of GitHub's and GitLab's APIs that their documents give for comments. */
public final class StandInHost implements AutoCloseable {
    public static final String TOKEN = "s3cret-t0ken";
    public static final String READ_ONLY_TOKEN = "0nly-reads";

    /** The author of what the job's token writes. */
    private static final String ROBOT = "robot";

    private static final int PAGE = 100;
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Pattern COMMENTS = Pattern.compile(
            "/api/v3/repos/acme/shop/issues/(\\d+)/comments|/api/v4/projects/42/merge_requests/(\\d+)/notes");
    private static final Pattern COMMENT = Pattern.compile(
            "/api/(?:v3/repos/acme/shop/issues/comments|v4/projects/42/merge_requests/\\d+/notes)/(\\d+)");
    private static final Pattern REQUEST =
            Pattern.compile("/api/(?:v3/repos/acme/shop/pulls|v4/projects/42/merge_requests)/(\\d+)");

    private record Comment(int request, String author, String body) {}

    private record Answer(int status, Map<String, String> headers, Object body) {
        static Answer of(int status, Object body) {
            return new Answer(status, Map.of(), body);
        }
    }

    private final HttpServer server;
    private final SortedMap<Integer, Comment> comments = new TreeMap<>();
    private final Map<Integer, String> openHeads = new HashMap<>();
    private final Set<Integer> closed = new HashSet<>();
    private final Deque<Answer> scripted = new ArrayDeque<>();
    private final List<String> calls = new ArrayList<>();

    public StandInHost() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/api", this::handle);
        server.start();
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /** Serves the bare repositories of a folder below {@code /acme}. */
    public void serveGit(Path folder) {
        server.createContext("/acme", new GitOverHttp(folder));
    }

    /** What GitHub Enterprise Server sets for a job that was given its token. */
    public Map<String, String> gitHub() {
        return Map.of(
                "GITHUB_ACTIONS",
                "true",
                "GITHUB_SERVER_URL",
                url(),
                "GITHUB_API_URL",
                url() + "/api/v3",
                "GITHUB_REPOSITORY",
                "acme/shop",
                "GITHUB_TOKEN",
                TOKEN);
    }

    public Map<String, String> gitLab() {
        return Map.of(
                "GITLAB_CI",
                "true",
                "CI_SERVER_URL",
                url(),
                "CI_API_V4_URL",
                url() + "/api/v4",
                "CI_PROJECT_ID",
                "42",
                "GITLAB_TOKEN",
                TOKEN);
    }

    public synchronized List<String> commentsOn(int request) {
        return comments.values().stream()
                .filter(comment -> comment.request() == request)
                .map(Comment::body)
                .toList();
    }

    public synchronized void addComment(int request, String author, String body) {
        comments.put(comments.isEmpty() ? 1 : comments.lastKey() + 1, new Comment(request, author, body));
    }

    public void addOwnComment(int request, String body) {
        addComment(request, ROBOT, body);
    }

    public synchronized void open(int request, String head) {
        openHeads.put(request, head);
    }

    public synchronized void closeRequest(int request) {
        closed.add(request);
    }

    /** The next call that has no such answer yet gets this one, whatever it asks. */
    public synchronized void answerNext(int status, Map<String, String> headers, String message) {
        scripted.add(new Answer(status, headers, Map.of("message", message)));
    }

    /** Such as "GET /api/v3/user". */
    public synchronized List<String> calls() {
        return List.copyOf(calls);
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private synchronized void handle(HttpExchange exchange) throws IOException {
        calls.add(exchange.getRequestMethod() + " " + exchange.getRequestURI());
        Answer answer = scripted.isEmpty() ? guarded(exchange) : scripted.remove();
        answer.headers().forEach(exchange.getResponseHeaders()::add);
        byte[] body = JSON.writeValueAsBytes(answer.body());
        exchange.sendResponseHeaders(answer.status(), body.length);
        exchange.getResponseBody().write(body);
        exchange.close();
    }

    private Answer guarded(HttpExchange exchange) throws IOException {
        boolean gitLab = exchange.getRequestURI().getPath().startsWith("/api/v4");
        String given =
                String.valueOf(exchange.getRequestHeaders().getFirst(gitLab ? "PRIVATE-TOKEN" : "Authorization"));
        if (!given.endsWith(TOKEN) && !given.endsWith(READ_ONLY_TOKEN)) {
            return Answer.of(401, Map.of("message", "Bad credentials: " + given));
        }
        if (exchange.getRequestMethod().equals("GET")) {
            return read(exchange.getRequestURI(), gitLab);
        }
        return given.endsWith(TOKEN)
                ? write(exchange, gitLab)
                : Answer.of(403, Map.of("message", "Resource not accessible by integration"));
    }

    private Answer read(URI address, boolean gitLab) {
        Matcher list = COMMENTS.matcher(address.getPath());
        Matcher request = REQUEST.matcher(address.getPath());
        if (list.matches()) {
            return page(Integer.parseInt(list.group(gitLab ? 2 : 1)), address, gitLab);
        }
        if (request.matches()) {
            String over = gitLab ? "merged" : "closed";
            return Answer.of(200, Map.of("state", closed.contains(Integer.valueOf(request.group(1))) ? over : "open"));
        }
        if (address.getPath().endsWith("/shop/pulls")) {
            return Answer.of(
                    200,
                    openHeads.entrySet().stream()
                            .map(open -> Map.of("number", open.getKey(), "head", Map.of("sha", open.getValue())))
                            .toList());
        }
        return gitLab && address.getPath().endsWith("/user")
                ? Answer.of(200, Map.of("id", ROBOT.hashCode()))
                : Answer.of(403, Map.of("message", "Resource not accessible by integration"));
    }

    private Answer page(int request, URI address, boolean gitLab) {
        Matcher asked = Pattern.compile("&page=(\\d+)").matcher(address.getQuery());
        int page = asked.find() ? Integer.parseInt(asked.group(1)) : 1;
        List<Map<String, Object>> all = comments.entrySet().stream()
                .filter(entry -> entry.getValue().request() == request)
                .map(entry -> shown(entry.getKey(), entry.getValue()))
                .toList();
        Map<String, String> next = gitLab
                ? Map.of("x-next-page", String.valueOf(page + 1))
                : Map.of(
                        "Link",
                        "<" + url() + address.getPath() + "?per_page=100&page=" + (page + 1) + ">; rel=\"next\"");
        return new Answer(
                200,
                all.size() > page * PAGE ? next : Map.of(),
                all.subList((page - 1) * PAGE, Math.min(all.size(), page * PAGE)));
    }

    private static Map<String, Object> shown(int id, Comment comment) {
        return Map.of(
                "id", id,
                "body", comment.body(),
                "author", Map.of("id", comment.author().hashCode()),
                "user",
                        Map.of(
                                "login",
                                comment.author(),
                                "type",
                                comment.author().equals(ROBOT) ? "Bot" : "User"));
    }

    private Answer write(HttpExchange exchange, boolean gitLab) throws IOException {
        String method = exchange.getRequestMethod();
        String body = JSON.readTree(exchange.getRequestBody().readAllBytes())
                .path("body")
                .asString();
        Matcher list = COMMENTS.matcher(exchange.getRequestURI().getPath());
        Matcher one = COMMENT.matcher(exchange.getRequestURI().getPath());
        if (method.equals("POST") && list.matches()) {
            addOwnComment(Integer.parseInt(list.group(gitLab ? 2 : 1)), body);
        } else if (method.equals(gitLab ? "PUT" : "PATCH") && one.matches()) {
            comments.computeIfPresent(
                    Integer.valueOf(one.group(1)), (id, old) -> new Comment(old.request(), old.author(), body));
        } else if (method.equals("DELETE") && one.matches()) {
            comments.remove(Integer.valueOf(one.group(1)));
        } else {
            return Answer.of(404, Map.of("message", "Not Found"));
        }
        return Answer.of(method.equals("POST") ? 201 : 200, Map.of());
    }
}
