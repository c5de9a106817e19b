package dev.canopy.internal.app;

import dev.canopy.internal.format.Formats;
import dev.canopy.internal.project.FileWalk;
import dev.canopy.internal.project.FolderKind;
import dev.canopy.internal.syntax.language.Language;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The size and time of each file that a run depends on. Two that differ mean that the run is out of date. Looking again
 * works on every file system, also those mounted into a container, where change events do not.
 *
 * @param reports the reports, any file that may become one, and the configuration
 */
public record InputStamps(Map<Path, String> sources, Map<Path, String> reports) {

    /** Looks at the root and the source folders, and at the reports and configuration that are known to lie elsewhere or have odd names. */
    public static InputStamps of(Options options, Collection<Path> knownFiles) {
        Map<Path, String> sources = new HashMap<>();
        Map<Path, String> reports = new HashMap<>();
        options.measure().folders().forEach(top -> {
            for (Path file : FileWalk.files(top, folder -> !folder.equals(options.history()))) {
                String name = FileWalk.name(file);
                if (Formats.isCandidateName(name) || name.matches("\\.?canopy\\.ya?ml")) {
                    reports.put(file, stamp(file));
                } else if (Language.of(name).isPresent() && !isBuilt(top.relativize(file))) {
                    sources.put(file, stamp(file));
                }
            }
        });
        Stream.concat(
                        knownFiles.stream(),
                        Stream.ofNullable(options.site().appearance().intro()))
                .forEach(file -> reports.put(file, stamp(file)));
        return new InputStamps(sources, reports);
    }

    private static boolean isBuilt(Path relative) {
        for (Path name : relative) {
            if (name.toString().equals("src") || FolderKind.of(name).mayBeOutput()) {
                return !name.toString().equals("src");
            }
        }
        return false;
    }

    private static String stamp(Path file) {
        return file.toFile().lastModified() + " " + file.toFile().length();
    }
}
