package dev.canopy.internal.project;

import dev.canopy.api.CanopyException;
import dev.canopy.internal.io.Glob;
import dev.canopy.internal.io.Text;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the {@code .gitignore} files above a path say about it. It needs neither git nor a repository. */
final class GitIgnore {
    private record IgnorePattern(Path folder, Glob glob, boolean negated, boolean foldersOnly) {}

    private final Path top;
    private final Map<Path, List<IgnorePattern>> rules = new HashMap<>();
    private final Map<Path, Boolean> ignoredFolders = new HashMap<>();
    private final Path root;

    /** The root itself is never ignored, but the rules of the repository around it apply below it. */
    GitIgnore(Path root) {
        Path repository = root;
        while (repository != null && !Files.exists(repository.resolve(".git"))) {
            repository = repository.getParent();
        }
        this.root = root;
        this.top = repository == null ? root : repository;
    }

    boolean ignores(Path file) {
        return ignores(file, false);
    }

    private boolean ignores(Path path, boolean isFolder) {
        Path parent = path.getParent();
        if (parent == null || path.equals(root) || !parent.startsWith(top)) {
            return false;
        }
        Boolean parentIgnored = ignoredFolders.get(parent);
        if (parentIgnored == null) {
            parentIgnored = ignores(parent, true);
            ignoredFolders.put(parent, parentIgnored);
        }
        boolean ignored = false;
        for (IgnorePattern rule : rulesIn(parent)) {
            if ((isFolder || !rule.foldersOnly()) && rule.glob().matches(FileWalk.relative(rule.folder(), path))) {
                ignored = !rule.negated();
            }
        }
        return parentIgnored || ignored;
    }

    /** Outermost first, because the last rule that matches decides. */
    private List<IgnorePattern> rulesIn(Path folder) {
        List<IgnorePattern> known = rules.get(folder);
        if (known == null) {
            Path parent = folder.getParent();
            known = new ArrayList<>(folder.equals(top) || parent == null ? List.of() : rulesIn(parent));
            Path file = folder.resolve(".gitignore");
            for (String line : Text.readIfPossible(file).split("\n", -1)) {
                rule(folder, line.stripTrailing()).ifPresent(known::add);
            }
            rules.put(folder, known);
        }
        return known;
    }

    private static Optional<IgnorePattern> rule(Path folder, String line) {
        boolean negated = line.startsWith("!");
        String pattern = line.replaceFirst("^[!\\\\]", "").replaceFirst("/$", "");
        if (pattern.isEmpty() || line.startsWith("#")) {
            return Optional.empty();
        }
        String anchored = pattern.contains("/") ? pattern.replaceFirst("^/", "") : "**/" + pattern;
        try {
            return Optional.of(new IgnorePattern(folder, Glob.exact(anchored), negated, line.endsWith("/")));
        } catch (CanopyException malformed) {
            // Git lets such a pattern match nothing.
            return Optional.empty();
        }
    }
}
