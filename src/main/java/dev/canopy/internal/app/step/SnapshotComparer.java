package dev.canopy.internal.app.step;

import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.ComponentMatcher;
import dev.canopy.internal.analysis.SnapshotFigures;
import dev.canopy.internal.analysis.Snapshots;
import dev.canopy.internal.analysis.change.Baseline;
import dev.canopy.internal.analysis.change.Caveats;
import dev.canopy.internal.analysis.change.Move;
import dev.canopy.internal.analysis.change.MoveAnalyser;
import dev.canopy.internal.git.FileDiff;
import dev.canopy.internal.git.Git;
import dev.canopy.internal.git.Revision;
import dev.canopy.internal.git.WorkingTree;
import dev.canopy.internal.history.LineDetail;
import dev.canopy.internal.history.RunScope;
import dev.canopy.internal.history.Snapshot;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.load.Filters;
import dev.canopy.internal.load.UnreportedSources;
import dev.canopy.internal.model.WarningCode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Makes a snapshot into the baseline of a run. Where the two measured different things, it narrows the snapshot to what both did, or says so.
 *
 * @param judged whether a gate rests on the comparison, which makes a doubt a warning
 */
public record SnapshotComparer(
        Measurement now, Snapshot run, ComponentMatcher components, Git git, Listener listener, boolean judged) {

    /** These settings change the figures within a file, which a snapshot cannot undo. */
    private static final Pattern WITHIN_FILES =
            Pattern.compile("(ignore-|only|exclude-exception|(in|ex)clude-class).*");

    /** The filters are this run's. */
    public Baseline compare(Snapshot snapshot, Optional<LineDetail> lines, Filters filters) {
        boolean like = snapshot.scope().isLike(run.scope());
        boolean narrower = !like && !isNarrowerThan(snapshot.scope());
        List<String> lost = lostSince(snapshot, filters);
        Snapshot comparable = like
                ? without(snapshot, Set.copyOf(lost))
                : Snapshots.narrowed(
                        snapshot, path -> now.project().file(path).isPresent() || isGone(path), this::componentsOf);

        String name = nameOf(snapshot);
        List<String> doubts = new ArrayList<>();
        whyUnlike(snapshot, narrower)
                .ifPresent(why -> doubts.add(
                        doubt(name, why, "Measure the base in the same way, or choose another with --baseline.")));
        doubts.addAll(doubtsOfLost(name, lost));
        return new Baseline(
                name,
                new SnapshotFigures(comparable),
                Map.of(),
                narrower || (!like && snapshot.files().isEmpty()),
                lines.map(detail -> moveSince(comparable, detail)).orElse(null),
                new Caveats(
                        doubts,
                        lost,
                        like && !lost.isEmpty() ? new SnapshotFigures(snapshot) : null,
                        like ? overlookedBy(snapshot) : Set.of()));
    }

    /** For a baseline that is no snapshot, and has been cleared of the lost files. */
    Caveats caveatsOf(String name, List<String> lost, Snapshot withLost) {
        return new Caveats(
                doubtsOfLost(name, lost), lost, lost.isEmpty() ? null : new SnapshotFigures(withLost), Set.of());
    }

    /** A run with a filter of its own need not be given the reports of what it leaves out. */
    private List<String> lostSince(Snapshot snapshot, Filters filters) {
        List<String> lost = now.lost(snapshot.files().keySet());
        return snapshot.scope().filters().equals(run.scope().filters())
                ? lost
                : lost.stream()
                        .filter(UnreportedSources.among(now.files(), now.reported(), filters))
                        .toList();
    }

    /** Labels are not known by file. They stay whole, since without them any fall of a label would skip its gate. */
    private Snapshot without(Snapshot snapshot, Set<String> lost) {
        return lost.isEmpty()
                ? snapshot
                : Snapshots.narrowed(snapshot, path -> !lost.contains(path), this::componentsOf)
                        .withLabels(snapshot.labels());
    }

    /** A comment in the file may assign it, whatever its path. */
    List<String> componentsOf(String path) {
        return now.project().file(path).map(AnalysedFile::components).orElseGet(() -> components.of(path));
    }

    /** A file that was edited since may have had nothing to cover then, so its code counts as new. */
    private Set<String> overlookedBy(Snapshot snapshot) {
        Set<String> paths = new HashSet<>(new Omissions(git).overlooked(snapshot, run));
        if (!paths.isEmpty()) {
            WorkingTree tree = new WorkingTree(git);
            tree.committedSince(snapshot.revision().commit()).orElse(List.of()).forEach(paths::remove);
            tree.uncommitted().forEach(paths::remove);
        }
        return paths;
    }

    private static String nameOf(Snapshot snapshot) {
        Revision revision = snapshot.revision();
        String when = revision.commit().isEmpty() ? revision.date().toString() : revision.shortCommit();
        return snapshot.branch().isEmpty() ? when : snapshot.branch() + " at " + when;
    }

    private boolean isGone(String path) {
        return now.files().find(path).isEmpty()
                && now.project().leftOut().stream()
                        .noneMatch(entry -> entry.path().equals(path));
    }

    /** Whether this run only leaves out more than the earlier one did. */
    private boolean isNarrowerThan(RunScope earlier) {
        boolean addsFiles = run.scope().filters().contains("all")
                && !earlier.filters().contains("all")
                && earlier.project() != null;
        return !addsFiles
                && run.scope().filters().containsAll(earlier.filters())
                && run.scope().missing().containsAll(earlier.missing());
    }

    private Optional<String> whyUnlike(Snapshot snapshot, boolean narrower) {
        RunScope earlier = snapshot.scope();
        if (earlier.failedTests() > 0) {
            return Optional.of(
                    "had " + Text.plural(earlier.failedTests(), "failed test") + ", so its figures may be too low");
        }
        if (!run.scope().uncommitted().containsAll(earlier.uncommitted())) {
            return Optional.of("was measured with uncommitted changes, such as to "
                    + earlier.uncommitted().getFirst());
        }
        if (earlier.isLike(run.scope())) {
            return whyOtherReports(snapshot);
        }
        boolean withinFiles = earlier.project() != null
                && run.scope().filters().stream()
                        .anyMatch(filter -> !earlier.filters().contains(filter)
                                && WITHIN_FILES.matcher(filter).matches());
        if (!narrower
                && !withinFiles
                && run.scope().missing().isEmpty()
                && !snapshot.files().isEmpty()) {
            listener.note("The baseline is compared only on the files that this run counts.");
            return Optional.empty();
        }
        return Optional.of("was measured " + earlier.describe() + ", and this run "
                + run.scope().describe()
                + (snapshot.files().isEmpty()
                        ? ", and it has only totals"
                        : ", so gates compare the files that both have"));
    }

    /** Whether either run was given only some of the reports. */
    private Optional<String> whyOtherReports(Snapshot snapshot) {
        return Omissions.labelOnlyIn(snapshot, run)
                .map(label -> "has what no report covers now: " + label)
                .or(() -> new Omissions(git).ofEarlier(snapshot, run).map(what -> "lacks what this run has: " + what));
    }

    private List<String> doubtsOfLost(String name, List<String> lost) {
        String consequence = ", so movements are shown without " + (lost.size() == 1 ? "it" : "them");
        return Omissions.inWords(lost).stream()
                .map(files -> doubt(
                        name,
                        "has what no report covers now: " + files + consequence,
                        "Give this run all of its reports, or pass --all if no test loads such a file any more."))
                .toList();
    }

    /** Says a doubt, and returns it. */
    private String doubt(String name, String why, String remedy) {
        String problem = "the baseline, " + name + ", " + why;
        if (judged) {
            listener.warn(WarningCode.BASELINE_UNLIKE.warning(problem + "\n" + remedy));
        } else {
            listener.note("Movements may mislead: " + problem + ".");
        }
        return problem;
    }

    /** Git has the text of the snapshot's commit, but not what was uncommitted then. */
    private Move moveSince(Snapshot snapshot, LineDetail detail) {
        Map<String, LineDetail.FileLines> compared = new HashMap<>(detail.files());
        compared.keySet().retainAll(snapshot.files().keySet());
        Supplier<List<FileDiff>> diffs =
                () -> git
                        .commitId(snapshot.revision().commit())
                        .filter(id -> snapshot.revision().isHash())
                        .stream()
                        .flatMap(commit -> new WorkingTree(git).changesSince(commit).stream())
                        .filter(diff -> !snapshot.scope().uncommitted().contains(diff.oldPath()))
                        .toList();
        return MoveAnalyser.of(now.project(), new LineDetail(compared), diffs);
    }
}
