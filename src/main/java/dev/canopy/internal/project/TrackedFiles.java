package dev.canopy.internal.project;

import dev.canopy.internal.git.Git;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The files that git tracks in the repository around a root. They are its team's common knowledge, unlike whatever
 * else lies beside the root.
 *
 * @param top the repository's folder, without links
 */
public record TrackedFiles(Path top, Set<Path> files) {
    /** Empty outside a repository, and at its top. */
    public static Optional<TrackedFiles> around(Path root) {
        Path real = ProjectFiles.real(root);
        return new Git(real)
                .ask("rev-parse", "--show-cdup")
                .filter(up -> !up.isEmpty())
                .map(up -> real.resolve(up).normalize())
                .filter(real::startsWith)
                .map(top -> new TrackedFiles(top, listedIn(top)));
    }

    private static Set<Path> listedIn(Path top) {
        return IgnoredFiles.list(top, "--cached", "--recurse-submodules").orElse(List.of()).stream()
                .filter(name -> Arrays.stream(name.split("/", -1))
                        .noneMatch(folder -> FolderKind.of(folder) == FolderKind.MACHINERY))
                .flatMap(name -> IgnoredFiles.resolve(top, name).stream())
                .collect(Collectors.toUnmodifiableSet());
    }
}
