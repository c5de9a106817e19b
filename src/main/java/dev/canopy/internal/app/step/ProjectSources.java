package dev.canopy.internal.app.step;

import dev.canopy.internal.analysis.Folder;
import dev.canopy.internal.git.SourceChanges;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.project.FileWalk;
import dev.canopy.internal.project.ProjectFiles;
import dev.canopy.internal.project.SourceFile;
import dev.canopy.internal.syntax.language.Language;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The files whose changes matter to coverage.
 *
 * @param covered the paths that the reports cover, which are sources whatever their names
 */
record ProjectSources(ProjectFiles files, Set<String> covered) implements SourceChanges.Sources {
    @Override
    public List<String> among(List<String> paths) {
        List<String> sites = paths.stream()
                .filter(path -> path.endsWith("/" + FileWalk.SITE_MANIFEST))
                .map(path -> Folder.parentOf(path) + "/")
                .toList();
        Predicate<String> isOwnSource = path -> Language.of(path).isPresent()
                && sites.stream().noneMatch(path::startsWith)
                && !path.contains("node_modules/");
        return paths.stream().filter(isOwnSource.or(covered::contains)).toList();
    }

    @Override
    public boolean coversFolder(String path) {
        return covered.stream().anyMatch(file -> file.startsWith(path + "/"));
    }

    @Override
    public Optional<String> text(String path) {
        return files.find(path).flatMap(SourceFile::text);
    }

    @Override
    public String decode(String path, byte[] bytes) {
        return files.find(path)
                .map(source -> Text.decode(bytes, source.legacy()))
                .orElseGet(() -> Text.decode(bytes));
    }

    /** The covered file or folder that a patch's path ends in, whatever folders it starts with. */
    Optional<String> coveredAt(String patchPath) {
        if (covered.contains(patchPath) || coversFolder(patchPath)) {
            return Optional.of(patchPath);
        }
        int slash = patchPath.indexOf('/');
        return slash < 0 ? Optional.empty() : coveredAt(patchPath.substring(slash + 1));
    }
}
