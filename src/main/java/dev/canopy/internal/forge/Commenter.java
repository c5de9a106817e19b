package dev.canopy.internal.forge;

import java.util.List;

/** Keeps one comment of a project on a pull request. */
public record Commenter(Forge forge, String request) {
    public enum Outcome {
        ADDED,
        UPDATED,
        /** A later run's comment was there, and stays. */
        OUTDATED
    }

    /** Takes Markdown that starts with the marker. */
    public Outcome post(String markdown, CommentStamp stamp) {
        String body = stamp.putOn(markdown);
        List<Forge.Comment> earlier = earlier(stamp.project());
        if (earlier.isEmpty()) {
            forge.add(request, body);
            return Outcome.ADDED;
        }
        if (earlier.stream()
                .flatMap(comment -> CommentStamp.of(comment.body()).stream())
                .anyMatch(other -> stamp.order().isOlderThan(other.order()))) {
            return Outcome.OUTDATED;
        }
        if (!earlier.getFirst().body().strip().equals(body.strip())) {
            forge.update(request, earlier.getFirst(), body);
        }
        // Two runs that both found no comment have each added one.
        earlier.stream().skip(1).forEach(twin -> forge.delete(request, twin));
        return Outcome.UPDATED;
    }

    private List<Forge.Comment> earlier(String project) {
        List<Forge.Comment> stamped = forge.comments(request).stream()
                .filter(comment -> CommentStamp.of(comment.body())
                        .filter(stamp -> stamp.project().equals(project))
                        .isPresent())
                .toList();
        return stamped.isEmpty()
                ? stamped
                : stamped.stream().filter(forge.ownComments()).toList();
    }
}
