package dev.canopy.internal.load;

import dev.canopy.internal.io.Glob;
import dev.canopy.internal.project.FileWalk;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;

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
        List<Path> files = FileWalk.files(top, folder -> true);
        List<Path> exact = matching(files, top, rest, text -> text);
        return exact.isEmpty() ? matching(files, top, rest, text -> text.toLowerCase(Locale.ROOT)) : exact;
    }

    private static List<Path> matching(List<Path> files, Path top, String pattern, UnaryOperator<String> spelling) {
        Glob glob = Glob.paths("/" + spelling.apply(pattern));
        return files.stream()
                .filter(file -> glob.matches(spelling.apply(FileWalk.relative(top, file))))
                .toList();
    }
}
