package dev.canopy.internal.project;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a reported path leads.
 *
 * @param path the file's identity, and how it is shown
 * @param source null if none was found
 * @param rivals the project's files that fit equally well, when that is why there is no source
 * @param anyCase whether the path may be another's in different letter case
 */
public record Location(String path, @Nullable SourceFile source, List<String> rivals, boolean anyCase) {
    static Location of(SourceFile source) {
        return new Location(source.path(), source, List.of(), false);
    }

    static Location missing(String path, boolean anyCase) {
        return new Location(path, null, List.of(), anyCase);
    }
}
