package dev.canopy.internal.app.step;

import dev.canopy.api.CanopyException;
import dev.canopy.internal.analysis.Folder;
import dev.canopy.internal.analysis.change.PatchPaths;
import dev.canopy.internal.git.FileDiff;
import dev.canopy.internal.git.Git;
import dev.canopy.internal.git.UnifiedDiff;
import dev.canopy.internal.git.WorkingTree;
import dev.canopy.internal.io.ConfigValue;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.FileFaults;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.load.LoadOptions;
import dev.canopy.internal.load.LoadedCoverage;
import dev.canopy.internal.load.LoadedFile;
import dev.canopy.internal.model.WarningCode;
import dev.canopy.internal.project.FileWalk;
import dev.canopy.internal.project.ProjectFiles;
import dev.canopy.internal.project.SourceFile;
import dev.canopy.internal.syntax.language.Language;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Finds the change under review.
 *
 * @param loaded the merged reports, since a file that git does not track is part of the change if they cover it
 */
public record DiffFinder(ProjectFiles files, LoadedCoverage loaded, Environment environment, Listener listener) {
    /** The patch or base that the user names, else the target of the pull request that the CI is building. */
    public Optional<Diff> find(ChangeOptions options, LoadOptions load) {
        ConfigValue patch = options.patch();
        String base = options.base();
        if (patch != null && base != null) {
            throw new Refusal(ErrorCode.USAGE, "--base and --patch each give the change", "keep one");
        }
        if (patch != null) {
            return Optional.of(ofPatch(patch.pathUnlessDash(), load));
        }
        if (base == null) {
            return ofPullRequest();
        }
        return base.equals(ChangeOptions.NO_BASE) ? Optional.empty() : Optional.of(since(base));
    }

    private Optional<Diff> ofPullRequest() {
        List<String> targets = environment.ci().bases();
        if (targets.isEmpty()) {
            return Optional.empty();
        }
        try {
            return Optional.of(since(targets.stream()
                    .filter(name -> git().commitId(name).isPresent())
                    .findFirst()
                    .orElse(targets.get(0))));
        } catch (CanopyException unreachable) {
            listener.warn(WarningCode.BASE_MISSING.warning(
                    "the pull request's change is not reviewed: " + unreachable.getMessage()));
            return Optional.empty();
        }
    }

    /** With no file, the patch is on standard input. */
    private Diff ofPatch(Optional<Path> file, LoadOptions load) {
        if (file.isEmpty() && load.readsStandardInput()) {
            throw new Refusal(
                    ErrorCode.USAGE,
                    "standard input cannot be both a report and the patch",
                    "give one of them as a file");
        }
        String name = file.map(environment::shown).orElse("standard input");
        try {
            byte[] patch = file.isPresent()
                    ? Files.readAllBytes(file.get())
                    : environment.standardInput().readAllBytes();
            PatchPaths paths = new PatchPaths(files, git().folderInRepository().orElse(""), listener::warn);
            return new Diff(
                    file.map(FileWalk::name).orElse(name), "", paths.place(name, UnifiedDiff.parse(name, patch)));
        } catch (IOException e) {
            throw FileFaults.cannotRead(name, e);
        }
    }

    private Diff since(String base) {
        WorkingTree tree = new WorkingTree(git());
        String mergeBase = tree.mergeBase(base);
        List<FileDiff> changed = new ArrayList<>(tree.changesSince(mergeBase));
        for (String path : sourcesAmong(tree.untracked())) {
            files.find(path).flatMap(SourceFile::text).ifPresent(text -> changed.add(FileDiff.ofNewFile(path, text)));
        }
        return new Diff(base, mergeBase, List.copyOf(changed));
    }

    private List<String> sourcesAmong(List<String> untracked) {
        Set<String> covered = loaded.files().stream().map(LoadedFile::path).collect(Collectors.toSet());
        List<String> sites = untracked.stream()
                .filter(path -> path.endsWith("/" + FileWalk.SITE_MANIFEST))
                .map(path -> Folder.parentOf(path) + "/")
                .toList();
        Predicate<String> isOwnSource = path -> Language.of(path).isPresent()
                && sites.stream().noneMatch(path::startsWith)
                && !path.contains("node_modules/");
        return untracked.stream().filter(isOwnSource.or(covered::contains)).toList();
    }

    private Git git() {
        return new Git(files.root());
    }
}
