package dev.canopy.internal.site.disk;

import dev.canopy.api.CanopyException;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.FileFaults;
import dev.canopy.internal.io.Parallel;
import dev.canopy.internal.io.Progress;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.project.ProjectFiles;
import dev.canopy.internal.site.disk.FolderSurvey.Occupant;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/**
 * Writes a site into a folder that may hold other things. Names go into the manifest before their files exist and
 * leave it after their files are gone, and each file appears whole, so a run may be stopped at any moment.
 */
public final class SiteFolder {
    /** Asks GitHub Pages to serve every file. It is empty and never replaced, so runs also lock it to take turns. */
    private static final String MARKER = ".nojekyll";

    private static final String UNFINISHED = ".canopy-unfinished-";

    /** A file lock keeps out other processes only. */
    private static final Object THIS_PROCESS = new Object();

    private final Path root;
    private final boolean force;
    private final Set<Path> inputs;

    /** With {@code force}, a file of someone else's is overwritten where the site needs its name. No input is removed. */
    public SiteFolder(Path root, boolean force, Set<Path> inputs) {
        this.inputs = inputs;
        this.root = root;
        this.force = force;
    }

    /** Nothing is written if a file is in the way. */
    public void write(List<SiteFile> files, Progress progress) {
        NavigableSet<String> names = namesOf(files);
        synchronized (THIS_PROCESS) {
            refuseBeforeMarking(names);
            try (FileChannel marker = openMarker()) {
                awaitTurn(marker);
                replaceSite(files, names, progress);
            } catch (IOException e) {
                throw FileFaults.cannotWrite(root, e);
            }
        }
    }

    private NavigableSet<String> namesOf(List<SiteFile> files) {
        NavigableSet<String> names = new TreeSet<>(Set.of(Manifest.NAME));
        Set<String> folded = new HashSet<>(names);
        for (SiteFile file : files) {
            if (!Manifest.canList(file.name()) || !folded.add(file.name().toLowerCase(Locale.ROOT))) {
                throw new Refusal(
                        ErrorCode.WOULD_OVERWRITE,
                        "cannot write " + file.name() + " into " + root
                                + ": that name is taken, hidden or outside the site",
                        "Choose another.");
            }
            names.add(file.name());
        }
        return names;
    }

    /** Leaves no trace in a folder that is refused. Once it is marked, only a look under the lock can be trusted. */
    private void refuseBeforeMarking(NavigableSet<String> names) {
        Path marker = root.resolve(MARKER);
        try {
            if (!Files.exists(marker)) {
                obstacles(names, Manifest.read(root), new FolderSurvey(root));
            }
        } catch (CanopyException refusal) {
            if (!Files.exists(marker)) {
                throw refusal;
            }
        }
    }

    private FileChannel openMarker() throws IOException {
        if (!Files.isDirectory(root)) {
            Files.createDirectories(root);
        }
        if (new FolderSurvey(root).at(MARKER) == Occupant.LINK_OR_DEVICE) {
            throw new Refusal(
                    ErrorCode.WOULD_OVERWRITE,
                    root.resolve(MARKER) + " is not a plain file",
                    "Remove it, or pass another --out.");
        }
        return FileChannel.open(
                root.resolve(MARKER), StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
    }

    private static void awaitTurn(FileChannel marker) {
        try {
            marker.lock();
        } catch (IOException _) {
            // Some network disks have no locks. A lone run is safe there all the same.
        }
    }

    private void replaceSite(List<SiteFile> files, NavigableSet<String> names, Progress progress) throws IOException {
        NavigableSet<String> owned = Manifest.read(root);
        FolderSurvey survey = new FolderSurvey(root);
        List<String> obstacles = obstacles(names, owned, survey);
        removeUnfinished();
        NavigableSet<String> stale = new TreeSet<>(owned);
        stale.removeIf(name -> names.contains(name)
                || survey.at(name) != Occupant.FILE
                || inputs.contains(ProjectFiles.real(root.resolve(name))));
        for (String obstacle : obstacles) {
            Files.deleteIfExists(root.resolve(obstacle));
        }
        NavigableSet<String> intended = new TreeSet<>(names);
        intended.addAll(stale);
        putManifest(intended);
        for (String folder : FolderSurvey.foldersOf(names)) {
            if (survey.at(folder) != Occupant.FOLDER) {
                Files.createDirectory(root.resolve(folder));
            }
        }
        Runnable step = progress.steps("Writing pages", files.size());
        Parallel.forEach(files, file -> {
            put(file, false);
            step.run();
        });
        if (!stale.isEmpty()) {
            remove(stale);
            putManifest(names);
        }
    }

    /** The files and links of others that must go for the site to be written; throws unless they may. */
    private List<String> obstacles(NavigableSet<String> names, Set<String> owned, FolderSurvey survey) {
        List<String> obstacles = new ArrayList<>();
        for (String name : names) {
            Occupant occupant = survey.at(name);
            if (occupant == Occupant.FOLDER) {
                throw new Refusal(
                        ErrorCode.WOULD_OVERWRITE,
                        root.resolve(name) + " is a folder, where the site needs a file",
                        "Move it away, or pass another --out.");
            }
            if (occupant == Occupant.LINK_OR_DEVICE || (occupant == Occupant.FILE && !owned.contains(name))) {
                obstacles.add(name);
            }
        }
        for (String folder : FolderSurvey.foldersOf(names)) {
            if (survey.at(folder) != Occupant.FOLDER && survey.at(folder) != Occupant.NOTHING) {
                obstacles.add(folder);
            }
        }
        if (!obstacles.isEmpty() && !force) {
            String others =
                    obstacles.size() == 1 ? "" : " (and " + Text.plural(obstacles.size() - 1L, "other file") + ")";
            throw inTheWay(root.resolve(obstacles.getFirst()) + others);
        }
        return obstacles;
    }

    static Refusal inTheWay(String file) {
        return new Refusal(
                ErrorCode.WOULD_OVERWRITE,
                file + " is in the way, and Canopy did not write it",
                "Pass another --out, or --force to overwrite it.");
    }

    private void putManifest(NavigableSet<String> names) {
        put(Manifest.listing(names), true);
    }

    /** Only the manifest waits for the disk: a page that a power cut loses is simply written again. */
    private void put(SiteFile file, boolean durable) {
        Path target = root.resolve(file.name());
        Path unfinished = root.resolve(UNFINISHED + Thread.currentThread().threadId());
        try {
            try (FileOutputStream out = new FileOutputStream(unfinished.toFile())) {
                OutputStream buffered = new BufferedOutputStream(out);
                file.content().writeTo(buffered);
                buffered.flush();
                if (durable) {
                    out.getFD().sync();
                }
            }
            Files.move(unfinished, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            unfinished.toFile().delete();
            throw FileFaults.cannotWrite(target, e);
        } catch (RuntimeException e) {
            unfinished.toFile().delete();
            throw e;
        }
    }

    private void removeUnfinished() throws IOException {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(root)) {
            for (Path entry : entries) {
                if (entry.getFileName().toString().startsWith(UNFINISHED)) {
                    Files.delete(entry);
                }
            }
        }
    }

    private void remove(NavigableSet<String> stale) throws IOException {
        for (String name : stale) {
            Files.deleteIfExists(root.resolve(name));
        }
        for (String folder : FolderSurvey.foldersOf(stale).descendingSet()) {
            try {
                Files.deleteIfExists(root.resolve(folder));
            } catch (DirectoryNotEmptyException _) {
                // It still holds pages, or someone else's files.
            }
        }
    }
}
