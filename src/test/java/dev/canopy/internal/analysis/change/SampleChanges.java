package dev.canopy.internal.analysis.change;

import static dev.canopy.internal.analysis.SampleFile.project;

import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.analysis.SampleFile;
import dev.canopy.internal.analysis.SnapshotFigures;
import dev.canopy.internal.analysis.Snapshots;
import dev.canopy.internal.git.FileDiff;
import dev.canopy.internal.git.Hunk;
import dev.canopy.internal.git.Revision;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Builds diffs, changes and baselines for tests. */
public final class SampleChanges {
    private static final Revision EARLIER = new Revision("1".repeat(40), "main", Instant.EPOCH, "", "");

    private SampleChanges() {}

    /** One hunk that starts at the file's first line. Each line starts with a space, {@code +} or {@code -}. */
    public static FileDiff edit(String path, String... lines) {
        List<Hunk.DiffLine> hunk = new ArrayList<>();
        int oldNumber = 1;
        int newNumber = 1;
        for (String line : lines) {
            Hunk.LineKind kind = Map.of(
                            '+', Hunk.LineKind.ADDED, '-', Hunk.LineKind.REMOVED, ' ', Hunk.LineKind.CONTEXT)
                    .get(line.charAt(0));
            hunk.add(new Hunk.DiffLine(kind, oldNumber, newNumber, line.substring(1)));
            oldNumber += kind == Hunk.LineKind.ADDED ? 0 : 1;
            newNumber += kind == Hunk.LineKind.REMOVED ? 0 : 1;
        }
        return new FileDiff(path, path, List.of(new Hunk(hunk)));
    }

    public static Change change(Project project, FileDiff... diffs) {
        return ChangeAnalyser.of("main", List.of(diffs), project, path -> true);
    }

    /** A baseline that was thinned, and so has no files. */
    public static Baseline totalsOf(SampleFile... files) {
        return new Baseline(
                "before",
                new SnapshotFigures(Snapshots.of(project(files), EARLIER).withoutFiles()),
                Map.of());
    }

    /** A baseline that has figures, but no lines. */
    public static Baseline snapshotOf(SampleFile... files) {
        return new Baseline("before", new SnapshotFigures(Snapshots.of(project(files), EARLIER)), Map.of());
    }

    /** A baseline that has each file's lines. */
    public static Baseline exportOf(SampleFile... files) {
        Project project = project(files);
        return new Baseline(
                "before",
                new SnapshotFigures(Snapshots.of(project, EARLIER)),
                project.files().stream().collect(Collectors.toMap(AnalysedFile::path, AnalysedFile::coverage)));
    }
}
