package dev.canopy.internal.load;

import dev.canopy.internal.io.Glob;
import dev.canopy.internal.project.FileWalk;
import dev.canopy.internal.project.FolderKind;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Finds the files that a pattern with wildcards names. */
final class FileGlob {
    private FileGlob() {}

    /** The matching files, and the files in matching folders; sorted. Letter case counts unless nothing matches. */
    static List<Path> expand(Path base, String pattern) {
        String slashed = pattern.replace('\\', '/');
        int fixedEnd = 0;
        for (int slash = slashed.indexOf('/'); slash >= 0; slash = slashed.indexOf('/', slash + 1)) {
            if (Glob.isPattern(slashed.substring(0, slash))) {
                break;
            }
            fixedEnd = slash + 1;
        }
        Path top = base.resolve(slashed.substring(0, fixedEnd)).normalize();
        String rest = slashed.substring(fixedEnd);
        List<Path> files = FileWalk.filesSpeltOut(top, folder -> spellsOut(rest, top.relativize(folder)));
        List<Path> exact = matching(files, top, rest, text -> text);
        return exact.isEmpty() ? matching(files, top, rest, text -> text.toLowerCase(Locale.ROOT)) : exact;
    }

    private static List<Path> matching(List<Path> files, Path top, String pattern, UnaryOperator<String> spelling) {
        Glob glob = Glob.paths("/" + spelling.apply(pattern));
        return files.stream()
                .filter(file -> glob.matches(spelling.apply(FileWalk.relative(top, file))))
                .toList();
    }

    /** Whether the pattern leads into a folder name by name, and not only by a {@code **}. */
    private static boolean spellsOut(String rest, Path folder) {
        List<String> names = List.of(rest.split("/", -1));
        int depth = folder.getNameCount();
        boolean stepByStep = depth < names.size()
                && !names.subList(0, depth).contains("**")
                && Glob.exact(String.join("/", names.subList(0, depth)))
                        .matches(folder.toString().replace('\\', '/'));
        boolean byName = names.stream()
                .anyMatch(name -> FolderKind.of(name) == FolderKind.MACHINERY
                        && Stream.iterate(folder, Objects::nonNull, Path::getParent)
                                .anyMatch(above -> above.endsWith(name)));
        return byName || (stepByStep && FolderKind.of(folder) != FolderKind.MACHINERY);
    }
}
