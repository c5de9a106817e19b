package dev.canopy.internal.export;

import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.project.FileWalk;
import dev.canopy.internal.project.SourceFile;
import java.nio.file.Path;
import java.util.regex.Pattern;

/**
 * Where the project lies in its repository. Services that know only the repository look for files from its top.
 *
 * @param root absolute, and without links
 * @param folder the root's path in the repository, ending in {@code /}; empty at its top, and outside any repository
 * @param onGitLab whether this is a job of GitLab CI
 */
public record Placement(Path root, String folder, boolean onGitLab) {
    private static final Pattern ABSOLUTE = Pattern.compile("/|[A-Za-z]:/");

    boolean isAtTop() {
        return folder.isEmpty();
    }

    Path top() {
        return root.resolve(folder.replaceAll("[^/]+", "..")).normalize();
    }

    /** Whether a file lies outside the root, and is shown under its path from the top. */
    boolean isShownFromTop(AnalysedFile file) {
        SourceFile source = file.source();
        return source != null && !isAtTop() && source.file().equals(top().resolve(file.path()));
    }

    /** A file under a source folder beside the root is shown relative to that folder, so its real place decides. */
    String pathFromTop(AnalysedFile file) {
        SourceFile source = file.source();
        if (isAtTop() || ABSOLUTE.matcher(file.path()).lookingAt()) {
            return file.path();
        }
        if (source == null) {
            return folder + file.path();
        }
        return source.file().startsWith(top()) ? FileWalk.relative(top(), source.file()) : file.path();
    }
}
