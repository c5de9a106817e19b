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
    enum Entry {
        NOTHING,
        FILE,
        FOLDER,
        LINK_OR_DEVICE
    }

    private final Path root;
    private final Map<String, Entry> seen = new HashMap<>();

    FolderSurvey(Path root) {
        this.root = root;
    }

    /** What has this name. Nothing lies behind a link, so a name that leads through one is never acted on. */
    Entry at(String name) {
        Entry entry = seen.get(name);
        if (entry == null) {
            String parent = Folder.parentOf(name);
            entry = parent.isEmpty() || at(parent) == Entry.FOLDER ? look(name) : Entry.NOTHING;
            seen.put(name, entry);
        }
        return entry;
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

    private Entry look(String name) {
        try {
            BasicFileAttributes found =
                    Files.readAttributes(root.resolve(name), BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            if (found.isSymbolicLink() || found.isOther()) {
                return Entry.LINK_OR_DEVICE;
            }
            return found.isDirectory() ? Entry.FOLDER : Entry.FILE;
        } catch (IOException | InvalidPathException e) {
            // What cannot be looked at cannot be replaced either, and the write will say why.
            return Entry.NOTHING;
        }
    }
}
