package dev.canopy.internal.analysis.change;

import dev.canopy.api.Warning;
import dev.canopy.internal.git.FileDiff;
import dev.canopy.internal.git.Hunk;
import dev.canopy.internal.model.WarningCode;
import dev.canopy.internal.model.Warnings;
import dev.canopy.internal.project.ProjectFiles;
import dev.canopy.internal.project.SourceFile;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Makes a patch's paths relative to the root. They may start at the repository's top, or with the folders that were
 * compared; the lines in the patch show which file is meant.
 *
 * @param rootFolder the root's path in its repository, ending in {@code /}; empty at the top or outside one
 */
public record PatchPaths(ProjectFiles files, String rootFolder, Consumer<Warning> warn) {
    public List<FileDiff> place(String patchName, List<FileDiff> patch) {
        boolean fromTop = !rootFolder.isEmpty() && patch.stream().anyMatch(this::isAtTop);
        List<FileDiff> placed = new ArrayList<>();
        for (FileDiff diff : patch) {
            if (!fromTop) {
                placed.add(withoutComparedFolders(diff));
            } else if ((diff.isDeleted() ? diff.oldPath() : diff.path()).startsWith(rootFolder)) {
                placed.add(shorten(diff, rootFolder.length()));
            }
        }
        List<Warning> warnings = placed.stream()
                .filter(diff -> files.find(diff.path()).isPresent() && !fits(diff))
                .map(diff -> WarningCode.PATCH_STALE.warning(patchName + " does not fit " + diff.path()
                        + " as it is now, so the wrong lines may be counted. Write the patch again."))
                .toList();
        Warnings.condense(warnings).forEach(warn);
        return placed;
    }

    private boolean isAtTop(FileDiff diff) {
        if (diff.path().startsWith(rootFolder)) {
            return true;
        }
        String top = "../".repeat((int) rootFolder.chars().filter(c -> c == '/').count());
        return !diff.isDeleted() && !fits(diff) && new File(files.root().toFile(), top + diff.path()).isFile();
    }

    private FileDiff withoutComparedFolders(FileDiff diff) {
        if (files.find(diff.path()).isPresent()) {
            return diff;
        }
        for (int slash = diff.path().indexOf('/');
                slash >= 0;
                slash = diff.path().indexOf('/', slash + 1)) {
            FileDiff shorter = shorten(diff, slash + 1);
            if (!diff.hunks().isEmpty() && fits(shorter)) {
                return shorter;
            }
        }
        return diff;
    }

    private static FileDiff shorten(FileDiff diff, int length) {
        String path = diff.isDeleted() ? "" : diff.path().substring(length);
        String dropped = (diff.isDeleted() ? diff.oldPath() : diff.path()).substring(0, length);
        if (diff.oldPath().startsWith(dropped)) {
            return new FileDiff(diff.oldPath().substring(length), path, diff.hunks());
        }
        return new FileDiff(diff.isNew() ? "" : path, path, diff.hunks());
    }

    private boolean fits(FileDiff diff) {
        Optional<List<String>> source = files.find(diff.path())
                .flatMap(SourceFile::text)
                .map(text -> text.lines().toList());
        return source.isPresent()
                && diff.hunks().stream()
                        .flatMap(hunk -> hunk.lines().stream())
                        .filter(line -> line.kind() != Hunk.LineKind.REMOVED)
                        .allMatch(line -> line.newNumber() >= 1
                                && line.newNumber() <= source.get().size()
                                && ascii(source.get().get(line.newNumber() - 1)).equals(ascii(line.text())));
    }

    /** A patch that went through another code page, or an editor that trims, is still the same patch. */
    private static String ascii(String line) {
        return line.replaceAll("[^!-~]", "");
    }
}
