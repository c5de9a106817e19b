package dev.canopy.internal.history;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.canopy.api.Warning;
import dev.canopy.internal.git.Revision;
import dev.canopy.internal.io.AtomicFile;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.FileFaults;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.model.Probe;
import dev.canopy.internal.model.WarningCode;
import dev.canopy.internal.model.Warnings;
import dev.canopy.internal.project.FileWalk;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** A folder of snapshots, one file each. A file that cannot be read is warned about and never touched. */
public final class Archive {
    /** By date; commits of one second by name, so that the order never depends on the disk's. */
    public static final Comparator<Revision> CHRONOLOGICAL =
            Comparator.comparing(Revision::date).thenComparing(Revision::commit).thenComparing(Revision::tag);

    private static final Pattern PORTABLE =
            Pattern.compile("(?!(con|prn|aux|nul|com\\d|lpt\\d)(\\.|$))[a-z0-9][a-z0-9._-]{0,79}");

    private static final String LINES = "lines";

    /** A stored snapshot, read as far as its files. */
    public record StoredSnapshot(Path file, Snapshot head) {
        public Revision revision() {
            return head.revision();
        }

        public RunScope scope() {
            return head.scope();
        }
    }

    private final Path folder;
    private final Consumer<Warning> warn;
    private final List<StoredSnapshot> entries = new ArrayList<>();

    private final List<Warning> unsaid = new ArrayList<>();

    private Archive(Path folder, Consumer<Warning> warn) {
        this.folder = folder;
        this.warn = warn;
    }

    /** The folder need not exist. */
    public static Archive open(Path folder, Consumer<Warning> warn) {
        return openQuietly(folder, warn).afterWarnings();
    }

    /** As {@link #open}, for a background thread: nothing is said until {@link #afterWarnings}. */
    public static Archive openQuietly(Path folder, Consumer<Warning> warn) {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new Refusal(
                    ErrorCode.BAD_STORED_FILE,
                    "the history " + folder + " is not a folder",
                    "choose another with --history");
        }
        Archive archive = new Archive(folder, warn);

        for (Path file : FileWalk.files(folder, inner -> false)) {
            // The archive may be the site's own folder.
            if (FileWalk.name(file).endsWith(".json") && !FileWalk.name(file).equalsIgnoreCase("summary.json")) {
                try {
                    archive.entries.add(new StoredSnapshot(
                            file,
                            SnapshotReader.read(file, !hasClosingBrace(file)).withoutFiles()));
                } catch (IOException e) {
                    archive.unsaid.add(skipped(file, e));
                }
            }
        }

