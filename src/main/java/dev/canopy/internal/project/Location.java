package dev.canopy.internal.project;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a reported path leads.
 *
 * @param path the file's identity, and how it is shown
 * @param source null if none was found
 * @param candidates the project's files that fit equally well, when that is why there is no source
 * @param caseInsensitive whether the path may be another's in different letter case
 */
public record Location(String path, @Nullable SourceFile source, List<String> candidates, boolean caseInsensitive) {
    static Location of(SourceFile source) {
        return new Location(source.path(), source, List.of(), false);
    }

    static Location missing(String path, boolean caseInsensitive) {
        return new Location(path, null, List.of(), caseInsensitive);
    }
}
