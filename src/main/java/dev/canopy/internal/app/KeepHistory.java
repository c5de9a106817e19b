package dev.canopy.internal.app;

import dev.canopy.internal.history.Archive;
import dev.canopy.internal.history.ReportGeneratorHistory;
import dev.canopy.internal.history.Snapshot;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Adds to the archive of snapshots, and chooses what may leave it. */
public final class KeepHistory {
    private KeepHistory() {}

    /** Archives today's figures without writing a site, and returns the snapshot's file. */
    public static Path record(Assessment assessment) {
        if (!assessment.project().estimates().isEmpty()) {
            throw new Refusal(
                    ErrorCode.UNMEASURABLE,
                    "the figures are estimated through edits",
                    "Run the tests again, then record them.");
        }
        return assessment.archiveSnapshot();
    }

    /** Reads all of ReportGenerator's history files before any is stored, so that a bad one leaves the archive as it was. */
    public static List<Snapshot> readForImport(List<Path> filesOrFolders, String branch) {
        return filesOrFolders.stream()
                .flatMap(path ->
                        Files.isDirectory(path) ? ReportGeneratorHistory.filesIn(path).stream() : Stream.of(path))
                .map(file -> ReportGeneratorHistory.read(file, branch))
                .toList();
    }

    /** The snapshots that are neither among the latest of their branch and scope nor from a date on, oldest first. */
    public static List<Archive.StoredSnapshot> unspared(
            List<Archive.StoredSnapshot> snapshots, int latestSpared, Instant sparedFrom) {
        Map<String, Integer> later = new HashMap<>();
        List<Archive.StoredSnapshot> unspared = new ArrayList<>();
        for (int i = snapshots.size() - 1; i >= 0; i--) {
            Snapshot snapshot = snapshots.get(i).head();
            int laterOnes = Integer.MAX_VALUE;
            for (String branch : snapshot.branches()) {
                laterOnes = Math.min(laterOnes, later.merge(snapshot.seriesOn(branch), 1, Integer::sum));
            }
            if (laterOnes > latestSpared && snapshot.revision().date().isBefore(sparedFrom)) {
                unspared.addFirst(snapshots.get(i));
            }
        }
        return unspared;
    }
}
