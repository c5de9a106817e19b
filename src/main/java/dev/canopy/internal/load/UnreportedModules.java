package dev.canopy.internal.load;

import static java.util.Objects.requireNonNullElse;

import dev.canopy.api.Warning;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.WarningCode;
import dev.canopy.internal.model.Warnings;
import dev.canopy.internal.project.FileWalk;
import dev.canopy.internal.project.Modules;
import dev.canopy.internal.project.ProjectFiles;
import dev.canopy.internal.syntax.language.Language;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the modules of the build whose code is in no report. A total without them can be far from the project's. */
final class UnreportedModules {
    /** What test runners leave behind, with coverage or without. */
    private static final List<String> TRACES_OF_TESTS = List.of(
            "target/surefire-reports",
            "target/failsafe-reports",
            "build/test-results",
            "TestResults",
            "test-results",
            "junit.xml",
            ".pytest_cache/v/cache/nodeids",
            "node_modules/.vite/vitest");

    private static final Pattern FIXED_ARG_LINE = Pattern.compile("<argLine>(?![^<]*[@$]\\{[^}]*[aA]rg)");
    private static final int MOST_NAMED = 5;

    /** A later suite of the same build, which is not measured, may go on for this long after the report. */
    private static final Duration REPORTED_WITHIN = Duration.ofHours(3);

    private final ProjectFiles project;
    private final LoadOptions options;
    private final LoadLog log;
    private final Modules modules;

    UnreportedModules(ProjectFiles project, LoadOptions options, LoadLog log) {
        this.project = project;
        this.options = options;
        this.log = log;
        this.modules = project.modules();
    }

    /**
     * Takes every path that the reports mention, and the files that count. A user who names reports may mean only a part
     * of the project, and hears only of a module for which there is no report to name.
     */
    void check(Set<String> reported, List<LoadedFile> files) {
        List<TestSuite> unrun = new ArrayList<>(UnrunSuites.find(project, options, reported));
        check(reported, files, unrun);
        UnrunSuites.tell(unrun, project.root(), log);
    }

    /** A module is told of once. If its tests are known to have run, it is taken off the list of those that did not. */
    private void check(Set<String> reported, List<LoadedFile> files, List<TestSuite> unrun) {
        Instant measured = files.stream()
                .map(LoadedFile::measured)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        boolean searched = options.reports().isEmpty();
        List<Path> folders = searched || !modules.in(project.root()).isEmpty() ? modules.folders() : List.of();
        if (searched) {
            warnOfOldReports(files, folders);
        }
        if (folders.size() < 2) {
            return;
        }
        Set<Path> covered = reported.stream()
                .flatMap(path -> project.find(path).stream())
                .map(source -> ownerAmong(folders, source.file()))
                .collect(Collectors.toSet());
        List<String> untested = new ArrayList<>();
        List<Warning> warnings = new ArrayList<>();
        for (Path folder : folders.stream()
                .filter(folder -> !covered.contains(folder) && hasProductCode(folder, folders))
                .toList()) {
            String name = FileWalk.shown(project.root(), folder);
            if (lastTested(folder).isAfter(measured.minus(Leftovers.ANOTHER_RUN))
                    && (searched || !ProjectAbove.holdsReport(folder))) {
                unrun.removeIf(suite -> suite.folder().equals(folder));
                log.leaveOut(LeftOut.of(LeftOut.Kind.MODULE, name, "", "its tests ran, but it has no report"));
                warnings.add(WarningCode.MODULE_UNREPORTED.warning("the module " + name
                        + " has code and ran tests, but no report covers it, so the figures lack its coverage\n"
                        + likelyCause(folder)));
            } else if (searched
                    && unrun.stream().noneMatch(suite -> suite.folder().equals(folder))) {
                log.leaveOut(LeftOut.of(LeftOut.Kind.MODULE, name, "", "no report covers its code"));
                untested.add(name);
            }
        }
        Warnings.condense(warnings).forEach(log::warn);
        noteUntested(untested);
    }

    boolean isInModuleWithoutCode(Path report) {
        Path module = modules.ownerOf(report);
        return !module.equals(project.root()) && !hasProductCode(module, List.of());
    }

    private void noteUntested(List<String> names) {
        if (!names.isEmpty()) {
            String more = names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "";
            log.note("No report covers the code of "
                    + String.join(", ", names.subList(0, Math.min(names.size(), MOST_NAMED))) + more
                    + "; --all counts it at 0%.");
        }
    }

    private Path ownerAmong(List<Path> folders, Path file) {
        Path folder = file.getParent();
        while (folder != null && Collections.binarySearch(folders, folder) < 0) {
            folder = folder.getParent();
        }
        return requireNonNullElse(folder, project.root());
    }

    private boolean hasProductCode(Path folder, List<Path> folders) {
        return FileWalk.files(folder, inner -> Collections.binarySearch(folders, inner) < 0).stream()
                .map(file -> FileWalk.relative(project.root(), file))
                .filter(path ->
                        Language.of(path).filter(Language::isMeasured).isPresent() && !path.endsWith("-info.java"))
                .anyMatch(path -> project.classifier().of(path).isProduct()
                        && UnreportedSources.rejection(path, project, options.filters())
                                .isEmpty());
    }

    /** An old report is right for a module that the build skipped, but not for one whose tests have run since. */
    private void warnOfOldReports(List<LoadedFile> files, List<Path> folders) {
        Map<Path, LoadedFile> latest = new TreeMap<>();
        for (LoadedFile file : files) {
            if (file.source() != null && !file.coverage().origin().carried()) {
                latest.merge(
                        ownerAmong(folders, file.source().file()),
                        file,
                        BinaryOperator.maxBy(Comparator.comparing(LoadedFile::measured)));
            }
        }
        latest.forEach((folder, file) -> {
            Instant tested = lastTested(folder);
            if (tested.isAfter(file.measured().plus(REPORTED_WITHIN))) {
                log.warn(WarningCode.REPORT_OLD.warning(file.report() + " counts, but is "
                        + Text.duration(Duration.between(file.measured(), tested)) + " older than the last test run in "
                        + FileWalk.shown(project.root(), folder) + "\n" + likelyCause(folder)));
            }
        });
    }

    private static Instant lastTested(Path folder) {
        return TRACES_OF_TESTS.stream()
                .map(folder::resolve)
                .flatMap(trace -> Files.isDirectory(trace)
                        ? FileWalk.files(trace, inner -> true).stream()
                        : Stream.of(trace).filter(Files::exists))
                .map(file -> Instant.ofEpochMilli(file.toFile().lastModified()))
                .max(Comparator.naturalOrder())
                .orElse(Instant.MIN);
    }

    private String likelyCause(Path folder) {
        for (Path above = folder; above != null && above.startsWith(project.root()); above = above.getParent()) {
            Path pom = above.resolve("pom.xml");
            if (FIXED_ARG_LINE.matcher(Text.readIfPossible(pom)).find()) {
                return "The <argLine> in " + FileWalk.relative(project.root(), pom)
                        + " keeps JaCoCo's agent out. Start it with @{argLine}, or use --run.";
            }
        }
        return Files.isDirectory(folder.resolve("src/main"))
                ? "Its tests probably ran without JaCoCo or Kover. Apply the plug-in to this module too, or use --run."
                : "Its tests probably ran without coverage. Turn it on there too, or leave the module out with --exclude.";
    }
}
