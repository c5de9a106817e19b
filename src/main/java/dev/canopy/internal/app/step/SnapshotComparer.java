package dev.canopy.internal.app.step;

import dev.canopy.internal.analysis.ComponentMatcher;
import dev.canopy.internal.analysis.SnapshotFigures;
import dev.canopy.internal.analysis.Snapshots;
import dev.canopy.internal.analysis.change.Baseline;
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
import dev.canopy.internal.model.WarningCode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    public Baseline compare(Snapshot snapshot, Optional<LineDetail> lines) {
        boolean like = snapshot.scope().isLike(run.scope());
        Snapshot comparable = like
                ? snapshot
                : Snapshots.narrowed(
                        snapshot, path -> now.project().file(path).isPresent() || isGone(path), components::of);
        String name = nameOf(snapshot);
        boolean narrower = !like && !isNarrowerThan(snapshot.scope());
        whyUnlike(snapshot, narrower).ifPresent(why -> doubt("the baseline, " + name + ", " + why));
        Move move = lines.map(detail -> moveSince(comparable, detail)).orElse(null);
        return new Baseline(
                name,
                new SnapshotFigures(comparable),
                Map.of(),
                narrower || (!like && snapshot.files().isEmpty()),
                move);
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
            return whyOtherFiles(snapshot);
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
    private Optional<String> whyOtherFiles(Snapshot snapshot) {
        Omissions omissions = new Omissions(git);
        return omissions
                .ofToday(snapshot, run, now)
                .map(what -> "has what no report covers now: " + what)
                .or(() -> omissions.ofEarlier(snapshot, run).map(what -> "lacks what this run has: " + what));
    }

    private void doubt(String problem) {
        if (judged) {
            listener.warn(WarningCode.BASELINE_UNLIKE.warning(
                    problem + "\nMeasure the base in the same way, or choose another with --baseline."));
        } else {
            listener.note("Movements may mislead: " + problem + ".");
        }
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
