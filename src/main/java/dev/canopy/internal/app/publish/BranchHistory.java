package dev.canopy.internal.app.publish;

import dev.canopy.internal.history.Archive;
import dev.canopy.internal.io.AtomicFile;
import dev.canopy.internal.io.Parallel;
import dev.canopy.internal.project.FileWalk;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A working copy of the history that a folder of the branch holds. */
final class BranchHistory {
    private final Draft draft;
    private final String place;
    private final Path folder;
    private final List<String> copied;

    BranchHistory(Draft draft, String siteFolder) {
        this.draft = draft;
        this.place = siteFolder + "history/";
        this.folder = draft.scratch("history");
        this.copied = draft.tree().copy(place, BranchHistory::isArchived, folder);
    }

    static boolean isArchived(String name) {
        return name.matches("[^/]+\\.json|lines/[^/]+\\.lines\\.gz");
    }

    Path folder() {
        return folder;
    }

    /** The commits that have a snapshot. */
    List<String> commits() {
        return Archive.openQuietly(folder, warning -> {}).entries().stream()
                .map(entry -> entry.revision().commit())
                .toList();
    }

    /** Takes over the snapshots of a local archive, but for those that the branch has. */
    void add(Path archive) {
        copyMissing(archive, folder);
    }

    /** Gives a local archive the snapshots that it lacks. What it has may be the user's own, and stays. */
    void copyTo(Path archive) {
        copyMissing(folder, archive);
    }

    /** Lines go only with their snapshot, since they would not fit another of the same name. */
    private static void copyMissing(Path from, Path to) {
        List<String> missing = namesIn(from).stream()
                .filter(name -> !Files.exists(to.resolve(name)) && !Files.exists(to.resolve(snapshotOf(name))))
                .toList();
        Parallel.forEach(
                missing, name -> AtomicFile.write(to.resolve(name), out -> Files.copy(from.resolve(name), out)));
    }

    private static String snapshotOf(String name) {
        return name.replaceFirst("^lines/(.*)\\.lines\\.gz$", "$1.json");
    }

    /** Makes the branch's history what the copy now is. */
    void putBack() {
        copied.forEach(name -> draft.remove(place + name));
        namesIn(folder).forEach(name -> draft.put(place + name, folder.resolve(name)));
    }

    private static List<String> namesIn(Path archive) {
        return Stream.of(archive, archive.resolve("lines"))
                .flatMap(inner -> FileWalk.files(inner, deeper -> false).stream())
                .map(file -> FileWalk.relative(archive, file))
                .filter(name -> isArchived(name) && !name.equals("summary.json"))
                .toList();
    }
}
