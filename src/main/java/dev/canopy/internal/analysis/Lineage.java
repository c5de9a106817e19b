package dev.canopy.internal.analysis;

import dev.canopy.internal.git.Ancestry;
import dev.canopy.internal.git.Ref;
import dev.canopy.internal.history.Archive;
import dev.canopy.internal.history.Archive.StoredSnapshot;
import dev.canopy.internal.history.Snapshot;
import dev.canopy.internal.io.Parallel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Places a run among the archived snapshots of its project. Ancestry decides, and dates only where git cannot. */
public final class Lineage {
    /** How many runs the trend of a file or folder goes back, this one included. */
    private static final int RECENT = 20;

    private final Archive archive;
    private final Snapshot run;
    private final Ancestry ancestry;
    private final List<StoredSnapshot> others;

    /** The ancestry is that of the run's commit, or of the base that it is compared with. */
    public Lineage(Archive archive, Snapshot run, Ancestry ancestry) {
        this.archive = archive;
        this.run = run;
        this.ancestry = ancestry;
        this.others = archive.entries().stream()
                .filter(entry -> entry.scope().isOfSameProject(run.scope()) && !isOfThisWork(entry))
                .toList();
    }

    /** Uncommitted work comes after its commit, so a clean snapshot of that commit is an earlier one. */
    private boolean isOfThisWork(StoredSnapshot entry) {
        return Archive.isSameRun(entry.revision(), run.revision())
                && (run.scope().isClean() || !entry.scope().isClean());
    }

    /**
     * The snapshots of ancestors, the nearest first. Those of a branch that was merged in come last, since they already hold whatever
     * that branch did to the figures.
     */
    public List<StoredSnapshot> ancestors() {
        record Placed(StoredSnapshot entry, boolean mergedIn, int nearness) {}
        return others.stream()
                .flatMap(entry -> ancestry
                        .find(entry.revision().commit())
                        .map(commit -> new Placed(entry, wasMergedIn(entry), ancestry.nearness(commit)))
                        .stream())
                .sorted(Comparator.comparing(Placed::mergedIn)
                        .thenComparingInt(Placed::nearness)
                        .thenComparing(Placed::entry, bestFirst()))
                .map(Placed::entry)
                .toList();
    }

    /** The ancestors, and then the earlier runs that git cannot place: those of this branch, and before them those of the main branch. */
    public List<StoredSnapshot> predecessors() {
        List<StoredSnapshot> unplaced = others.stream()
                .filter(entry -> ancestry.find(entry.revision().commit()).isEmpty()
                        && !(ancestry.isWhole() && entry.revision().isHash()))
                .filter(entry -> !entry.revision().date().isAfter(run.revision().date()))
                .toList();
        String trunk = trunk(unplaced);
        List<StoredSnapshot> byDate = new ArrayList<>();
        boolean branched = false;
        for (StoredSnapshot entry : unplaced) {
            List<String> branches = entry.head().branches();
            branched |= branches.contains(run.branch());
            if (branches.contains(run.branch()) || (!branched && (branches.contains(trunk) || branches.contains("")))) {
                byDate.add(entry);
            }
        }
        return Stream.concat(ancestors().stream(), byDate.reversed().stream()).toList();
    }

    public Trend trend() {
        List<StoredSnapshot> shown = oneForEachCommit();
        Snapshot current = archive.placeOf(run)
                .map(entry -> run.alsoUnder(entry.head().refs()))
                .orElse(run);
        List<Snapshot> all =
                new ArrayList<>(shown.stream().map(StoredSnapshot::head).toList());
        all.add(current.withoutFiles());
        Comparator<Snapshot> order = ChartOrder.of(all, ancestry);
        // The sort is stable, so this run stays after any other that it ties with.
        all.sort(order);

        Set<Path> leadingHere =
                predecessors().stream().map(StoredSnapshot::file).collect(Collectors.toSet());
        List<StoredSnapshot> line = shown.stream()
                .filter(entry -> leadingHere.contains(entry.file()) && !wasMergedIn(entry))
                .sorted(Comparator.comparing(StoredSnapshot::head, order))
                .toList();
        List<SnapshotFigures> recent = new ArrayList<>();
        Parallel.map(
                        line.subList(Math.max(0, line.size() - RECENT + 1), line.size()),
                        entry -> archive.whole(entry).map(SnapshotFigures::new))
                .forEach(figures -> figures.ifPresent(recent::add));
        recent.add(new SnapshotFigures(current));
        return new Trend(List.copyOf(all), List.copyOf(recent));
    }

    private List<StoredSnapshot> oneForEachCommit() {
        Map<String, StoredSnapshot> best = new LinkedHashMap<>();
        for (StoredSnapshot entry : others) {
            String commit = entry.revision().commit();
            best.merge(
                    commit.isEmpty() ? entry.revision().date().toString() : commit,
                    entry,
                    BinaryOperator.minBy(bestFirst()));
        }
        return List.copyOf(best.values());
    }

    /** Of one commit's snapshots, the one that is best compared with this run. */
    private Comparator<StoredSnapshot> bestFirst() {
        return Comparator.comparing((StoredSnapshot entry) -> !entry.scope().isLike(run.scope()))
                .thenComparing(entry -> !entry.scope().isClean())
                .thenComparing(entry -> entry.scope().failedTests() > 0)
                .thenComparing(entry -> !entry.scope().isWhole())
                .thenComparing(StoredSnapshot::file);
    }

    private boolean wasMergedIn(StoredSnapshot entry) {
        return ancestry.find(entry.revision().commit())
                        .filter(commit -> !ancestry.isOnFirstParentLine(commit))
                        .isPresent()
                && !isOnOwnBranchOrTrunk(entry);
    }

    private boolean isOnOwnBranchOrTrunk(StoredSnapshot entry) {
        return entry.head().branches().stream()
                .anyMatch(branch -> Ref.TRUNKS.contains(branch) || (!branch.isEmpty() && branch.equals(run.branch())));
    }

    private static String trunk(List<StoredSnapshot> entries) {
        Set<String> branches = entries.stream()
                .flatMap(entry -> entry.head().branches().stream())
                .collect(Collectors.toSet());
        return Ref.TRUNKS.stream()
                .filter(branches::contains)
                .findFirst()
                .orElse(entries.isEmpty() ? "" : entries.getFirst().head().branch());
    }
}
