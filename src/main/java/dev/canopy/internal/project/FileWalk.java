package dev.canopy.internal.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.canopy.internal.io.Text;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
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

    /** Stands near the start of a report that Canopy wrote. */
    public static final String EXPORT_MARK = "canopy_export";

    private static final int MARK_WITHIN = 500;

    private FileWalk() {}

    /** Sorted. Below the top, Python environments, the files of our sites and unreadable folders are passed over. */
    public static List<Path> files(Path top, Predicate<Path> enter) {
        return files(top, enter, folder -> false);
    }

    /** Sorted. It also goes into installed packages and Python environments, if they are asked for. */
    public static List<Path> filesSpeltOut(Path top, Predicate<Path> askedFor) {
        return files(top, folder -> true, askedFor);
    }

    private static List<Path> files(Path top, Predicate<Path> enter, Predicate<Path> askedFor) {
        Set<Path> ours = new HashSet<>();
        List<Path> files = new ArrayList<>();
        Deque<Path> pending = new ArrayDeque<>(List.of(top));
        while (!pending.isEmpty()) {
            Path folder = pending.pop();
            List<Path> entries = entries(folder);
            if (!folder.equals(top) && entries.contains(folder.resolve("pyvenv.cfg")) && !askedFor.test(folder)) {
                continue;
            }
            // A site may share its folder with the project, or with the reports that it was made from.
            if (entries.contains(folder.resolve(SITE_MANIFEST))) {
                ours.addAll(partsOfSite(folder, folder.equals(top)));
            }
            entries.removeIf(ours::contains);
            for (Path entry : entries) {
                if (!Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                    files.add(entry);
                } else if (FolderKind.of(entry) == FolderKind.MACHINERY ? askedFor.test(entry) : enter.test(entry)) {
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

    /** What a site's manifest lists, and its history. Who looks into the site's own folder may be after its exports. */
    private static List<Path> partsOfSite(Path folder, boolean butForExports) {
        List<Path> parts = new ArrayList<>(entries(folder.resolve("history")));
        parts.removeIf(file -> !name(file).endsWith(".json"));
        for (String name :
                Text.read(folder.resolve(SITE_MANIFEST)).lines().skip(1).toList()) {
            try {
                Path file = folder.resolve(name);
                boolean besideThePages = !name.contains("/") && !name.endsWith(".html");
                if (!besideThePages || !(butForExports || isOverwritten(file))) {
                    parts.add(file);
                }
            } catch (InvalidPathException _) {
                // No file has that name.
            }
        }
        return parts;
    }

    /** A test run may have written its own report where the site had an export. */
    private static boolean isOverwritten(Path file) {
        if (!name(file).endsWith(".info") && !name(file).endsWith(".xml")) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return !new String(in.readNBytes(MARK_WITHIN), UTF_8).contains(EXPORT_MARK);
        } catch (IOException unreadable) {
            return false;
        }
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
