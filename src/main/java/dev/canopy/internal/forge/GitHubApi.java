package dev.canopy.internal.forge;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.canopy.internal.git.CiJob;
import dev.canopy.internal.git.Credentials;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** GitHub and GitHub Enterprise Server. */
final class GitHubApi implements Forge {
    private final RestClient client;
    private final String repository;

    GitHubApi(CiJob job, Credentials credentials) {
        this.repository = "/repos/" + job.variable("GITHUB_REPOSITORY").orElseThrow();
        this.client = new RestClient(
                job.variable("GITHUB_API_URL")
                        .orElseThrow(() -> new Refusal(ErrorCode.FORGE_FAILED, "GITHUB_API_URL is not set")),
                credentials,
                Map.of(
                        "Authorization", "Bearer " + credentials.token(),
                        "Accept", "application/vnd.github+json",
                        "X-GitHub-Api-Version", "2022-11-28"));
    }

    @Override
    public List<Comment> comments(String request) {
        return client.list(repository + "/issues/" + request + "/comments?per_page=100").stream()
                .map(comment -> new Comment(
                        comment.path("id").asString(""),
                        comment.at("/user/login").asString(""),
                        comment.at("/user/type").asString("").equals("Bot")
                                || comment.at("/user/login").asString("").endsWith("[bot]"),
                        comment.path("body").asString("")))
                .toList();
    }

    /** A job's token and an app's have no user, so GitHub refuses to name one. They comment as bots. */
    @Override
    public Predicate<Comment> ownComments() {
        Reply user = client.ask("/user");
        if (user.isSuccess() && user.body().has("login")) {
            return comment -> comment.author().equals(user.body().path("login").asString(""));
        }
        return comment -> comment.byBot() || comment.author().isEmpty();
    }

    @Override
    public void add(String request, String body) {
        client.call("POST", repository + "/issues/" + request + "/comments", Map.of("body", body));
    }

    @Override
    public void update(String request, Comment comment, String body) {
        client.call("PATCH", repository + "/issues/comments/" + comment.id(), Map.of("body", body));
    }

    @Override
    public void delete(String request, Comment comment) {
        client.call("DELETE", repository + "/issues/comments/" + comment.id(), null);
    }

    @Override
    public boolean isClosed(String request) {
        return client.ask(repository + "/pulls/" + request)
                .body()
                .path("state")
                .asString("")
                .equals("closed");
    }

    @Override
    public Optional<String> requestOf(CiJob.Trigger trigger) {
        String head = URLEncoder.encode(trigger.owner() + ":" + trigger.branch(), UTF_8);
        return client.list(repository + "/pulls?state=open&per_page=100&head=" + head).stream()
                .filter(request -> request.at("/head/sha").asString("").equals(trigger.head()))
                .map(request -> request.path("number").asString(""))
                .findFirst();
    }
}
