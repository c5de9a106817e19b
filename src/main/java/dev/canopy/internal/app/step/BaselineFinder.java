package dev.canopy.internal.app.step;

import dev.canopy.internal.analysis.Lineage;
import dev.canopy.internal.git.Ancestry;
import dev.canopy.internal.git.Git;
import dev.canopy.internal.git.Ref;
import dev.canopy.internal.git.WorkingTree;
import dev.canopy.internal.history.Archive;
import dev.canopy.internal.history.Archive.StoredSnapshot;
import dev.canopy.internal.history.Snapshot;
import dev.canopy.internal.model.WarningCode;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Chooses the archived snapshot that a run is compared with: the nearest ancestor's that is like it, else the nearest of any scope. */
public record BaselineFinder(Archive archive, Snapshot run, Git git, Listener listener) {
    /** The snapshot of the change's base, or of its nearest ancestor that has one. */
    public Optional<StoredSnapshot> atBase(String mergeBase) {
        Optional<StoredSnapshot> found = best(new Lineage(archive, run, Ancestry.of(git, mergeBase)).ancestors());
        // Where the base is this very commit, its parent's snapshot is what was meant.
        boolean ownCommit = run.scope().isClean()
                && Archive.isSameCommit(mergeBase, run.revision().commit());
        found.filter(entry ->
                        !ownCommit && !Archive.isSameCommit(entry.revision().commit(), mergeBase))
                .ifPresent(entry ->
                        listener.warn(WarningCode.BASELINE_OLDER.warning("the history has no like snapshot of the base "
                                + mergeBase.substring(0, 7) + ", so this run is compared with its ancestor "
                                + entry.revision().shortCommit()
                                + "\nRun `canopy report` on every commit of the base branch, or pass --baseline.")));
        return found;
    }

    /** The snapshot that comes before the run in its line of history. */
    public Optional<StoredSnapshot> before(Ancestry ancestry) {
        return best(new Lineage(archive, run, ancestry)
                .predecessors().stream().dropWhile(this::isThisRunAgain).toList());
    }

    /** The run that a commit, a tag or a branch names, or that has this text as its {@code --tag}. */
    public Optional<StoredSnapshot> named(String name) {
        String commit =
                git.commitId(name).or(() -> git.commitId("origin/" + name)).orElse(name);
        List<StoredSnapshot> own = archive.entries().stream()
                .filter(entry -> entry.scope().isOfSameProject(run.scope()))
                .toList();
        Comparator<StoredSnapshot> better = Comparator.comparing(
                        (StoredSnapshot entry) -> entry.scope().isClean())
                .thenComparing(this::isLike)
                .thenComparing(StoredSnapshot::revision, Archive.CHRONOLOGICAL);
        return own.stream()
                .filter(entry -> Archive.isSameCommit(entry.revision().commit(), commit))
                .max(better)
                .or(() -> own.stream()
                        .filter(entry -> entry.revision().tag().equals(name)
                                || entry.head().refs().contains(new Ref(Ref.Kind.TAG, name)))
                        .max(better));
    }

    /** Without commits, only the figures tell a second run of a command from the next build. */
    private boolean isThisRunAgain(StoredSnapshot entry) {
        return run.revision().commit().isEmpty()
                && entry.revision().commit().isEmpty()
                && entry.head().totals().equals(run.totals())
                && entry.head().sourceLines() == run.sourceLines()
                && entry.scope().isLike(run.scope());
    }

    private Optional<StoredSnapshot> best(List<StoredSnapshot> nearestFirst) {
        return nearestFirst.stream()
                .filter(entry -> isLike(entry) && !holdsThisChange(entry))
                .findFirst()
                .or(() -> nearestFirst.stream()
                        .filter(entry -> !holdsThisChange(entry))
                        .findFirst());
    }

    /** Failed tests leave code unrun, which would lower the bar. A build that always rewrites a source leaves the same files uncommitted each time. */
    private boolean isLike(StoredSnapshot entry) {
        return entry.scope().isLike(run.scope())
                && entry.scope().failedTests() == 0
                && run.scope().uncommitted().containsAll(entry.scope().uncommitted());
    }

    /** Work that was uncommitted then and has been committed since is the very change that is to be judged. */
    private boolean holdsThisChange(StoredSnapshot entry) {
        List<String> uncommitted = entry.scope().uncommitted();
        return !uncommitted.isEmpty()
                && new WorkingTree(git)
                        .committedSince(entry.revision().commit())
                        .map(committed -> !Collections.disjoint(committed, uncommitted))
                        .orElse(!run.scope().uncommitted().containsAll(uncommitted));
    }
}
