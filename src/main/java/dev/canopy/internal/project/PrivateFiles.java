package dev.canopy.internal.project;

import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import java.nio.file.Path;
import java.util.Locale;

/** The files that no report and no setting may get into a site: git's own, where CI keeps its token, and hidden ones that git ignores. */
public final class PrivateFiles {
    private final Path root;
    private final IgnoredFiles ignored;

    public PrivateFiles(Path root) {
        this(ProjectFiles.real(root), new IgnoredFiles(ProjectFiles.real(root)));
    }

    PrivateFiles(Path root, IgnoredFiles ignored) {
        this.root = root;
        this.ignored = ignored;
    }

    /** Takes a path without links. */
    boolean contains(Path file) {
        String path = file.startsWith(root)
                ? "/" + FileWalk.relative(root, file)
                : file.toString().replace('\\', '/');
        return isGitsOwn(file.toString().replace('\\', '/')) || (path.contains("/.") && ignored.ignores(file));
    }

    /** Returns a file that a setting names, unless it is private. */
    public Path require(Path file) {
        if (contains(ProjectFiles.real(file))) {
            throw new Refusal(
                    ErrorCode.BAD_SETTING,
                    FileWalk.shown(root, file)
                            + " is not published, because it lies in .git, or is hidden and ignored by git",
                    "Name a file that belongs to the project.");
        }
        return file;
    }

    private static boolean isGitsOwn(String path) {
        return ("/" + path.toLowerCase(Locale.ROOT) + "/").contains("/.git/");
    }
}
