package dev.canopy.internal.app.publish;

import static java.util.Objects.requireNonNullElse;

import dev.canopy.internal.analysis.Trend;
import dev.canopy.internal.app.Assessment;
import dev.canopy.internal.app.WriteSite;
import dev.canopy.internal.app.step.Environment;
import dev.canopy.internal.app.step.Listener;
import dev.canopy.internal.gate.GateOptions;
import dev.canopy.internal.git.CiJob;
import dev.canopy.internal.git.PullRequest;
import dev.canopy.internal.git.Revision;
import dev.canopy.internal.git.RunOrder;
import dev.canopy.internal.history.Archive;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.model.WarningCode;
import dev.canopy.internal.site.SiteOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;

/** Puts one run on one state of the branch. The history comes from there, so the verdicts may differ with the state. */
final class Attempt {
    private final Draft draft;
    private final PublishOptions options;
    private final Origin origin;
    private final CiJob job;
    private final Listener listener;
    private final String folder;
    private final Optional<SiteRecord> owner;
    private final BranchHistory history;
    private final Assessment assessment;
    private final Provenance provenance;
    private Optional<Path> archived = Optional.empty();

    /** Takes a look that has read the reports, and a listener for what does not bear on the figures. */
    Attempt(Draft draft, Assessment measured, PublishOptions options, Origin origin, Listener listener) {
        this.draft = draft;
        this.options = options;
        this.origin = origin;
        this.job = measured.environment().job();
        this.listener = listener;
        this.folder = options.folder();
        this.owner = SiteRecord.in(draft.tree(), folder);
        this.history = new BranchHistory(draft, folder);
        options.localHistory().ifPresent(history::add);
        origin.deepen(measured.options().change(), history.commits());
        this.assessment = measured.again(measured.options().with(history.folder(), gatesOf(measured)));
        this.provenance = Provenance.of(
                assessment, options.content(), origin.digest(), owner.map(SiteRecord::provenance), draft.tree());
    }

    /** One step serves pushes and pull requests alike, so in a push's job a gate on the change has nothing to do. */
    private static GateOptions gatesOf(Assessment measured) {
        GateOptions gates = measured.options().gates();
        Environment environment = measured.environment();
        return environment.isCi() && environment.job().pullRequest().isEmpty() ? gates.waitingForAChange() : gates;
    }

    Assessment assessment() {
        return assessment;
    }

    Share make() {
        owner.filter(shown -> !assessment.options().site().force()).ifPresent(this::refuseIfAnothers);
        Share share = job.pullRequest().isPresent() ? ofRequest() : ofPush();
        // Whatever was published, a gate that cannot be applied stops the run before the push.
        assessment.review(Trend.NONE);
        return share;
    }

    Content content() {
        return provenance.content();
    }

    /** Writes the whole site to the disk, with the history in which later commands look for a baseline. Returns its main page. */
    Path writeSite() {
        SiteOptions site = assessment.options().site();
        Path page = WriteSite.at(assessment, site);
        if (Files.isDirectory(site.out())) {
            Path local = site.out().resolve("history");
            history.copyTo(local);
            // A rerun replaces its own snapshot there, as it does on the branch.
            archived.flatMap(assessment.archive().lines()::read)
                    .ifPresent(lines -> Archive.openQuietly(local, _ -> {}).store(assessment.snapshot(), lines));
        }
        return page;
    }

    private Share ofRequest() {
        Share share = previews().shareOf(order(), content());
        if (share.kind() == Share.Kind.PREVIEW) {
            putPreview(job.requestNumber().orElseThrow());
        }
        return share;
    }

    private Share ofPush() {
        Ownership ownership = new Ownership(assessment, origin, owner);
        Share share = ownership.share(draft.ownedIn(folder).contains("summary.json"));
        if (share.kind() == Share.Kind.SITE) {
            putSite(recordOf(revision().commit(), new RunOrder(0, revision().date()), ownership.isTip()));
        } else if (share.kind() == Share.Kind.SNAPSHOT) {
            putSnapshot();
        }
        return share;
    }

