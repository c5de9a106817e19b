package dev.canopy.internal.app;

import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.ComponentMatcher;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.analysis.SnapshotFigures;
import dev.canopy.internal.analysis.Snapshots;
import dev.canopy.internal.analysis.change.Baseline;
import dev.canopy.internal.config.HistoryKeys;
import dev.canopy.internal.config.InputKeys;
import dev.canopy.internal.git.FileDiff;
import dev.canopy.internal.git.Revision;
import dev.canopy.internal.git.WorkingTree;
import dev.canopy.internal.history.Archive;
import dev.canopy.internal.history.Snapshot;
import dev.canopy.internal.history.SnapshotReader;
import dev.canopy.internal.io.FileFaults;
import dev.canopy.internal.io.Progress;
import dev.canopy.internal.load.LoadOptions;
import dev.canopy.internal.load.LoadedFile;
import dev.canopy.internal.load.ReportLoader;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.WarningCode;
import dev.canopy.internal.project.FileWalk;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds what a run is compared with. */
final class Baselines {
    private final Run run;
    private final Optional<Diff> diff;

    Baselines(Run run, Optional<Diff> diff) {
        this.run = run;
        this.diff = diff;
    }

    /** The file that the user names; else the snapshot of the change's base; else the previous snapshot. */
    Optional<Baseline> find() {
        Optional<Path> file = run.settings().find(HistoryKeys.BASELINE);
        if (file.isPresent() && !Files.exists(file.get())) {
            throw run.settings()
                    .given(HistoryKeys.BASELINE)
                    .orElseThrow()
                    .fault(
                            run.settings().shown(file.get())
                                    + " does not exist. Write it on the base branch with `canopy export --out`, or name a snapshot.");
        }
        if (file.isPresent()) {
            return Optional.of(SnapshotReader.isSnapshot(file.get()) ? ofSnapshot(file.get()) : ofExport(file.get()));
        }
        if (run.archive().entries().isEmpty()) {
            return Optional.empty();
        }
        Optional<Archive.StoredSnapshot> entry = diff.map(Diff::mergeBase)
                .filter(commit -> !commit.isEmpty())
                .map(this::nearest)
                .orElseGet(() -> Snapshots.lineage(run.archive(), run.revision()).stream()
                        .reduce((earlier, later) -> later));
        return entry.flatMap(run.archive()::whole)
                .map(snapshot -> new Baseline(nameOf(snapshot.revision()), new SnapshotFigures(snapshot), Map.of()));
    }

    private Optional<Archive.StoredSnapshot> nearest(String mergeBase) {
        for (String commit : new WorkingTree(run.git()).ancestry(mergeBase)) {
            for (Archive.StoredSnapshot entry : run.archive().entries()) {
                if (Archive.isSameCommit(entry.revision().commit(), commit)) {
                    if (!commit.equals(mergeBase)) {
                        run.warn(WarningCode.BASELINE_OLDER.warning(
                                "the history has no snapshot of the base " + mergeBase.substring(0, 7)
                                        + ", so this run is compared with its ancestor "
                                        + entry.revision().shortCommit()
                                        + "\n"
                                        + "Run `canopy report` on every commit of the base branch, or pass"
                                        + " --baseline."));
                    }
                    return Optional.of(entry);
                }
            }
        }
        return Optional.empty();
    }

    private static String nameOf(Revision revision) {
        String when = revision.commit().isEmpty() ? revision.date().toString() : revision.shortCommit();
        return revision.branch().isEmpty() ? when : revision.branch() + " at " + when;
    }

    private Baseline ofSnapshot(Path file) {
        try {
            Snapshot snapshot = SnapshotReader.read(file, true);
            return new Baseline(nameOf(snapshot.revision()), new SnapshotFigures(snapshot), Map.of());
        } catch (IOException e) {
            throw FileFaults.cannotRead(run.settings().shown(file), e);
        }
    }

    /** An export holds the reports' own figures, so what this run ignores or adds is done to it too, or that would look like a change. */
    private Baseline ofExport(Path file) {
        LoadOptions options = InputKeys.loadOptions(run.settings()).forFile(file);
        Map<String, FileDiff> diffByOldPath = new HashMap<>();
        diff.ifPresent(known -> known.files().forEach(changed -> diffByOldPath.put(changed.oldPath(), changed)));
        Map<String, FileCoverage> reported = new HashMap<>();
        run.edits().loaded().files().forEach(loaded -> reported.put(loaded.path(), loaded.coverage()));
        Map<String, FileCoverage> coverage = new TreeMap<>();
        for (LoadedFile earlier : ReportLoader.load(
                        run.files(), options, InputStream.nullInputStream(), Progress.SILENT)
                .files()) {
            FileDiff changed =
                    diffByOldPath.getOrDefault(earlier.path(), new FileDiff(earlier.path(), earlier.path(), List.of()));
            withoutIgnored(earlier.coverage(), changed, reported.get(changed.path()))
                    .ifPresent(kept -> coverage.put(kept.path(), kept));
        }
        Set<String> added = diff.stream()
                .flatMap(known -> known.files().stream())
                .filter(FileDiff::isNew)
                .map(FileDiff::path)
                .collect(Collectors.toSet());
        run.project().files().stream()
                .filter(now -> !reported.containsKey(now.path()) && !added.contains(now.path()))
                .forEach(unreported -> coverage.putIfAbsent(unreported.path(), unreported.coverage()));
        return new Baseline(FileWalk.name(file), new SnapshotFigures(snapshotOf(coverage)), coverage);
    }

    private Optional<FileCoverage> withoutIgnored(
            FileCoverage earlier, FileDiff changed, @Nullable FileCoverage reportedNow) {
        if (reportedNow == null) {
            return Optional.of(earlier);
        }
        IntUnaryOperator toNew = changed.oldToNew();
        return run.project()
                .file(changed.path())
                .map(now -> now.coverage().equals(reportedNow)
                        ? earlier
                        : earlier.retain(old -> !has(reportedNow, toNew.applyAsInt(old))
                                || has(now.coverage(), toNew.applyAsInt(old))));
    }

    private static boolean has(FileCoverage coverage, int line) {
        return coverage.lines().indexOf(line) >= 0
                || !coverage.branches().at(line).isEmpty()
                || coverage.functions().list().stream().anyMatch(function -> function.line() == line);
    }

    private Snapshot snapshotOf(Map<String, FileCoverage> coverage) {
        ComponentMatcher components = new ComponentMatcher(run.settings().get(InputKeys.COMPONENTS));
        List<AnalysedFile> files = new ArrayList<>();
        coverage.forEach((path, earlier) -> {
            List<String> memberOf =
                    run.project().file(path).map(AnalysedFile::components).orElseGet(() -> components.of(path));
            files.add(new AnalysedFile(earlier, earlier.counters(), null, 0, List.of(), memberOf));
        });
        return Snapshots.of(
                Project.of(files, Map.of(), List.of(), List.of()), new Revision("", "", Instant.EPOCH, "", ""));
    }
}
