package dev.canopy.internal.project;

import dev.canopy.internal.io.Text;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A project file whose path ends as a reported one does.
 *
 * @param length how many names they share, counting the file's own
 * @param from what is left of the reported path, with a final slash unless it is empty
 * @param to what is left of the file's path
 */
record SuffixMatch(ReportedPath path, Path file, int length, String from, Path to) {
    private static final Pattern SYSTEM = Pattern.compile(
            "^/usr/(local/)?(include|lib|lib64|share)/|^/rustc/|/\\.cargo/(registry|git)/|/pkg/mod/|/Xcode[^/]*\\.app/"
                    + "|/Program Files[^/]*/",
            Pattern.CASE_INSENSITIVE);

    private static final Pattern SERVER = Pattern.compile("https?:/[^/]+/");

    /** A claim that one folder of the report's machine is one folder here. */
    record Relocation(String from, Path to) {}

    /** Compares from the end, no further up than the root or the source folder that holds the file. */
    static Optional<SuffixMatch> of(ReportedPath path, Path file, ProjectFiles project) {
        String text = path.text();
        int end = text.length();
        int length = 0;
        Path rest = file;
        while (end > 0 && rest.getParent() != null && project.contains(rest.getParent())) {
            int start = text.lastIndexOf('/', end - 1) + 1;
            if (!ReportedPath.isSameName(text.substring(start, end), FileWalk.name(rest))) {
                break;
            }
            length++;
            end = start - 1;
            rest = rest.getParent();
        }
        return length == 0
                ? Optional.empty()
                : Optional.of(new SuffixMatch(path, file, length, text.substring(0, end + 1), rest));
    }

    /** Whether the whole path of a URL matches. A server may serve any folder. */
    boolean startsAtServer() {
        return SERVER.matcher(from).matches();
    }

    Relocation relocation() {
        return new Relocation(path.windows() ? ReportedPath.fold(from) : from, to);
    }

    /**
     * Whether the part that does not match places the file in a library. An installed copy of the project's own
     * package, as tox makes, is still ours: there all that follows the libraries' folder matches.
     */
    boolean liesInLibrary() {
        if (holdsInstalledPackages(from)) {
            return length < 2;
        }
        return isInSystemFolder(from)
                || Arrays.stream(from.split("/", -1))
                        .anyMatch(
                                name -> FolderKind.of(name) == FolderKind.DEPENDENCIES || name.equals("node_modules"));
    }

    static boolean isInSystemFolder(String path) {
        return SYSTEM.matcher(path).find();
    }

    static boolean holdsInstalledPackages(String folder) {
        String name = Text.lastName(folder.replaceFirst("/$", ""));
        return name.endsWith("-packages") && FolderKind.of(name).holdsDependencies();
    }

    /** Whether it reaches into one of several roots. A path may be a different file under each, so all count. */
    boolean followsARoot(PathLookup lookup) {
        return lookup.spellings().size() > 1
                && from.length() + lookup.bare().text().length() < path.text().length();
    }

    boolean hasSameCase() {
        return path.endsInSameCase(FileWalk.relative(to, file));
    }
}
