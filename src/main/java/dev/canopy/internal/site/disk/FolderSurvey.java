package dev.canopy.internal.site.disk;

import dev.canopy.internal.analysis.Folder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;

/** What already lies in an output folder, seen without following any link. */
final class FolderSurvey {
    enum Occupant {
        NOTHING,
        FILE,
        FOLDER,
        LINK_OR_DEVICE
    }

    private final Path root;
    private final Map<String, Occupant> seen = new HashMap<>();

    FolderSurvey(Path root) {
        this.root = root;
    }

    /** What has this name. Nothing lies behind a link, so a name that leads through one is never acted on. */
    Occupant at(String name) {
        Occupant occupant = seen.get(name);
        if (occupant == null) {
            String parent = Folder.parentOf(name);
            occupant = parent.isEmpty() || at(parent) == Occupant.FOLDER ? look(name) : Occupant.NOTHING;
            seen.put(name, occupant);
        }
        return occupant;
    }

    /** The folders that the names lie in, each before those inside it. */
    static NavigableSet<String> foldersOf(Collection<String> names) {
        NavigableSet<String> folders = new TreeSet<>();
        for (String name : names) {
            String folder = Folder.parentOf(name);
            while (!folder.isEmpty() && folders.add(folder)) {
                folder = Folder.parentOf(folder);
            }
        }
        return folders;
    }

    private Occupant look(String name) {
        try {
            BasicFileAttributes found =
                    Files.readAttributes(root.resolve(name), BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            if (found.isSymbolicLink() || found.isOther()) {
                return Occupant.LINK_OR_DEVICE;
            }
            return found.isDirectory() ? Occupant.FOLDER : Occupant.FILE;
        } catch (IOException | InvalidPathException e) {
            // What cannot be looked at cannot be replaced either, and the write will say why.
            return Occupant.NOTHING;
        }
    }
}
