package dev.canopy.internal.load;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.canopy.internal.format.Formats;
import dev.canopy.internal.format.input.ReportInput;
import dev.canopy.internal.load.raw.RawKind;
import dev.canopy.internal.project.Classifier;
import dev.canopy.internal.project.FileWalk;
import dev.canopy.internal.project.Modules;
import dev.canopy.internal.project.ProjectFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds the project that a folder without reports of its own lies in. */
public final class ProjectAbove {
    private ProjectAbove() {}

    /**
     * The nearest folder above with a configuration, or with a build file or a repository, and reports. The search ends at the top of the
     * repository, and never takes a home folder.
     *
     * @param toBeRun whether the tests are about to be run, so that a build file is enough
     */
    public static Optional<Path> of(Path folder, Predicate<Path> isConfigured, boolean toBeRun) {
        Modules modules = new Modules(folder);
        List<Path> projects = new ArrayList<>();
        for (Path inner = folder;
                !Files.exists(inner.resolve(".git")) && inner.getNameCount() > 1;
                inner = requireNonNull(inner.getParent())) {
            Path above = requireNonNull(inner.getParent());
            boolean isProject =
                    isConfigured.test(above) || !modules.in(above).isEmpty() || Files.exists(above.resolve(".git"));
            if (isProject && !above.toString().equals(System.getProperty("user.home"))) {
                projects.add(above);
            }
        }
        if (projects.isEmpty() || (toBeRun ? !modules.in(folder).isEmpty() : holdsCoverage(folder))) {
            return Optional.empty();
        }
        return projects.stream()
                .filter(above -> toBeRun || isConfigured.test(above) || holdsCoverage(above))
                .findFirst();
    }

    static boolean holdsReport(Path folder) {
        Classifier classifier = new ProjectFiles(folder, List.of(), UTF_8, List.of()).classifier();
        return ReportSearch.filesUnder(ProjectFiles.real(folder)).stream()
                .filter(file -> Formats.isCandidateName(FileWalk.name(file))
                        && classifier.whyForeign(file).isEmpty()
                        && Files.isRegularFile(file))
                .anyMatch(file -> Formats.recognise(ReportInput.of(file, FileWalk.name(file)))
                        .isPresent());
    }

    /** Raw data, and a report that a failed job left empty, are for the folder's own run to tell of. */
    private static boolean holdsCoverage(Path folder) {
        return holdsReport(folder)
                || FileWalk.files(folder, inner -> true).stream()
                        .anyMatch(file -> RawKind.of(file).isPresent() || ReportOpener.hasUsualName(file));
    }
}
