package dev.canopy.internal.app.publish;

import dev.canopy.internal.app.Assessment;
import dev.canopy.internal.app.ReviewChange;
import dev.canopy.internal.app.step.Listener;
import dev.canopy.internal.forge.CommentStamp;
import dev.canopy.internal.forge.Commenter;
import dev.canopy.internal.forge.Forge;
import dev.canopy.internal.forge.ForkComment;
import dev.canopy.internal.git.CiJob;
import dev.canopy.internal.git.Credentials;
import dev.canopy.internal.git.RunOrder;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.model.WarningCode;
import dev.canopy.internal.text.ChangeWriter;
import dev.canopy.internal.text.Escape;
import dev.canopy.internal.text.Wording;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The comment on the pull request that a CI's job builds. Its failure is a warning, and never fails the build. */
public record RequestComment(CiJob job, Listener listener) {
    private static final int LONGEST_REASON = 2_000;

    /** What tells a project's comment from those of others. {@code folder} is its place on the published branch. */
    public static String keyOf(Assessment assessment, String folder) {
        return keyOf(assessment.options().revision().projectIn(assessment.git()), folder);
    }

    static String keyOf(String project, String folder) {
        return Stream.of(project, folder.replaceFirst("/$", ""))
                .filter(part -> !part.isEmpty())
                .distinct()
                .collect(Collectors.joining(" in "));
    }

    static String linkTo(Optional<String> page, CiJob job) {
        return page.map(url -> link("See the report", url))
                .or(() -> job.artifactsUrl().map(url -> link("See the run and its artifacts", url)))
                .orElse("");
    }

    /** Empty if there is no change, and should be none. A review that is missing is said, or the last one would stand for it. */
    public Optional<String> text(Assessment assessment, String key, Optional<String> page) {
        Optional<String> body = assessment.change().isPresent()
                ? Optional.of(ReviewChange.run(assessment).markdown())
                : assessment.diagnostics().warnings().stream()
                        .filter(warning -> WarningCode.of(warning) == WarningCode.BASE_MISSING)
                        .findFirst()
                        .map(warning -> notReviewed("Canopy warned that ", warning.message()));
        return body.map(text -> framed(text, key, page));
    }

    String textOfRefusal(String message, String key) {
        return framed(notReviewed("Canopy stopped with an error: ", message), key, Optional.empty());
    }

    /** The message becomes one line, since a line of its own could start a list, or an order to a bot. */
    private static String notReviewed(String lead, String message) {
        String line = message.lines().map(String::strip).collect(Collectors.joining(" "));
        return ChangeWriter.MARKER + "\n## Coverage: not reviewed\n\n" + lead
                + Escape.markdown(Wording.clipped(line, LONGEST_REASON)) + "\n";
    }

    private String framed(String body, String key, Optional<String> page) {
        String name = key.isEmpty() ? "" : "**" + Escape.markdown(key) + "**\n\n";
        int start = ChangeWriter.MARKER.length() + 1;
        return body.substring(0, start) + name + body.substring(start) + linkTo(page, job);
    }

    /** Does nothing outside a pull request's job. With {@code asked}, the lack of a token draws a warning. */
    public void post(String text, String key, Instant date, boolean asked) {
        Optional<String> request = job.requestNumber();
        if (request.isEmpty()) {
            return;
        }
        if (job.isFork()) {
            listener.note(
                    "No comment is posted for a fork's pull request. `canopy comment --help` shows how to post it.");
        } else if (Credentials.of(job).isPresent() || asked) {
            send(forge -> request, text, new CommentStamp(key, new RunOrder(job.run(), date)));
        } else {
            listener.note("No comment is posted. On GitHub that needs GITHUB_TOKEN, and on GitLab GITLAB_TOKEN.");
        }
    }

    /** Posts what a fork's run wrote. Which request it is for comes from GitHub alone, never from the file. */
    public void postFile(Path file, String key) {
        CiJob.Trigger trigger = job.trigger()
                .orElseThrow(
                        () -> new Refusal(
                                ErrorCode.USAGE,
                                "this job was not started by the end of a pull request's run",
                                "Use `canopy comment` in a workflow on `workflow_run`, and elsewhere `canopy report --post-comment`."));
        String text = ForkComment.read(file, job.repositoryUrl().orElse("none:"));
        send(
                forge -> forge.requestOf(trigger),
                text,
                new CommentStamp(key, new RunOrder(trigger.run(), Instant.EPOCH)));
    }

    private void send(Function<Forge, Optional<String>> finder, String text, CommentStamp stamp) {
        try {
            Forge forge = Forge.of(job)
                    .orElseThrow(
                            () -> new Refusal(ErrorCode.FORGE_FAILED, "the job has no token for GitHub or GitLab"));
            listener.note(finder.apply(forge)
                    .map(request -> said(new Commenter(forge, request).post(text, stamp), request))
                    .orElse("No comment is posted, because no open pull request ends at that run's commit."));
        } catch (Refusal failure) {
            listener.warn(WarningCode.COMMENT_FAILED.warning("the comment is not posted: " + failure.problem()
                    + ". GitHub needs GITHUB_TOKEN with `permissions: pull-requests: write`, and GitLab a GITLAB_TOKEN"
                    + " with the scope api."));
        }
    }

    private static String said(Commenter.Outcome outcome, String request) {
        return switch (outcome) {
            case ADDED -> "Commented on pull request " + request + ".";
            case UPDATED -> "Updated the comment on pull request " + request + ".";
            case OUTDATED -> "The comment on pull request " + request + " is that of a later run, and stays.";
        };
    }

    private static String link(String words, String url) {
        return "\n[" + words + "](" + url.replace("(", "%28").replace(")", "%29") + ")\n";
    }
}
