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
import dev.canopy.internal.git.Ref;
import dev.canopy.internal.git.Revision;
import dev.canopy.internal.git.RunOrder;
import dev.canopy.internal.history.RunScope;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.model.WarningCode;
import dev.canopy.internal.site.SiteOptions;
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
        refuseAnotherProjectsFolder();
        Share share = job.pullRequest().isPresent()
                ? previews().shareOf(order(), content())
                : ownership().shareOf(revision(), kind(), isWhole());
        switch (share.kind()) {
            case SITE -> putSite();
            case SNAPSHOT -> putSnapshot();
            case PREVIEW -> putPreview(job.requestNumber().orElseThrow());
            case NOTHING -> assessment.review(Trend.NONE);
        }
        return share;
    }

    /** Whether the branch has pages to link to. */
    boolean keepsPages() {
        return content() != Content.HISTORY;
    }

    private void putSite() {
        SiteOptions site = siteOptions();
        WriteSite.at(assessment, site);
        putSnapshot();
        draft.describe("Publish the coverage of " + revision().shortCommit());
        draft.putSite(
                folder,
                site.out(),
                name -> keepsPages() || name.startsWith("badges/"),
                Optional.of(
                        recordOf(revision().commit(), new RunOrder(0, revision().date()))));
        BranchTop top = new BranchTop(draft, listener);
        top.markForPages(folder);
        if (!keepsPages()) {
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
            assessment.archiveSnapshot();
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
                        recordOf(head, order()),
                        assessment.diagnostics());
        new BranchTop(draft, listener).markForPages(folder);
        draft.describe("Preview pull request " + request + " at " + revision().shortCommit());
    }

    private void refuseAnotherProjectsFolder() {
        String project = project();
        if (owner.isPresent()
                && !owner.get().project().equals(project)
                && !assessment.options().site().force()) {
            throw new Refusal(
                    ErrorCode.WOULD_OVERWRITE,
                    (folder.isEmpty() ? "the top" : folder) + " of " + options.branch() + " holds the site of "
                            + nameOf(owner.get().project()) + ", and this run is of " + nameOf(project),
                    "Publish each project --into a folder of its own, or pass --force if it is the same one.");
        }
    }

    private static String nameOf(String project) {
        return project.isEmpty() ? "the whole repository" : "the project " + project;
    }

    private SiteOptions siteOptions() {
        SiteOptions site = assessment.options().site();
        if (options.content().isEmpty() && site.withSource() && isPrivate()) {
            listener.warn(
                    WarningCode.SOURCE_WITHHELD.warning(
                            "the repository is private and its Pages may be public, so the site is published without source,"
                                    + " though with the names of files and functions. Choose with --content source, figures or history."));
        }
        return site.inFolder(draft.scratch("site"), site.withSource() && content() == Content.SOURCE);
    }

    private Content content() {
        return options.content().orElse(isPrivate() ? Content.FIGURES : Content.SOURCE);
    }

    /** A laptop cannot tell, so it goes by what a CI last said. */
    private boolean isPrivate() {
        return job.isPrivate().or(() -> owner.map(SiteRecord::isPrivate)).orElse(false);
    }

    /** A preview of a commit from long ago is as young as the site that it was put beside. */
    private SiteRecord recordOf(String commit, RunOrder order) {
        Instant seen =
                owner.map(SiteRecord::seen).filter(order.date()::isBefore).orElse(order.date());
        return new SiteRecord(project(), commit, revision().branch(), order, seen, isWhole(), isPrivate());
    }

    private Ownership ownership() {
        return new Ownership(
                assessment.git(), origin, owner, draft.ownedIn(folder).contains("summary.json"));
    }

    private Previews previews() {
        return new Previews(draft, folder, job);
    }

    private Ref.Kind kind() {
        return assessment.options().revision().refKind(assessment.environment());
    }

    private boolean isWhole() {
        RunScope scope = assessment.snapshot().scope();
        return scope.isWhole() && scope.isClean() && scope.failedTests() == 0;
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
