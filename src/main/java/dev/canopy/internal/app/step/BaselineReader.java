package dev.canopy.internal.app.step;

import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.analysis.SnapshotFigures;
import dev.canopy.internal.analysis.Snapshots;
import dev.canopy.internal.analysis.change.Baseline;
import dev.canopy.internal.analysis.change.Caveats;
import dev.canopy.internal.analysis.change.Move;
import dev.canopy.internal.analysis.change.MoveAnalyser;
import dev.canopy.internal.git.FileDiff;
import dev.canopy.internal.git.Revision;
import dev.canopy.internal.history.Archive;
import dev.canopy.internal.history.LineDetail;
import dev.canopy.internal.history.Snapshot;
import dev.canopy.internal.history.SnapshotReader;
import dev.canopy.internal.io.ConfigValue;
import dev.canopy.internal.io.FileFaults;
import dev.canopy.internal.io.Progress;
import dev.canopy.internal.load.LoadedCoverage;
import dev.canopy.internal.load.LoadedFile;
import dev.canopy.internal.load.ReportLoader;
import dev.canopy.internal.model.FileCoverage;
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

/**
 * Reads the snapshot or export that the user names as the baseline.
 *
 * @param changed the files of the change under review, by which old paths and lines are found again
 */
public record BaselineReader(
        MeasureOptions options,
        Measurement now,
        List<FileDiff> changed,
        SnapshotComparer comparer,
        Environment environment) {
    public Baseline read(ConfigValue given) {
        Path file = given.path();
        if (!Files.exists(file)) {
            throw given.fault(
                    environment.shown(file) + " does not exist, and is no commit or tag that the history has",
                    "Write it on the base branch with `canopy export --out`, or see `canopy history`.");
        }
        try {
            return SnapshotReader.isSnapshot(file)
                    ? comparer.compare(
                            SnapshotReader.read(file, true),
                            Archive.linesBeside(file, comparer.listener()::warn).read(file),
                            options.load().filters())
                    : ofExport(file);
        } catch (IOException e) {
            throw FileFaults.cannotRead(environment.shown(file), e);
        }
    }

    /** An export holds the reports' own figures, so what this run ignores or adds is done to it too, or that would look like a change. */
    private Baseline ofExport(Path file) {
        Map<String, FileDiff> diffByOldPath = new HashMap<>();
        changed.forEach(diff -> diffByOldPath.put(diff.oldPath(), diff));
        Map<String, FileCoverage> reported = new HashMap<>();
        now.reported().files().forEach(loaded -> reported.put(loaded.path(), loaded.coverage()));
        LoadedCoverage export = ReportLoader.load(
                now.files(), options.load().forFile(file), InputStream.nullInputStream(), Progress.SILENT);
        Map<String, FileCoverage> coverage = new TreeMap<>();
        for (LoadedFile earlier : export.files()) {
            FileDiff diff =
                    diffByOldPath.getOrDefault(earlier.path(), new FileDiff(earlier.path(), earlier.path(), List.of()));
            withoutIgnored(earlier.coverage(), diff, reported.get(diff.path()))
                    .ifPresent(kept -> coverage.put(kept.path(), kept));
        }
        Set<String> added =
                changed.stream().filter(FileDiff::isNew).map(FileDiff::path).collect(Collectors.toSet());
        now.project().files().stream()
                .filter(today -> !reported.containsKey(today.path()) && !added.contains(today.path()))
                .forEach(unreported -> coverage.putIfAbsent(unreported.path(), unreported.coverage()));
        return baselineOf(FileWalk.name(file), coverage);
    }

    private Baseline baselineOf(String name, Map<String, FileCoverage> coverage) {
        List<String> lost = now.lost(coverage.keySet());
        Caveats caveats = comparer.caveatsOf(name, lost, snapshotOf(coverage));
        lost.forEach(coverage::remove);

        Map<String, LineDetail.FileLines> lines = new HashMap<>();
        coverage.forEach((path, earlier) ->
                lines.put(path, LineDetail.FileLines.of(LineDetail.FileLines.UNKNOWN_TEXT, earlier.lines())));
        Move move = MoveAnalyser.of(now.project(), new LineDetail(lines), () -> changed);
        return new Baseline(name, new SnapshotFigures(snapshotOf(coverage)), coverage, false, move, caveats);
    }

    /** Empty if the whole file is ignored today. */
    private Optional<FileCoverage> withoutIgnored(
            FileCoverage earlier, FileDiff diff, @Nullable FileCoverage reportedNow) {
        if (reportedNow == null) {
            return Optional.of(earlier);
        }
        IntUnaryOperator toNew = diff.oldToNew();
        return now.project()
                .file(diff.path())
                .map(AnalysedFile::coverage)
                .map(counted -> counted.equals(reportedNow)
                        ? earlier
                        : earlier.retain(old ->
                                !has(reportedNow, toNew.applyAsInt(old)) || has(counted, toNew.applyAsInt(old))));
    }

    private static boolean has(FileCoverage coverage, int line) {
        return coverage.lines().indexOf(line) >= 0
                || !coverage.branches().at(line).isEmpty()
                || coverage.functions().list().stream().anyMatch(function -> function.line() == line);
    }

    private Snapshot snapshotOf(Map<String, FileCoverage> coverage) {
        List<AnalysedFile> files = new ArrayList<>();
        coverage.forEach((path, earlier) -> files.add(
                new AnalysedFile(earlier, earlier.counters(), null, 0, List.of(), comparer.componentsOf(path))));
        return Snapshots.of(
                Project.of(files, Map.of(), List.of(), List.of()), new Revision("", "", Instant.EPOCH, "", ""));
    }
}