    private void putSite(SiteRecord record) {
        boolean keepsPages = content() != Content.HISTORY;
        SiteOptions site = siteOptions();
        WriteSite.at(assessment, site);
        putSnapshot();
        draft.describe("Publish the coverage of " + revision().shortCommit());
        draft.putSite(folder, site.out(), name -> keepsPages || name.startsWith("badges/"), Optional.of(record));
        BranchTop top = new BranchTop(draft, listener);
        top.markForPages(folder);
        if (!keepsPages) {
            previews().removeAll();
            return;
        }
        previews().removeSeenBefore(revision().date().minus(options.previewLife()));
        previews().removeClosed(assessment.git(), revision().commit());
        if (!folder.isEmpty()) {
            top.putPortfolio(folder, site.out(), revision().date());
        }
    }

    /** The review comes first, so that a run is never compared with its own snapshot. */
    private void putSnapshot() {
        assessment.review(Trend.NONE);
        if (assessment.options().archives()) {
            archived = Optional.of(assessment.archiveSnapshot());
        }
        history.putBack();
        draft.describe("Add the snapshot of " + revision().shortCommit());
    }

    private void putPreview(String request) {
        String head = job.pullRequest()
                .map(PullRequest::head)
                .filter(commit -> !commit.isEmpty())
                .orElse(revision().commit());
        previews().removeSeenBefore(revision().date().minus(options.previewLife()));
        previews()
                .put(
                        request,
                        assessment.review(assessment.trend()),
                        siteOptions(),
                        recordOf(head, order(), false),
                        assessment.diagnostics());
        new BranchTop(draft, listener).markForPages(folder);
        draft.describe("Preview pull request " + request + " at " + revision().shortCommit());
    }

    private void refuseIfAnothers(SiteRecord shown) {
        if (!shown.project().equals(project())) {
            throw taken("of " + nameOf(shown.project()) + ", and this run is of " + nameOf(project()));
        }
        if (!shown.provenance().repository().equals(provenance.repository())
                && assessment.git().commitId(shown.commit()).isEmpty()) {
            throw taken("that was published from another repository");
        }
    }

    private Refusal taken(String whose) {
        return new Refusal(
                ErrorCode.WOULD_OVERWRITE,
                (folder.isEmpty() ? "the top" : folder) + " of " + options.branch() + " holds the site " + whose,
                "Publish each project --into a folder of its own, or pass --force if it is the same one.");
    }

    private static String nameOf(String project) {
        return project.isEmpty() ? "the whole repository" : "the project " + project;
    }

    private SiteOptions siteOptions() {
        SiteOptions site = assessment.options().site();
        if (options.content().isEmpty()
                && site.withSource()
                && provenance.isPrivate()
                && content() == Content.FIGURES) {
            listener.warn(
                    WarningCode.SOURCE_WITHHELD.warning(
                            "the repository is private and its Pages may be public, so the site is published without source,"
                                    + " though with the names of files and functions. Choose with --content source, figures or history."));
        }
        return site.inFolder(draft.scratch("site"), content() == Content.SOURCE);
    }

    /** A preview of a commit from long ago is as young as the site that it was put beside. */
    private SiteRecord recordOf(String commit, RunOrder order, boolean isTip) {
        Instant seen =
                owner.map(SiteRecord::seen).filter(order.date()::isBefore).orElse(order.date());
        return new SiteRecord(
                project(),
                commit,
                revision().branch(),
                order,
                seen,
                Flaw.allOf(assessment.snapshot().scope()),
                isTip,
                provenance);
    }

    private Previews previews() {
        return new Previews(draft, folder, job);
    }

    private String project() {
        return requireNonNullElse(assessment.scope().project(), "");
    }

    private RunOrder order() {
        return new RunOrder(job.run(), revision().date());
    }

    private Revision revision() {
        return assessment.revision();
    }
}
