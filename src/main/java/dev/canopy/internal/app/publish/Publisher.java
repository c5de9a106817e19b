package dev.canopy.internal.app.publish;

import dev.canopy.internal.app.Assessment;
import dev.canopy.internal.app.Options;
import dev.canopy.internal.app.step.Diagnostics;
import dev.canopy.internal.app.step.Environment;
import dev.canopy.internal.app.step.Listener;
import dev.canopy.internal.git.CiJob;
import dev.canopy.internal.git.Credentials;
import dev.canopy.internal.git.Git;
import dev.canopy.internal.git.Plumbing;
import dev.canopy.internal.git.PullRequest;
import dev.canopy.internal.git.Remote;
import dev.canopy.internal.git.Repository;
import dev.canopy.internal.git.Revision;
import dev.canopy.internal.git.Tree;
import dev.canopy.internal.io.AtomicFile;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.io.TemporaryFolder;
import dev.canopy.internal.model.WarningCode;
import dev.canopy.internal.site.html.Addresses;
import dev.canopy.internal.text.Escape;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Publishes to a remote's branch. It adds objects to the clone, and leaves its files, index and branches alone. */
public final class Publisher implements Closeable {
    private record Made(Attempt attempt, Share share, Content content, Optional<String> link) {
        Assessment assessment() {
            return attempt.assessment();
        }
    }

    private final PublishOptions options;
    private final CiJob job;
    private final Listener listener;
    private final Remote remote;
    private final Origin origin;
    private final PublishedBranch branch;
    private final TemporaryFolder scratch;

    /** It refuses a remote that cannot be one, before the tests are run. The listener may hear a warning once for each try. */
    public Publisher(Options shared, PublishOptions options, Environment environment, Listener listener)
            throws IOException {
        Git git = new Git(shared.measure().root());
        String address = Remote.resolve(git, options.remote(), environment.workingDirectory());
        this.options = options;
        this.job = environment.job();
        this.listener = new Diagnostics(listener, false);
        this.scratch = new TemporaryFolder();
        Plumbing plumbing = Plumbing.in(git, scratch.path(), Credentials.of(job));
        this.remote = new Remote(plumbing, address);
        this.origin = new Origin(git, plumbing, remote, job, this.listener);
        this.branch = new PublishedBranch(
                plumbing, remote, options, scratch.path(), shared.site().force());
    }

    /** If the job was started by the closing of a pull request, it removes the preview and says so. No report is needed. */
    public Optional<String> removeClosedPreview() {
        return job.requestNumber().filter(request -> job.isRequestClosed()).map(this::removePreview);
    }

    /** In a pull request's job, a refusal is also told in the comment. */
    public Publication publish(Assessment measured) {
        return RefusalComment.of(measured.options(), options, measured.environment(), listener)
                .around(() -> pushAndComment(measured));
    }

    /** The reports are read first, so that a fault in them costs no traffic. */
    private Publication pushAndComment(Assessment measured) {
        measured.project();
        refuseBranchOfCode(measured.revision());
        PublishedBranch.Update<Made> update = branch.update(draft -> attempt(draft, measured));
        Made made = update.result();
        Optional<Refusal> refusal = update.refusal();
        Optional<String> link = made.link().filter(url -> refusal.isEmpty());
        String text = refusal.isEmpty() ? text().of(made.share(), made.content(), update.changes(), link) : "";
        // A pull request's job often may not push, and its gates still decide.
        boolean excused = made.share().kind() == Share.Kind.PREVIEW;
        refusal.filter(why -> excused)
                .ifPresent(why -> listener.warn(WarningCode.PREVIEW_REFUSED.warning(
                        "the pull request has no new preview: " + why.getMessage())));
        if (!options.dryRun()) {
            text += options.writesSite() ? writeSite(made) : "";
            comment(made.assessment(), link);
        }
        return new Publication(made.assessment(), text, link, refusal.filter(why -> !excused));
    }

    @Override
    public void close() throws IOException {
        scratch.close();
    }

    private String removePreview(String request) {
        PublishedBranch.Update<String> update = branch.update(draft -> {
            new Previews(draft, options.folder(), job).remove(request);
            draft.describe("Remove the preview of pull request " + request);
            return request;
        });
        update.refusal()
                .ifPresent(refusal -> listener.warn(WarningCode.PREVIEW_REFUSED.warning(
                        "the preview stays until a push to the default branch: " + refusal.getMessage())));
        return text().ofRemoval(request, update.refusal().isEmpty() ? update.changes() : List.of());
    }

    private static String writeSite(Made made) {
        Path page = made.attempt().writeSite();
        return "Wrote " + Escape.terminal(made.assessment().environment().shown(page)) + "\n";
    }

    private void comment(Assessment assessment, Optional<String> link) {
        RequestComment comment = new RequestComment(job, listener);
        String key = RequestComment.keyOf(assessment, options.folder());
        comment.text(assessment, key, link).ifPresent(text -> {
            options.commentFile().ifPresent(file -> AtomicFile.write(assessment.requireNoInput(file), text));
            if (options.posting() != PublishOptions.Posting.NEVER) {
                comment.post(
                        text, key, assessment.revision().date(), options.posting() == PublishOptions.Posting.ASKED_FOR);
            }
        });
    }

    private PublicationText text() {
        return new PublicationText(target(), options);
    }

    private String target() {
        return options.branch() + " of " + remote.shown();
    }

    private Made attempt(Draft draft, Assessment measured) {
        refuseToSquashCode(draft.tree(), measured);
        Attempt attempt = new Attempt(draft, measured, options, origin, listener);
        Share share = attempt.make();
        Optional<String> site = SiteAddress.of(options, repositoryUrl(), draft.tree())
                .filter(url -> attempt.content() != Content.HISTORY);
        Optional<String> link = switch (share.kind()) {
            case SITE -> site;
            case PREVIEW ->
                site.map(url -> url + Previews.folderOf(job.requestNumber().orElseThrow()) + Addresses.CHANGES);
            default -> Optional.empty();
        };
        return new Made(attempt, share, attempt.content(), link);
    }

    private Optional<String> repositoryUrl() {
        return job.repositoryUrl()
                .filter(url -> origin.isTarget())
                .or(() -> Repository.of(remote.url(), "", null).map(Repository::url));
    }

    /** A commit on a branch of code would start the build again, and --squash would cut off the project's own past. */
    private void refuseBranchOfCode(Revision measured) {
        boolean holdsCode = origin.isTarget()
                && Stream.of(
                                Optional.of(measured.branch()),
                                job.pullRequest().map(PullRequest::target),
                                origin.defaultBranch())
                        .anyMatch(Optional.of(options.branch())::equals);
        if (holdsCode) {
            throw new Refusal(
                    ErrorCode.USAGE,
                    target() + " holds the project's code",
                    "Publish --to a branch of its own, such as gh-pages.");
        }
    }

    private void refuseToSquashCode(Tree tree, Assessment measured) {
        String root = measured.git().folderInRepository().orElse("");
        measured.project().files().stream()
                .map(file -> root + file.path())
                .filter(path -> options.squash() && tree.has(path))
                .findFirst()
                .ifPresent(path -> {
                    throw new Refusal(
                            ErrorCode.USAGE,
                            target() + " holds " + path + ", so --squash would cut off the past of the project's code",
                            "Publish --to a branch of its own.");
                });
    }
}
