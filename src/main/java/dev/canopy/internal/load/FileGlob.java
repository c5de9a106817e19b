package dev.canopy.internal.load;

import dev.canopy.internal.io.Glob;
import dev.canopy.internal.source.Walk;
import java.nio.file.Path;
import java.util.List;

/** Finds the files that a pattern with wildcards names. */
final class FileGlob {
    private FileGlob() {}

    /** The matching files, and the files in matching folders; sorted. */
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
        Glob glob = Glob.paths("/" + rest);
        return Walk.filesBesideSites(top).stream()
                .filter(file -> glob.matches(Walk.relative(top, file)))
                .toList();
    }
}
