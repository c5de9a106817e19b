package dev.canopy.internal.site.disk;

import dev.canopy.internal.io.Text;
import dev.canopy.internal.project.FileWalk;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * The list of the files that Canopy wrote into a folder. It is no dot file, because artifact uploads drop those, and
 * it is not trusted, because anyone can edit it.
 */
public final class Manifest {
    public static final String NAME = FileWalk.SITE_MANIFEST;

    private static final String HEADER = "# Files written by Canopy.";
    private static final String EXPLANATION = " Its next run replaces or removes these, and no others.\n";

    private Manifest() {}

    /** The names that are safe to act on. The manifest is among them, unless it is missing or someone else's file. */
    public static NavigableSet<String> read(Path folder) {
        Path file = folder.resolve(NAME);
        return parse(Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) ? Text.read(file) : "");
    }

    /** As {@link #read}, from the file's text. */
    public static NavigableSet<String> parse(String text) {
        NavigableSet<String> names = new TreeSet<>();
        if (text.startsWith(HEADER)) {
            names.add(NAME);
            text.lines().skip(1).filter(Manifest::canList).forEach(names::add);
        }
        return names;
    }

    static SiteFile listing(NavigableSet<String> names) {
        return SiteFile.of(NAME, () -> text(names));
    }

    public static String text(NavigableSet<String> names) {
        return HEADER + EXPLANATION + String.join("\n", names) + "\n";
    }

    /** Whether a name stays inside the folder on every system, and clear of the history and of hidden files. */
    static boolean canList(String name) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c < ' ' || c == '\\' || c == ':') {
                return false;
            }
        }
        String wrapped = "/" + name + "/";
        return !wrapped.contains("//") && !wrapped.contains("/.") && !wrapped.regionMatches(true, 0, "/history/", 0, 9);
    }
}
