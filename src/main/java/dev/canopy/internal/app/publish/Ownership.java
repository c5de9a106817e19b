package dev.canopy.internal.app.publish;

import dev.canopy.internal.app.Assessment;
import dev.canopy.internal.git.Git;
import dev.canopy.internal.git.Ref;
import dev.canopy.internal.git.Revision;
import dev.canopy.internal.history.Archive;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Decides whether a push's run is the one that the site shows: the newest commit of the default branch. */
final class Ownership {
    private final Assessment assessment;
    private final Origin origin;
    private final Revision run;
    private final Optional<SiteRecord> owner;
    private final String trunk;

    /** Empty if git does not know the commit, or the remote does not have the branch. */
    private final Optional<Boolean> isTip;

    Ownership(Assessment assessment, Origin origin, Optional<SiteRecord> owner) {
        this.assessment = assessment;
        this.origin = origin;
        this.run = assessment.revision();
        this.owner = owner;
        this.trunk =
                origin.defaultBranch().or(() -> owner.map(SiteRecord::branch)).orElse(run.branch());
        this.isTip = assessment
                .git()
                .commitId(run.commit())
                .filter(known -> run.isHash())
                .flatMap(known -> origin.tipOf(trunk).map(known::equals));
    }

    boolean isTip() {
        return isTip.orElse(false);
    }

    /** Takes whether the folder holds a site, which may have come there without a record. */
    Share share(boolean siteExists) {
        if (wouldReplaceTheCis()) {
            return Share.nothing("a CI keeps this site, and this commit has a snapshot; --force replaces it");
        }
        if (assessment.options().revision().refKind(assessment.environment()) == Ref.Kind.TAG) {
            return Share.snapshot("it is a tag's run");
        }
        if (!run.branch().equals(trunk) && !(run.branch().isEmpty() && isTip())) {
            return Share.snapshot("the site is that of the branch " + trunk);
        }
        if (!isCi() && isUnpushed()) {
            // Once the commit is pushed, its snapshot could become the baseline of the CI's gates.
            String why = "the commit is not on " + trunk + " of origin";
            return isKeptByACi() ? Share.nothing(why) : Share.snapshot(why);
        }
        if (owner.isPresent()) {
            return against(owner.get());
        }
        return !siteExists || isTip.orElse(true) ? Share.SITE : Share.snapshot(trunk + " has a newer commit");
    }

    /** The pages show the source that is checked out, whatever commit the run is said to be of. */
    private boolean isUnpushed() {
        return Stream.of("HEAD", run.isHash() ? run.commit() : "HEAD")
                .flatMap(name -> assessment.git().commitId(name).stream())
                .distinct()
                .anyMatch(commit -> origin.lacks(trunk, commit));
    }

    /** A laptop often runs only some tests, which no report shows. Its figures would be the baseline of every later gate. */
    private boolean wouldReplaceTheCis() {
        return mustYieldToTheCi()
                && assessment.archive().placeOf(assessment.snapshot()).isPresent();
    }

    private boolean mustYieldToTheCi() {
        return !isCi() && isKeptByACi() && !assessment.options().site().force();
    }

    private boolean isKeptByACi() {
        return owner.filter(shown -> shown.provenance().byCi()).isPresent();
    }

    private boolean isCi() {
        return assessment.environment().isCi();
    }

    /** A build may rewrite its sources in every run, so only outside a CI do uncommitted files keep a newer commit away. */
    private Share against(SiteRecord shown) {
        List<Flaw> flaws = Flaw.allOf(assessment.snapshot().scope());
        if (Archive.isSameCommit(shown.commit(), run.commit()) && !run.commit().isEmpty()) {
            return ofRerun(shown, flaws);
        }
        boolean showsSuchWork = shown.flaws().contains(Flaw.UNCOMMITTED) && !isKeptByACi();
        if (!isCi() && flaws.contains(Flaw.UNCOMMITTED) && !showsSuchWork) {
            return Share.snapshot("it measured uncommitted work");
        }
        return follows(shown) ? Share.SITE : Share.snapshot("the site shows a newer commit");
    }

    private Share ofRerun(SiteRecord shown, List<Flaw> flaws) {
        if (!shown.flaws().containsAll(flaws)) {
            return Share.snapshot(
                    shown.flaws().isEmpty()
                            ? "the site shows a whole, clean run of this commit, and this one is not"
                            : "the site shows a run of this commit that is more nearly whole and clean");
        }
        return mustYieldToTheCi()
                ? Share.snapshot("a CI keeps this site, which shows this commit; --force replaces it")
                : Share.SITE;
    }

    /** Where ancestry cannot tell, as after a forced push or in a shallow clone, the branch's tip does, and last the date. */
    private boolean follows(SiteRecord shown) {
        Git git = assessment.git();
        if (git.leadsTo(run.commit(), shown.commit())) {
            // If a descendant was the tip and this commit is now, the branch was wound back.
            return shown.wasTip() && isTip();
        }
        return git.leadsTo(shown.commit(), run.commit())
                || isTip.orElseGet(() -> !run.date().isBefore(shown.order().date()));
    }
}
