package dev.canopy.internal.project;

import dev.canopy.internal.io.Text;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Lists the files below a folder, leaving out what is never a project's own work. Links to folders are not followed. */
public final class FileWalk {
    /** The file that marks a folder as a site that Canopy wrote. */
    public static final String SITE_MANIFEST = "canopy-site.txt";

    private static final Set<String> NEVER = Set.of(".git", ".hg", ".svn", "node_modules", ".tox", ".nox", ".gradle");

    private FileWalk() {}

    /** Sorted. Below the top, Python environments, the files of our sites and unreadable folders are passed over. */
    public static List<Path> files(Path top, Predicate<Path> enter) {
        Set<Path> ours = new HashSet<>();
        List<Path> files = new ArrayList<>();
        Deque<Path> pending = new ArrayDeque<>(List.of(top));
        while (!pending.isEmpty()) {
            Path folder = pending.pop();
            List<Path> entries = entries(folder);
            if (!folder.equals(top) && entries.contains(folder.resolve("pyvenv.cfg"))) {
                continue;
            }
            // A site may share its folder with the reports that it was made from.
            if (!folder.equals(top) && entries.contains(folder.resolve(SITE_MANIFEST))) {
                ours.addAll(partsOfSite(folder));
            }
            entries.removeIf(ours::contains);
            for (Path entry : entries) {
                if (!Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                    files.add(entry);
                } else if (!NEVER.contains(name(entry)) && enter.test(entry)) {
                    pending.push(entry);
                }
            }
        }
        Collections.sort(files);
        return files;
    }

    public static String name(Path path) {
        Path name = path.getFileName();
        return name == null ? "" : name.toString();
    }

    /** A path below a folder, with {@code /} on every system. */
    public static String relative(Path folder, Path path) {
        String relative = folder.relativize(path).toString();
        return File.separatorChar == '/' ? relative : relative.replace(File.separatorChar, '/');
    }

    /** What a site's manifest lists, and its history. */
    private static List<Path> partsOfSite(Path folder) {
        List<Path> parts = new ArrayList<>(List.of(folder.resolve("history")));
        for (String name :
                Text.read(folder.resolve(SITE_MANIFEST)).lines().skip(1).toList()) {
            try {
                parts.add(folder.resolve(name));
            } catch (InvalidPathException ignored) {
                // No file has that name.
            }
        }
        return parts;
    }

    private static List<Path> entries(Path folder) {
        List<Path> entries = new ArrayList<>();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
            stream.forEach(entries::add);
            return entries;
        } catch (IOException | DirectoryIteratorException unreadable) {
            return entries;
        }
    }

    /** A path as the user would type it in a working directory. */
    public static String shown(Path workingDirectory, Path path) {
        if (path.equals(workingDirectory)) {
            return ".";
        }
        return path.startsWith(workingDirectory) ? relative(workingDirectory, path) : path.toString();
    }
}
