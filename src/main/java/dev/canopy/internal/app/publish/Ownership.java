package dev.canopy.internal.app.publish;

import dev.canopy.internal.git.Git;
import dev.canopy.internal.git.Ref;
import dev.canopy.internal.git.Revision;
import dev.canopy.internal.history.Archive;
import java.util.Optional;

/** Decides whether a push's run is the one that the site shows: the newest commit of the default branch. */
record Ownership(Git git, Origin origin, Optional<SiteRecord> owner, boolean siteExists) {
    Share shareOf(Revision run, Ref.Kind kind, boolean whole) {
        if (kind == Ref.Kind.TAG) {
            return Share.snapshot("it is a tag's run");
        }
        String trunk =
                origin.defaultBranch().or(() -> owner.map(SiteRecord::branch)).orElse(run.branch());
        Optional<String> commit = git.commitId(run.commit()).filter(known -> run.isHash());
        Optional<Boolean> isTip = commit.flatMap(known -> origin.tipOf(trunk).map(known::equals));
        if (!run.branch().equals(trunk) && !(run.branch().isEmpty() && isTip.orElse(false))) {
            return Share.snapshot("the site is that of the branch " + trunk);
        }
        if (owner.isPresent()) {
            return against(owner.get(), run, whole, isTip);
        }
        return !siteExists || isTip.orElse(true) ? Share.SITE : Share.snapshot(trunk + " has a newer commit");
    }

    /** Where ancestry cannot tell, as after a forced push or in a shallow clone, the branch's tip does, and last the date. */
    private Share against(SiteRecord shown, Revision run, boolean whole, Optional<Boolean> isTip) {
        if (Archive.isSameCommit(shown.commit(), run.commit()) && !run.commit().isEmpty()) {
            return whole || !shown.whole()
                    ? Share.SITE
                    : Share.snapshot("the site shows a whole, clean run of this commit, and this one is not");
        }
        boolean newer = git.leadsTo(shown.commit(), run.commit())
                || (!git.leadsTo(run.commit(), shown.commit())
                        && isTip.orElseGet(
                                () -> !run.date().isBefore(shown.order().date())));
        return newer ? Share.SITE : Share.snapshot("the site shows a newer commit");
    }
}
