package dev.canopy.internal.app.publish;

import dev.canopy.internal.git.Tree;
import dev.canopy.internal.git.TreeChange;
import dev.canopy.internal.io.AtomicFile;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.site.disk.Manifest;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The next commit of the published branch, while it is put together. It takes nothing from anyone else. */
final class Draft {
    private final Tree tree;
    private final Path scratch;
    private final boolean force;
    private final SortedMap<String, Path> files = new TreeMap<>();
    private final Set<String> removed = new HashSet<>();
    private String message = "";

    /** Takes an empty folder for its files. With {@code force}, another's file is replaced where its name is needed. */
    Draft(Tree tree, Path scratch, boolean force) {
        this.tree = tree;
        this.scratch = scratch;
        this.force = force;
    }

    /** The branch as it is now. */
    Tree tree() {
        return tree;
    }

    /** A place on the disk for what is to go on the branch. */
    Path scratch(String name) {
        return scratch.resolve(name);
    }

    String message() {
        return message;
    }

    void describe(String commitMessage) {
        message = commitMessage;
    }

    /** The files that Canopy's last site in this folder of the branch was made of. */
    Set<String> ownedIn(String folder) {
        return Manifest.parse(tree.text(folder + Manifest.NAME).orElse(""));
    }

    /** Adds a record to a site on the disk, and puts the chosen files in the place of the folder's last site. */
    void putSite(String folder, Path site, Predicate<String> chosen, Optional<SiteRecord> record) {
        NavigableSet<String> names = Manifest.read(site);
        names.removeIf(name -> !chosen.test(name) && !name.equals(Manifest.NAME));
        record.ifPresent(made -> {
            AtomicFile.write(site.resolve(SiteRecord.NAME), made.toJson());
            names.add(SiteRecord.NAME);
        });
        AtomicFile.write(site.resolve(Manifest.NAME), Manifest.text(names));
        removeSite(folder);
        names.forEach(name -> put(folder + name, site.resolve(name)));
    }

    void removeSite(String folder) {
        ownedIn(folder).forEach(name -> remove(folder + name));
    }

    /** Only for a file that is Canopy's. It is then free to be put anew. */
    void remove(String path) {
        removed.add(path);
    }

    void put(String path, Path file) {
        Optional<String> obstacle = neighboursOf(path).filter(this::isKept).findFirst();
        if (obstacle.isPresent() && !force) {
            throw new Refusal(
                    ErrorCode.WOULD_OVERWRITE,
                    obstacle.get() + " is in the way on the branch, and Canopy did not write it",
                    "Publish --into a folder, or pass --force to overwrite it.");
        }
        neighboursOf(path).filter(this::isKept).forEach(removed::add);
        files.put(path, file);
    }

    /** Whether the branch will have this file. */
    boolean holds(String path) {
        return files.containsKey(path) || isKept(path);
    }

    List<TreeChange> changes(boolean store) {
        return tree.changes(files, removed, store);
    }

    private boolean isKept(String path) {
        return tree.has(path) && !removed.contains(path);
    }

    /** The paths that cannot be files while this one is: itself, its folders, and all that lies below it. */
    private Stream<String> neighboursOf(String path) {
        return Stream.concat(
                Stream.iterate(
                        path,
                        above -> !above.isEmpty(),
                        above -> above.substring(0, Math.max(0, above.lastIndexOf('/')))),
                tree.below(path + "/").stream());
    }
}
