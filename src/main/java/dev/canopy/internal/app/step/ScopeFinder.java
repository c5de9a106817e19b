package dev.canopy.internal.app.step;

import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.git.Git;
import dev.canopy.internal.git.Revision;
import dev.canopy.internal.git.WorkingTree;
import dev.canopy.internal.history.Archive;
import dev.canopy.internal.history.RunScope;
import dev.canopy.internal.history.Snapshot;
import dev.canopy.internal.io.Lazy;
import dev.canopy.internal.load.LeftOut;
import dev.canopy.internal.load.ReportUse;
import dev.canopy.internal.model.WarningCode;
import dev.canopy.internal.project.ProjectFiles;
import dev.canopy.internal.project.Role;
import dev.canopy.internal.syntax.language.Language;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Works out what a run measured. */
public record ScopeFinder(RevisionOptions options, Measurement measurement, Git git) {
    /** Past this many, the paths no longer tell one build's rewriting from another's. */
    private static final int MOST_PATHS = 50;

    public RunScope find(Revision revision) {
        return new RunScope(
                options.projectIn(git),
                options.filters(),
                options.filteredByFlags(),
                missing(),
                isCheckedOut(revision) ? uncommitted() : List.of(),
                measurement.project().tests().failed());
    }

    /** A run of only some of the reports looks whole, until the archive shows that its commit has more. */
    public Snapshot markIfPartial(Snapshot run, Archive archive) {
        boolean partial = archive.placeOf(run)
                .filter(entry -> entry.scope().uncommitted().equals(run.scope().uncommitted()))
                .flatMap(archive::whole)
                .filter(earlier -> lacksSomeOf(earlier, run))
                .isPresent();
        return partial ? run.in(run.scope().lacking("some of the commit's reports")) : run;
    }

    /** A build may rewrite the same sources each time. But uncommitted edits may also have left a file with nothing to cover. */
    private boolean lacksSomeOf(Snapshot earlier, Snapshot run) {
        Set<String> paths = earlier.files().keySet();
        List<String> lacking = run.scope().isClean() ? measurement.unmeasured(paths) : measurement.lost(paths);
        return !lacking.isEmpty()
                || !run.labels().keySet().containsAll(earlier.labels().keySet());
    }

    private boolean isCheckedOut(Revision revision) {
        return options.commit().isEmpty()
                || git.commitId("HEAD")
                        .filter(head -> Archive.isSameCommit(head, revision.commit()))
                        .isPresent();
    }

    private List<String> missing() {
        Project project = measurement.project();
        Stream<String> unreadable = project.reports().stream()
                .filter(report -> report.status() == ReportUse.Status.FAILED)
                .map(ReportUse::name);
        boolean modulesRan = project.warnings().stream()
                .anyMatch(warning -> WarningCode.of(warning) == WarningCode.MODULE_UNREPORTED);
        List<String> modules = modulesRan ? LeftOut.paths(project.leftOut(), LeftOut.Kind.MODULE) : List.of();
        return Stream.concat(unreadable, modules.stream()).sorted().toList();
    }

    /** Tests count too, since deleting one lowers the figures as surely as adding code does. */
    private List<String> uncommitted() {
        ProjectFiles files = measurement.files();
        Lazy<Set<Path>> own = new Lazy<>(() -> Set.copyOf(files.all()));
        return new WorkingTree(git)
                .uncommitted().stream()
                        .filter(path -> measurement.project().file(path).isPresent()
                                || isSubmoduleOfSources(path)
                                || (isCodeOrTest(path)
                                        && files.find(path)
                                                .map(source -> own.get().contains(source.file()))
                                                .orElse(true)))
                        .sorted()
                        .limit(MOST_PATHS)
                        .toList();
    }

    private boolean isCodeOrTest(String path) {
        return Language.of(path).filter(Language::isMeasured).isPresent()
                && Set.of(Role.PRODUCT, Role.TEST)
                        .contains(measurement.files().classifier().of(path).role());
    }

    private boolean isSubmoduleOfSources(String path) {
        return new File(measurement.files().root().toFile(), path).isDirectory()
                && measurement.project().files().stream()
                        .anyMatch(file -> file.path().startsWith(path + "/"));
    }
}
