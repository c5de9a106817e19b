package dev.canopy.internal.analysis;

import dev.canopy.internal.git.Revision;
import dev.canopy.internal.history.Archive;
import dev.canopy.internal.history.Snapshot;
import dev.canopy.internal.io.Parallel;
import dev.canopy.internal.model.Counters;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes the snapshot of a run, and places it among the stored ones. */
public final class Snapshots {
    private static final int RISKS_KEPT = 10;

    /** Enough for a sparkline, and few enough that a long archive costs no more than a short one. */
    private static final int RECENT = 20;

    private Snapshots() {}

    public static Snapshot of(Project project, Revision revision) {
        Map<String, Counters> files = new HashMap<>();
        List<Snapshot.FunctionRisk> risks = new ArrayList<>();
        for (AnalysedFile file : project.files()) {
            files.put(file.path(), file.counters());
            for (AnalysedFunction function : file.functions()) {
                if (function.hasCrap()
                        && function.coverage() < 1
                        && !file.facts().generated()) {
                    risks.add(new Snapshot.FunctionRisk(
                            file.path(),
                            function.name(),
                            function.line(),
                            function.complexity(),
                            function.coverage(),
                            function.crap()));
                }
            }
        }
        risks.sort(Comparator.comparingDouble(risk -> -risk.crap()));
        return new Snapshot(
                revision,
                project.totals(),
                files.size(),
                project.sourceLines(),
                project.components(),
                project.labels(),
                List.copyOf(risks.subList(0, Math.min(RISKS_KEPT, risks.size()))),
                files);
    }

    public static Trend trend(Archive archive, Snapshot current) {
        List<Snapshot> all = new ArrayList<>(others(archive, current.revision()).stream()
                .map(Archive.StoredSnapshot::head)
                .toList());
        // The sort is stable, so this run stays after any other with the same date.
        all.add(current.withoutFiles());
        all.sort(Comparator.comparing(snapshot -> snapshot.revision().date()));
        List<Archive.StoredSnapshot> lineage = lineage(archive, current.revision());
        List<Archive.StoredSnapshot> latest = lineage.subList(Math.max(0, lineage.size() - RECENT + 1), lineage.size());
        List<SnapshotFigures> recent = new ArrayList<>();
        Parallel.map(latest, entry -> archive.whole(entry).map(SnapshotFigures::new))
                .forEach(figures -> figures.ifPresent(recent::add));
        recent.add(new SnapshotFigures(current));
        return new Trend(List.copyOf(all), List.copyOf(recent));
    }

    /** The snapshots that lead up to a run, oldest first: its branch's, and before those the main branch's. */
    public static List<Archive.StoredSnapshot> lineage(Archive archive, Revision run) {
        List<Archive.StoredSnapshot> earlier = others(archive, run).stream()
                .filter(entry -> !entry.revision().date().isAfter(run.date()))
                .toList();
        String trunk = trunk(earlier);
        List<Archive.StoredSnapshot> lineage = new ArrayList<>();
        boolean branched = false;
        for (Archive.StoredSnapshot entry : earlier) {
            String branch = entry.revision().branch();
            branched |= branch.equals(run.branch());
            if (branch.equals(run.branch()) || (!branched && (branch.equals(trunk) || branch.isEmpty()))) {
                lineage.add(entry);
            }
        }
        return lineage;
    }

    private static List<Archive.StoredSnapshot> others(Archive archive, Revision run) {
        return archive.entries().stream()
                .filter(entry -> !Archive.isSameRun(entry.revision(), run))
                .toList();
    }

    private static String trunk(List<Archive.StoredSnapshot> entries) {
        Set<String> branches =
                entries.stream().map(entry -> entry.revision().branch()).collect(Collectors.toSet());
        return Stream.of("main", "master", "trunk", "develop")
                .filter(branches::contains)
                .findFirst()
                .orElse(entries.isEmpty() ? "" : entries.get(0).revision().branch());
    }
}
