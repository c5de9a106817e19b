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
import dev.canopy.internal.git.TreeChange;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.io.TemporaryFolder;
import dev.canopy.internal.model.WarningCode;
import dev.canopy.internal.site.html.Addresses;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Publishes to a remote's branch. It adds objects to the clone, and leaves its files, index and branches alone. */
public final class Publisher implements Closeable {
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
        this.origin = new Origin(git, plumbing, job, this.listener);
        this.branch = new PublishedBranch(
                plumbing, remote, options, scratch.path(), shared.site().force());
    }

    /** Such as "gh-pages of origin". */
    public String target() {
        return options.branch() + " of " + remote.shown();
    }

    /** The reports are read first, so that a fault in them costs no traffic. */
    public Publication publish(Assessment measured) {
        measured.project();
        refuseBranchOfCode(measured.revision());
        PublishedBranch.Update<Publication> update = branch.update(draft -> attempt(draft, measured));
        Publication made = update.result();
        return new Publication(
                made.assessment(),
                made.share(),
                update.changes(),
                update.refusal(),
                made.link().filter(link -> update.refusal().isEmpty()));
    }

    /** Returns what was removed. */
    public List<TreeChange> removePreview(String request) {
        PublishedBranch.Update<String> update = branch.update(draft -> {
            new Previews(draft, options.folder(), job).remove(request);
            draft.describe("Remove the preview of pull request " + request);
            return request;
        });
        update.refusal()
                .ifPresent(refusal -> listener.warn(WarningCode.PREVIEW_REFUSED.warning(
                        "the preview stays until a push to the default branch: " + refusal.getMessage())));
        return update.refusal().isEmpty() ? update.changes() : List.of();
    }

    @Override
    public void close() throws IOException {
        scratch.close();
    }

    private Publication attempt(Draft draft, Assessment measured) {
        Attempt attempt = new Attempt(draft, measured, options, origin, listener);
        Share share = attempt.make();
        Optional<String> site =
                SiteAddress.of(options, repositoryUrl(), draft.tree()).filter(url -> attempt.keepsPages());
        Optional<String> link = switch (share.kind()) {
            case SITE -> site;
            case PREVIEW ->
                site.map(url -> url + Previews.folderOf(job.requestNumber().orElseThrow()) + Addresses.CHANGES);
            default -> Optional.empty();
        };
        return new Publication(attempt.assessment(), share, List.of(), Optional.empty(), link);
    }

    private Optional<String> repositoryUrl() {
        return job.repositoryUrl()
                .filter(url -> origin.is(remote))
                .or(() -> Repository.of(remote.url(), "", null).map(Repository::url));
    }

    /** A commit on a branch of code would start the build again, and --squash would cut off the project's own past. */
    private void refuseBranchOfCode(Revision measured) {
        boolean holdsCode = origin.is(remote)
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
}
