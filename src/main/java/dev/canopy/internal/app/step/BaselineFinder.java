package dev.canopy.internal.app.step;

import dev.canopy.internal.analysis.SnapshotFigures;
import dev.canopy.internal.analysis.Snapshots;
import dev.canopy.internal.analysis.change.Baseline;
import dev.canopy.internal.git.Git;
import dev.canopy.internal.git.Revision;
import dev.canopy.internal.git.WorkingTree;
import dev.canopy.internal.history.Archive;
import dev.canopy.internal.history.Snapshot;
import dev.canopy.internal.model.WarningCode;
import java.util.Map;
import java.util.Optional;

/** Chooses the archived snapshot that a run is compared with. */
public record BaselineFinder(Archive archive, Git git, Listener listener) {
    /** The snapshot of the change's base, or of its nearest ancestor that has one. */
    public Optional<Baseline> atBase(String mergeBase) {
        for (String commit : new WorkingTree(git).ancestry(mergeBase)) {
            for (Archive.StoredSnapshot stored : archive.entries()) {
                if (Archive.isSameCommit(stored.revision().commit(), commit)) {
                    warnUnlessBase(commit, mergeBase, stored.revision());
                    return archive.whole(stored).map(BaselineFinder::baselineOf);
                }
            }
        }
        return Optional.empty();
    }

    /** The snapshot that comes before a revision in its line of history. */
    public Optional<Baseline> before(Revision revision) {
        return Snapshots.lineage(archive, revision).stream()
                .reduce((earlier, later) -> later)
                .flatMap(archive::whole)
                .map(BaselineFinder::baselineOf);
    }

    static Baseline baselineOf(Snapshot snapshot) {
        Revision revision = snapshot.revision();
        String when = revision.commit().isEmpty() ? revision.date().toString() : revision.shortCommit();
        String name = revision.branch().isEmpty() ? when : revision.branch() + " at " + when;
        return new Baseline(name, new SnapshotFigures(snapshot), Map.of());
    }

    private void warnUnlessBase(String commit, String mergeBase, Revision found) {
        if (!commit.equals(mergeBase)) {
            listener.warn(WarningCode.BASELINE_OLDER.warning("the history has no snapshot of the base "
                    + mergeBase.substring(0, 7) + ", so this run is compared with its ancestor " + found.shortCommit()
                    + "\nRun `canopy report` on every commit of the base branch, or pass --baseline."));
        }
    }
}
