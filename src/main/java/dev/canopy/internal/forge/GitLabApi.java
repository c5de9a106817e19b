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

/** GitLab, where a comment is called a note. */
final class GitLabApi implements Forge {
    private final RestClient client;
    private final String requests;

    GitLabApi(CiJob job, Credentials credentials) {
        // A fork's pipeline runs in the fork, but its request belongs to the project that it is meant for.
        String project = job.variable("CI_MERGE_REQUEST_PROJECT_ID", "CI_PROJECT_ID", "CI_PROJECT_PATH")
                .orElse("");
        this.requests = "/projects/" + URLEncoder.encode(project, UTF_8) + "/merge_requests/";
        this.client = new RestClient(
                job.variable("CI_API_V4_URL")
                        .orElseThrow(() -> new Refusal(ErrorCode.FORGE_FAILED, "CI_API_V4_URL is not set")),
                credentials,
                Map.of("PRIVATE-TOKEN", credentials.token()));
    }

    @Override
    public List<Comment> comments(String request) {
        return client.list(requests + request + "/notes?per_page=100&order_by=created_at&sort=asc").stream()
                .filter(note -> !note.path("system").asBoolean(false))
                .map(note -> new Comment(
                        note.path("id").asString(""),
                        note.at("/author/id").asString(""),
                        false,
                        note.path("body").asString("")))
                .toList();
    }

    /** A token with few scopes may not ask who it is. GitLab then still refuses to change another's note. */
    @Override
    public Predicate<Comment> ownComments() {
        Reply user = client.ask("/user");
        return comment -> !user.isSuccess()
                || comment.author().equals(user.body().path("id").asString(""));
    }

    @Override
    public void add(String request, String body) {
        client.call("POST", requests + request + "/notes", Map.of("body", body));
    }

    @Override
    public void update(String request, Comment comment, String body) {
        client.call("PUT", requests + request + "/notes/" + comment.id(), Map.of("body", body));
    }

    @Override
    public void delete(String request, Comment comment) {
        client.call("DELETE", requests + request + "/notes/" + comment.id(), null);
    }

    @Override
    public boolean isClosed(String request) {
        return client.ask(requests + request).body().path("state").asString("").matches("closed|merged");
    }

    /** GitLab has no event for a finished run. */
    @Override
    public Optional<String> requestOf(CiJob.Trigger trigger) {
        return Optional.empty();
    }
}
