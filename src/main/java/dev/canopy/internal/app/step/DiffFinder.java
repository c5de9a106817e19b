package dev.canopy.internal.app.step;

import dev.canopy.api.CanopyException;
import dev.canopy.api.Warning;
import dev.canopy.internal.analysis.change.PatchPaths;
import dev.canopy.internal.git.BaseFinder;
import dev.canopy.internal.git.FileDiff;
import dev.canopy.internal.git.Git;
import dev.canopy.internal.git.PullRequest;
import dev.canopy.internal.git.RequestHead;
import dev.canopy.internal.git.SourceChanges;
import dev.canopy.internal.git.TrialMerge;
import dev.canopy.internal.git.UnifiedDiff;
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
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Finds the change under review.
 *
 * @param loaded the merged reports, since a file that git does not track is part of the change if they cover it
 */
public record DiffFinder(
        ChangeOptions options, ProjectFiles files, LoadedCoverage loaded, Environment environment, Listener listener) {
    /**
     * The patch or base that the user names, else the target of the pull request that the CI is building.
     *
     * @param gated whether a gate waits for the change
     */
    public Optional<Diff> find(LoadOptions load, boolean gated) {
        Optional<PullRequest> request = environment.ci().pullRequest();
        Optional<Diff> found = find(load, request, gated);
        found.ifPresent(this::noteCarried);
        return found.map(diff -> request.flatMap(built -> TrialMerge.of(git(), built))
                .flatMap(merge -> RequestHead.of(git(), merge))
                .map(diff::seenAt)
                .orElse(diff));
    }

    private Optional<Diff> find(LoadOptions load, Optional<PullRequest> request, boolean gated) {
        ConfigValue patch = options.patch();
        String base = options.base();
        if (patch != null && (base != null || options.staged())) {
            throw new Refusal(
                    ErrorCode.USAGE,
                    (base != null ? "--base" : "--staged") + " and --patch each give the change",
                    "keep one");
        }
        if (patch != null) {
            return Optional.of(ofPatch(patch.pathUnlessDash(), load));
        }
        if (base != null && !base.equals(ChangeOptions.NO_BASE)) {
            return Optional.of(since(base, named(base, request), gated));
        }
        if (options.staged()) {
            return Optional.of(since("HEAD", lastCommit(), gated));
        }
        return request.filter(built -> base == null).flatMap(built -> ofPullRequest(built, gated));
    }

    private String lastCommit() {
        return git().commitId("HEAD")
                .or(git()::emptyTree)
                .orElseThrow(() -> new Refusal(
                        ErrorCode.BASE_UNREACHABLE,
                        "--staged needs git, and a root in a repository that git trusts",
                        "Pass the change as --patch FILE instead."));
    }

    /** What the CI knows of a request's target holds as well when the user names that branch. */
    private String named(String base, Optional<PullRequest> request) {
        BaseFinder finder = new BaseFinder(git());
        if (request.isPresent() && request.get().targets(base)) {
            return finder.of(request.get()).commit();
        }
        BaseFinder.Base found = finder.named(base);
        if (!found.name().equals(base) && git().commitId(base).isPresent()) {
            listener.note(base + " is behind " + found.name() + ", so the change is counted from there.");
        }
        return found.commit();
    }

    private Optional<Diff> ofPullRequest(PullRequest request, boolean gated) {
        try {
            BaseFinder.Base base = new BaseFinder(git()).of(request);
            Diff diff = since(base.name(), base.commit(), gated);
            if (diff.files().isEmpty() && git().commitId("HEAD").equals(Optional.of(base.commit()))) {
                return notReviewed("the commit checked out is already part of " + base.name()
                        + ". Check out the pull request, and fetch its target from the project's own repository.");
            }
            return Optional.of(diff);
        } catch (CanopyException unreachable) {
            return request.target().isEmpty()
                    ? withoutTarget(gated)
                    : notReviewed(String.valueOf(unreachable.getMessage()));
        }
    }

    /** CircleCI never names a target, which does no harm until a gate needs the change. */
    private Optional<Diff> withoutTarget(boolean gated) {
        String why = "the CI does not name its target. Pass --base BRANCH, or --base none.";
        if (gated) {
            return notReviewed(why);
        }
        listener.note("The pull request's change is not reviewed: " + why);
        return Optional.empty();
    }

    private Optional<Diff> notReviewed(String why) {
        listener.warn(WarningCode.BASE_MISSING.warning("the pull request's change is not reviewed: " + why));
        return Optional.empty();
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
            return new Diff(file.map(FileWalk::name).orElse(name), "", read(name, patch));
        } catch (IOException e) {
            throw FileFaults.cannotRead(name, e);
        }
    }

    private List<FileDiff> read(String name, byte[] patch) {
        PatchPaths paths = new PatchPaths(files, git().folderInRepository().orElse(""), listener::warn);
        List<FileDiff> placed = paths.place(name, UnifiedDiff.parse(name, patch));
        ProjectSources sources = sources();
        UnifiedDiff.withoutLines(patch).stream()
                .flatMap(path -> sources.coveredAt(path).stream())
                .forEach(path -> listener.warn(WarningCode.CHANGE_UNCOUNTED.warning("the change to " + path
                        + " is not counted, because " + name + " does not show its lines. Use --base instead.")));
        return options.ignoresWhitespace()
                ? placed.stream().map(FileDiff::ignoringWhitespace).toList()
                : placed;
    }

    /** A hook must not let a commit through whose lines the tests never saw. */
    private Diff since(String base, String mergeBase, boolean gated) {
        Consumer<Warning> uncounted = warning -> {
            if (gated && options.staged()) {
                throw new Refusal(ErrorCode.UNMEASURABLE, "a gate cannot judge what is staged: " + warning.message());
            }
            listener.warn(warning);
        };
        SourceChanges changes = new SourceChanges(git(), "", sources(), options.ignoresWhitespace(), uncounted);
        return new Diff(base, mergeBase, options.staged() ? changes.stagedSince(mergeBase) : changes.since(mergeBase));
    }

    private void noteCarried(Diff diff) {
        Set<String> changed = diff.files().stream()
                .filter(file -> !file.hunks().isEmpty())
                .map(FileDiff::path)
                .collect(Collectors.toSet());
        loaded.files().stream()
                .filter(file -> file.coverage().origin().carried() && changed.contains(file.path()))
                .findFirst()
                .ifPresent(file ->
                        listener.note("Changed lines count as missed where coverage was only carried forward, as in "
                                + file.path() + "."));
    }

    private ProjectSources sources() {
        return new ProjectSources(
                files, loaded.files().stream().map(LoadedFile::path).collect(Collectors.toSet()));
    }

    private Git git() {
        return new Git(files.root());
    }
}
