package dev.canopy.internal.app.step;

import static java.util.Objects.requireNonNull;

import dev.canopy.api.Warning;
import dev.canopy.internal.analysis.EditEstimate;
import dev.canopy.internal.analysis.change.EditMapping;
import dev.canopy.internal.git.FileDiff;
import dev.canopy.internal.git.Git;
import dev.canopy.internal.git.WorkingTree;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.load.LoadedCoverage;
import dev.canopy.internal.load.LoadedFile;
import dev.canopy.internal.model.Lines;
import dev.canopy.internal.model.WarningCode;
import dev.canopy.internal.project.SourceFile;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The files that were edited after their tests ran, with their coverage mapped onto the new text.
 *
 * @param loaded the files, the edited ones mapped
 */
public record Edits(LoadedCoverage loaded, Map<String, EditEstimate> estimates) {
    /** Unless {@code map} is set, the edits are only warned about, because an estimate must not change figures unasked. */
    public static Edits find(LoadedCoverage loaded, Git git, boolean map, Listener listener) {
        Map<String, EditMapping> mappings = new TreeMap<>();
        loaded.files().stream()
                .filter(Edits::isNewerThanItsReport)
                .collect(Collectors.groupingBy(LoadedFile::measured))
                .forEach((measured, files) -> mapThroughGit(new WorkingTree(git), measured, files, mappings));
        if (mappings.isEmpty()) {
            return new Edits(loaded, Map.of());
        }
        listener.warn(warning(mappings.keySet(), map));
        if (!map) {
            return new Edits(loaded, Map.of());
        }
        Map<String, EditEstimate> estimates = new TreeMap<>();
        mappings.forEach((path, mapping) -> estimates.put(path, mapping.estimate()));
        List<LoadedFile> files = loaded.files().stream()
                .map(file -> mappings.containsKey(file.path())
                        ? file.withCoverage(mappings.get(file.path()).coverage())
                        : file)
                .filter(file -> file.coverage().hasAnythingToCover())
                .toList();
        return new Edits(loaded.withFiles(files), estimates);
    }

    private static boolean isNewerThanItsReport(LoadedFile file) {
        SourceFile source = file.source();
        return source != null
                && source.file().toFile().lastModified() > file.measured().toEpochMilli();
    }

    /** The tests ran on some text that git may not have; the commit of that time is the best guess at it. */
    private static void mapThroughGit(
            WorkingTree tree, Instant measured, List<LoadedFile> files, Map<String, EditMapping> mappings) {
        tree.commitAt(measured).ifPresent(commit -> {
            Map<String, FileDiff> edits = new HashMap<>();
            tree.changesSince(commit).forEach(diff -> edits.put(diff.path(), diff));
            for (LoadedFile file : files) {
                FileDiff edit = edits.get(file.path());
                if (edit != null
                        && !edit.isNew()
                        && !edit.hunks().isEmpty()
                        && wasMeasuredAt(commit, edit, file, tree)) {
                    mappings.put(file.path(), EditMapping.of(file.coverage(), edit));
                }
            }
        });
    }

    /** A file that was only saved again, or whose edit the tests already saw, fits its report better as it is now. */
    private static boolean wasMeasuredAt(String commit, FileDiff edit, LoadedFile file, WorkingTree tree) {
        Lines lines = file.coverage().lines();
        Optional<Integer> then = tree.textAt(commit, edit.oldPath()).map(text -> EditMapping.misfits(lines, text));
        Optional<Integer> now = requireNonNull(file.source()).text().map(text -> EditMapping.misfits(lines, text));
        return then.isPresent() && now.isPresent() && then.get() <= now.get();
    }

    private static Warning warning(Set<String> paths, boolean mapped) {
        String others = paths.size() == 1 ? " was" : " and " + Text.plural(paths.size() - 1, "more file") + " were";
        String effect = mapped
                ? "the coverage is an estimate, mapped through the edit.\nRun the tests again for true figures."
                : "marks may be on the wrong lines.\nRun the tests again, or pass --estimate to map the coverage through the edit.";
        return WarningCode.SOURCE_EDITED.warning(
                paths.iterator().next() + others + " edited after the tests ran, so " + effect);
    }
}
