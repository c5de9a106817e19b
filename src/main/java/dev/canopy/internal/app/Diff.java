package dev.canopy.internal.app;

import dev.canopy.api.CanopyException;
import dev.canopy.internal.analysis.Folder;
import dev.canopy.internal.analysis.change.Change;
import dev.canopy.internal.analysis.change.ChangeAnalyser;
import dev.canopy.internal.analysis.change.PatchPaths;
import dev.canopy.internal.config.HistoryKeys;
import dev.canopy.internal.config.InputKeys;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.git.CiEnvironment;
import dev.canopy.internal.git.FileDiff;
import dev.canopy.internal.git.UnifiedDiff;
import dev.canopy.internal.git.WorkingTree;
import dev.canopy.internal.io.FileFaults;
import dev.canopy.internal.load.LoadedFile;
import dev.canopy.internal.load.ReportSpec;
import dev.canopy.internal.load.UnreportedSources;
import dev.canopy.internal.model.WarningCode;
import dev.canopy.internal.project.FileWalk;
import dev.canopy.internal.project.SourceFile;
import dev.canopy.internal.syntax.Generated;
import dev.canopy.internal.syntax.language.Language;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The change that a run reviews, before any coverage is laid on it.
 *
 * @param name what it is counted from, as the user knows it
 * @param mergeBase empty for a patch
 */
record Diff(String name, String mergeBase, List<FileDiff> files) {

    /** The patch or base that the settings name, else the target of the pull request that the CI is building. */
    static Optional<Diff> of(Run run) {
        Settings settings = run.settings();
        if (settings.hasFlag(HistoryKeys.PATCH) && settings.hasFlag(HistoryKeys.BASE)) {
            throw new CanopyException("--base and --patch each give the change; keep one");
        }
        if (settings.hasFlag(HistoryKeys.PATCH)) {
            return Optional.of(ofPatch(run));
        }
        Optional<String> base = settings.find(HistoryKeys.BASE);
        if (base.isPresent()) {
            return base.filter(name -> !name.equals(HistoryKeys.NONE)).map(name -> since(name, run));
        }
        List<String> targets = new CiEnvironment(run.host().variables()).bases();
        if (targets.isEmpty()) {
            return Optional.empty();
        }
        try {
            return Optional.of(since(
                    targets.stream()
                            .filter(name -> run.git().commitId(name).isPresent())
                            .findFirst()
                            .orElse(targets.get(0)),
                    run));
        } catch (CanopyException unreachable) {
            run.warn(WarningCode.BASE_MISSING.warning(
                    "the pull request's change is not reviewed: " + unreachable.getMessage()));
            return Optional.empty();
        }
    }

    Change withCoverage(Run run) {
        Predicate<String> unreported = UnreportedSources.among(
                run.loaded(), InputKeys.loadOptions(run.settings()).filters());
        Predicate<String> needsCoverage = path -> unreported.test(path) && !Generated.byName(path);
        return ChangeAnalyser.of(name, files, run.project(), run.baseline().orElse(null), needsCoverage);
    }

    private static Diff ofPatch(Run run) {
        Settings settings = run.settings();
        boolean piped = settings.given(HistoryKeys.PATCH).orElseThrow().text().equals("-");
        if (piped
                && InputKeys.loadOptions(settings).reports().stream()
                        .anyMatch(report -> report.pattern().equals(ReportSpec.STANDARD_INPUT))) {
            throw new CanopyException(
                    "standard input cannot be both a report and the patch; give one of them as a file");
        }
        String name = piped ? "standard input" : settings.shown(settings.get(HistoryKeys.PATCH));
        try {
            byte[] patch = piped
                    ? run.host().standardInput().readAllBytes()
                    : Files.readAllBytes(settings.get(HistoryKeys.PATCH));
            PatchPaths paths =
                    new PatchPaths(run.files(), run.git().folderInRepository().orElse(""), run::warn);
            return new Diff(
                    piped ? name : FileWalk.name(settings.get(HistoryKeys.PATCH)),
                    "",
                    paths.place(name, UnifiedDiff.parse(name, patch)));
        } catch (IOException e) {
            throw FileFaults.cannotRead(name, e);
        }
    }

    private static Diff since(String base, Run run) {
        WorkingTree tree = new WorkingTree(run.git());
        String mergeBase = tree.mergeBase(base);
        List<FileDiff> files = new ArrayList<>(tree.changesSince(mergeBase));
        Set<String> covered =
                run.loaded().files().stream().map(LoadedFile::path).collect(Collectors.toSet());
        List<String> untracked = tree.untracked();
        List<String> sites = untracked.stream()
                .filter(path -> path.endsWith("/" + FileWalk.SITE_MANIFEST))
                .map(path -> Folder.parentOf(path) + "/")
                .toList();
        for (String path : untracked) {
            if (covered.contains(path)
                    || (Language.of(path).isPresent()
                            && sites.stream().noneMatch(path::startsWith)
                            && !path.contains("node_modules/"))) {
                run.files()
                        .find(path)
                        .flatMap(SourceFile::text)
                        .ifPresent(text -> files.add(FileDiff.ofNewFile(path, text)));
            }
        }
        return new Diff(base, mergeBase, List.copyOf(files));
    }
}
