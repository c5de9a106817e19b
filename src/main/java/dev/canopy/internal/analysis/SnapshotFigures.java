package dev.canopy.internal.analysis;

import dev.canopy.internal.history.Snapshot;
import dev.canopy.internal.model.Counters;
import java.util.HashMap;
import java.util.Map;

/** The figures of every file and folder at one time. */
public final class SnapshotFigures {
    private final Snapshot snapshot;
    private final Map<String, Counters> folders = new HashMap<>();

    public SnapshotFigures(Snapshot snapshot) {
        this.snapshot = snapshot;
        Map<String, Counters> direct = new HashMap<>();
        snapshot.files().forEach((path, counters) -> direct.merge(Folder.parentOf(path), counters, Counters::plus));
        direct.forEach((folder, counters) -> {
            for (String path = folder; !path.isEmpty(); path = Folder.parentOf(path)) {
                folders.merge(path, counters, Counters::plus);
            }
        });
        folders.put("", snapshot.totals());
    }

    public Snapshot snapshot() {
        return snapshot;
    }

    /** Whether single files and folders are known, and not only the totals. */
    public boolean hasFiles() {
        return !snapshot.files().isEmpty();
    }

    /** Empty if the file did not exist then. */
    public Counters file(String path) {
        return snapshot.files().getOrDefault(path, Counters.EMPTY);
    }

    /**
     * Empty if the module, package or class did not exist then. For a snapshot that keeps none, the figure is that of the
     * files that make it up today, if it is made of whole files.
     */
    public Counters of(UnitGroup group) {
        if (!group.isFile() && !snapshot.units().isEmpty()) {
            return snapshot.units().getOrDefault(group.key(), Counters.EMPTY);
        }
        boolean wholeFiles = group.slices().stream().noneMatch(Slice::isPartOfFile);
        return wholeFiles ? Counters.sum(group.slices(), slice -> file(slice.path())) : Counters.EMPTY;
    }

    /** Empty if the folder did not exist then; the empty path gives the totals. */
    public Counters folder(String path) {
        return folders.getOrDefault(path, Counters.EMPTY);
    }
}
