package dev.canopy.internal.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.canopy.internal.git.Git;
import dev.canopy.internal.io.Lazy;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Knows which files git ignores. Git itself is asked, once for each repository; where it cannot be, .gitignore files are read. */
public final class IgnoredFiles {
    private final Path root;
    private final GitIgnore withoutGit;
    private final Map<Path, Path> topByFolder = new HashMap<>();
    private final Map<Path, Optional<Set<Path>>> ignoredByTop = new HashMap<>();
    private final Lazy<Set<String>> tracked;

    public IgnoredFiles(Path root) {
        this.root = root;
        this.withoutGit = new GitIgnore(root);
        this.tracked = new Lazy<>(() -> Set.copyOf(list(root, "--cached").orElse(List.of())));
    }

    /** Takes a path without links. The root is never ignored, wherever it lies. */
    public synchronized boolean ignores(Path file) {
        Path top = topOf(requireNonNullElse(file.getParent(), file));
        Optional<Set<Path>> ignored = ignoredByTop.computeIfAbsent(top, IgnoredFiles::ask);
        if (ignored.isEmpty()) {
            return file.startsWith(root) ? withoutGit.ignores(file) : new GitIgnore(top).ignores(file);
        }
        for (Path path = file; path != null && !path.equals(top); path = path.getParent()) {
            if (ignored.get().contains(path)) {
                return true;
            }
        }
        return false;
    }

    /** Takes a path from the root. False outside a repository. */
    boolean isTracked(String path) {
        return tracked.get().contains(path);
    }

    /** The root, or the top of a repository of its own such as a submodule. */
    private Path topOf(Path folder) {
        Path top = topByFolder.get(folder);
        if (top == null) {
            Path parent = folder.getParent();
            boolean isTop = parent == null || folder.equals(root) || Files.exists(folder.resolve(".git"));
            top = isTop ? folder : topOf(requireNonNull(parent));
            topByFolder.put(folder, top);
        }
        return top;
    }

    /** Empty if git does not answer, or ignores the whole folder, as when a project is unpacked into another's build folder. */
    private static Optional<Set<Path>> ask(Path top) {
        return list(top, "--others", "--ignored", "--exclude-standard", "--directory")
                .filter(names -> !names.contains("./"))
                .map(names -> names.stream()
                        .flatMap(name -> resolve(top, name).stream())
                        .collect(Collectors.toSet()));
    }

    static Optional<Path> resolve(Path top, String name) {
        try {
            return Optional.of(top.resolve(name));
        } catch (InvalidPathException notAPathHere) {
            return Optional.empty();
        }
    }

    static Optional<List<String>> list(Path folder, String... options) {
        List<String> arguments = new ArrayList<>(List.of("ls-files", "-z"));
        arguments.addAll(List.of(options));
        return new Git(folder)
                .read(
                        arguments,
                        output -> Arrays.stream(new String(output.readAllBytes(), UTF_8).split("\0", -1))
                                .filter(name -> !name.isEmpty())
                                .toList());
    }
}
