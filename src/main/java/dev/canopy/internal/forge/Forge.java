package dev.canopy.internal.forge;

import dev.canopy.internal.git.CiJob;
import dev.canopy.internal.git.Credentials;
import dev.canopy.internal.git.Repository;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** A repository's pull requests, through its host's API. A call that fails throws a {@code Refusal}. */
public interface Forge {
    /** A comment that is already on a request. */
    record Comment(String id, String author, boolean byBot, String body) {}

    /** Empty outside GitHub Actions and GitLab CI, and where the job was given no token. */
    static Optional<Forge> of(CiJob job) {
        return Credentials.of(job)
                .map(token -> token.forge() == Repository.Forge.GITLAB
                        ? new GitLabApi(job, token)
                        : new GitHubApi(job, token));
    }

    /** Oldest first. */
    List<Comment> comments(String request);

    /** Tells the comments that this token wrote from those of people who copied one. */
    Predicate<Comment> ownComments();

    void add(String request, String body);

    void update(String request, Comment comment, String body);

    void delete(String request, Comment comment);

    /** Whether it was merged or turned down. False where the host does not say. */
    boolean isClosed(String request);

    /** The open request that has this commit at its head. */
    Optional<String> requestOf(CiJob.Trigger trigger);
}