        archive.entries.sort(Comparator.comparing(StoredSnapshot::revision, CHRONOLOGICAL));
        return archive;
    }

    /** Warns, once, of the files that could not be read. */
    public synchronized Archive afterWarnings() {
        Warnings.condense(unsaid).forEach(warn);
        unsaid.clear();
        return this;
    }

    /** Whether two runs measured the same thing: one commit, or without commits, one moment. */
    public static boolean isSameRun(Revision first, Revision second) {
        if (first.commit().isEmpty() || second.commit().isEmpty()) {
            return first.commit().equals(second.commit()) && first.date().equals(second.date());
        }
        return isSameCommit(first.commit(), second.commit());
    }

    /** A hash may be given cut short. */
    public static boolean isSameCommit(String first, String second) {
        String shorter = first.length() <= second.length() ? first : second;
        String longer = first.length() <= second.length() ? second : first;
        return first.equals(second)
                || (shorter.length() >= 7 && longer.startsWith(shorter) && longer.matches("[0-9a-f]{40,}"));
    }

    /** Oldest first. */
    public List<StoredSnapshot> entries() {
        return Collections.unmodifiableList(entries);
    }

    /** The snapshot with its files; empty, with a warning, if that part is damaged. */
    public Optional<Snapshot> whole(StoredSnapshot entry) {
        try {
            return Optional.of(SnapshotReader.read(entry.file(), true));
        } catch (IOException e) {
            warn.accept(skipped(entry.file(), e));
            return Optional.empty();
        }
    }

    /** The snapshot that this one would replace: of the same run, and of the same scope. */
    public Optional<StoredSnapshot> placeOf(Snapshot snapshot) {
        return entries.stream()
                .filter(entry -> takesThePlaceOf(snapshot, entry.head())
                        && whole(entry).filter(snapshot::mayBeOfSameProject).isPresent())
                .findFirst();
    }

    private static boolean takesThePlaceOf(Snapshot later, Snapshot earlier) {
        return isSameRun(later.revision(), earlier.revision())
                && later.scope().isLike(earlier.scope())
                && later.scope().isClean() == earlier.scope().isClean()
                && (later.scope().failedTests() == 0 || earlier.scope().failedTests() > 0);
    }

    /** The lines that are kept beside the latest snapshots. */
    public LineStore lines() {
        return new LineStore(folder.resolve(LINES), warn);
    }

    public static LineStore linesBeside(Path snapshot, Consumer<Warning> warn) {
        return new LineStore(snapshot.resolveSibling(LINES), warn);
    }

    /** Adds a snapshot, or replaces that of the same run and scope. Returns its file. */
    public Path store(Snapshot run) {
        Optional<StoredSnapshot> earlier = placeOf(run);
        Snapshot snapshot =
                earlier.map(entry -> run.alsoUnder(entry.head().refs())).orElse(run);
        Path file = earlier.map(StoredSnapshot::file).orElseGet(() -> freeFile(snapshot));
        AtomicFile.write(file, SnapshotWriter.toJson(snapshot));
        lines().delete(file);
        earlier.ifPresent(entries::remove);
        entries.add(new StoredSnapshot(file, snapshot.withoutFiles()));
        entries.sort(Comparator.comparing(StoredSnapshot::revision, CHRONOLOGICAL));
        return file;
    }

    /** As {@link #store(Snapshot)}, with its lines. Those of the older snapshots go. */
    public Path store(Snapshot run, LineDetail detail) {
        Path file = store(run);
        lines().write(file, detail);
        lines().keepLatest(entries, file);
        return file;
    }

    /** As {@link #store}, but a snapshot of the same run stays, for it may hold more than an imported one. */
    public void storeIfNew(Snapshot snapshot) {
        if (entries.stream().noneMatch(entry -> isSameRun(entry.revision(), snapshot.revision()))) {
            store(snapshot);
        }
    }

    /** Drops a snapshot's files and keeps the rest. Returns false if it had none, or is damaged. */
    public boolean thin(StoredSnapshot entry) {
        Optional<Snapshot> whole =
                whole(entry).filter(snapshot -> !snapshot.files().isEmpty());
        whole.ifPresent(snapshot -> AtomicFile.write(entry.file(), SnapshotWriter.toJson(snapshot.withoutFiles())));
        whole.ifPresent(snapshot -> lines().delete(entry.file()));
        return whole.isPresent();
    }

    /** Deletes a snapshot. Returns false if it is damaged, and so stays. */
    public boolean prune(StoredSnapshot entry) {
        try {
            if (whole(entry).isEmpty()) {
                return false;
            }
            lines().delete(entry.file());
            return Files.deleteIfExists(entry.file()) && entries.remove(entry);
        } catch (IOException e) {
            throw FileFaults.cannotWrite(entry.file(), e);
        }
    }

    /** The name comes from the commit and the scope alone, so two jobs never collide unless they measured the same thing. */
    private Path freeFile(Snapshot snapshot) {
        Revision revision = snapshot.revision();
        String id = revision.commit().isEmpty()
                ? revision.date().toString().replace(":", "").toLowerCase(Locale.ROOT)
                : revision.commit();
        String stem = id;
        if (!PORTABLE.matcher(id).matches()) {
            String readable = id.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
            stem = "run-" + readable.substring(0, Math.min(40, readable.length())) + "-"
                    + Long.toHexString(Probe.id(id));
        }
        stem += suffixOf(snapshot.scope());
        Path file = folder.resolve(stem + ".json");
        for (int attempt = 2; Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !holds(file, snapshot); attempt++) {
            file = folder.resolve(stem + "-" + attempt + ".json");
        }
        return file;
    }

    private String suffixOf(RunScope scope) {
        boolean alone = entries.stream().allMatch(entry -> entry.scope().isOfSameProject(scope));
        boolean usual = scope.isWhole() && (alone || "".equals(scope.project()));
        String which = usual ? "" : "-" + Integer.toHexString((scope.project() + " " + scope.describe()).hashCode());
        return scope.isClean() ? which : which + "-uncommitted";
    }

    /** Another job may have stored the same run since this archive was opened. */
    private static boolean holds(Path file, Snapshot snapshot) {
        try {
            Snapshot stored = SnapshotReader.read(file, true);
            return takesThePlaceOf(snapshot, stored) && snapshot.mayBeOfSameProject(stored);
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** Only the outermost brace starts a line, so this shows a cut-off file without reading all of it. */
    private static boolean hasClosingBrace(Path file) throws IOException {
        try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
            byte[] tail = new byte[(int) Math.min(4, in.length())];
            in.seek(in.length() - tail.length);
            in.readFully(tail);
            return new String(tail, UTF_8).stripTrailing().endsWith("\n}");
        }
    }

    static Warning skipped(Path file, IOException cause) {
        boolean newer = cause instanceof SnapshotReader.UnreadableSnapshot unreadable && unreadable.isNewer();
        return (newer ? WarningCode.SNAPSHOT_NEWER : WarningCode.SNAPSHOT_DAMAGED)
                .warning("skipped " + FileWalk.name(file) + " in the history: " + FileFaults.reason(cause)
                        + ". It is left as it is; "
                        + (newer ? "upgrade Canopy to chart it." : "restore or delete it."));
    }
}
