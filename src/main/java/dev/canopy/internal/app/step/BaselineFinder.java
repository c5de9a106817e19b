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
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Chooses the archived snapshot that a run is compared with: the nearest ancestor's that is like it, else the nearest of any scope. */
public record BaselineFinder(Archive archive, Snapshot run, Git git, boolean inCi, Listener listener) {
    /** How far back a snapshot is looked for that lacks none of this run's reports. */
    private static final int SEARCHED_FOR_A_FULL_ONE = 10;

    /** The snapshot of the change's base, or of its nearest ancestor that has one. */
    public Optional<StoredSnapshot> atBase(String mergeBase) {
        Optional<StoredSnapshot> found =
                best(lineage(Ancestry.of(git, mergeBase)).ancestors());
        // Where the base is this very commit, its parent's snapshot is what was meant.
        boolean ownCommit = (inCi || run.scope().isClean())
                && Archive.isSameCommit(mergeBase, run.revision().commit());
        found.filter(entry ->
                        !ownCommit && !Archive.isSameCommit(entry.revision().commit(), mergeBase))
                .ifPresent(entry -> listener.warn(WarningCode.BASELINE_OLDER.warning(
                        "the history has no snapshot of the base " + mergeBase.substring(0, 7)
                                + " that is like this run and has no failed tests, so this run is compared with its ancestor "
                                + entry.revision().shortCommit()
                                + "\nRun `canopy report` on every commit of the base branch, or pass --baseline.")));
        return found;
    }

    /** The snapshot that comes before the run in its line of history. */
    public Optional<StoredSnapshot> before(Ancestry ancestry) {
        return best(lineage(ancestry).predecessors().stream()
                .dropWhile(this::isThisRunAgain)
                .toList());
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

    /** In CI it is the build that leaves files uncommitted, so the run is its commit's own, and not work that comes after it. */
    private Lineage lineage(Ancestry ancestry) {
        return new Lineage(archive, inCi ? run.in(run.scope().asClean()) : run, ancestry);
    }

    private Optional<StoredSnapshot> best(List<StoredSnapshot> nearestFirst) {
        Supplier<Stream<StoredSnapshot>> usable =
                () -> nearestFirst.stream().filter(entry -> !holdsThisChange(entry) && isOfThisProject(entry));
        return usable.get()
                .filter(this::isLike)
                .limit(SEARCHED_FOR_A_FULL_ONE)
                .filter(this::lacksNothing)
                .findFirst()
                .or(() -> usable.get().filter(this::isLike).findFirst())
                .or(() -> usable.get().findFirst())
                .or(() -> nearestFirst.stream()
                        .filter(this::isLike)
                        .filter(this::isOfThisProject)
                        .findFirst()
                        .map(this::warnOfRewritten));
    }

    private boolean isOfThisProject(StoredSnapshot entry) {
        return entry.scope().project() != null
                || archive.whole(entry).map(run::mayBeOfSameProject).orElse(true);
    }

    private boolean lacksNothing(StoredSnapshot entry) {
        return archive.whole(entry)
                .flatMap(earlier -> new Omissions(git).ofEarlier(earlier, run))
                .isEmpty();
    }

    /** A commit has touched the file that the build always rewrites. Skipping the gate for that would let any fall pass. */
    private StoredSnapshot warnOfRewritten(StoredSnapshot entry) {
        listener.warn(
                WarningCode.BASELINE_UNLIKE.warning(
                        "the baseline, " + entry.revision().shortCommit()
                                + ", was measured with uncommitted changes to "
                                + entry.scope().uncommitted().getFirst()
                                + ", and so may hold some of what has been committed since\nIf the build rewrites that file, have git ignore it."));
        return entry;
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
