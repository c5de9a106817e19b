package dev.canopy.internal.load;

import dev.canopy.internal.io.Lazy;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.WarningCode;
import dev.canopy.internal.project.FileWalk;
import dev.canopy.internal.project.ProjectFiles;
import dev.canopy.internal.project.Role;
import dev.canopy.internal.syntax.language.Language;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Tells the reports of earlier test runs from those of the latest. Age alone says little, since shards finish hours apart and an
 * incremental build skips modules. So a report is a leftover only if later ones of the same module measured the same files.
 */
final class Leftovers {
    /** Longer than one run of the tests. */
    static final Duration ANOTHER_RUN = Duration.ofHours(12);

    private static final Duration SUSPICIOUS = Duration.ofHours(1);

    /** Tools write the several formats of one run within this. */
    private static final Duration TOGETHER = Duration.ofSeconds(2);

    private final ProjectFiles project;
    private final ReportReader reader;
    private final LoadLog log;
    private final Lazy<NavigableSet<Instant>> edits = new Lazy<>(this::findEdits);

    Leftovers(ProjectFiles project, ReportReader reader, LoadLog log) {
        this.project = project;
        this.reader = reader;
        this.log = log;
    }

    /** A report that the user named stays, with a warning. */
    List<FoundReport> without(List<FoundReport> reports) {
        if (reports.size() < 2) {
            return reports;
        }
        Map<String, List<FoundReport>> byModule =
                reports.stream().filter(report -> report.file() != null).collect(Collectors.groupingBy(this::moduleOf));
        Set<String> leftOut = new HashSet<>();
        for (List<FoundReport> ofModule : byModule.values()) {
            List<FoundReport> latestFirst = ofModule.stream()
                    .sorted(Comparator.comparing(FoundReport::written).reversed())
                    .toList();
            latestFirst.stream()
                    .filter(report -> isLeftOver(report, latestFirst))
                    .forEach(report -> leftOut.add(report.name()));
        }
        return reports.stream()
                .filter(report -> !leftOut.contains(report.name()))
                .toList();
    }

    private String moduleOf(FoundReport report) {
        return project.modules().ownerOf(report.place()) + "\0" + report.labels() + report.prefix();
    }

    private boolean isLeftOver(FoundReport report, List<FoundReport> latestFirst) {
        Duration age = report.leadOver(latestFirst.getFirst());
        if (age.compareTo(TOGETHER) < 0) {
            return false;
        }
        List<FoundReport> reruns = later(report, TOGETHER, latestFirst)
                .filter(other -> takesThePlaceOf(other, report))
                .limit(10)
                .toList();
        List<FoundReport> proven = reruns.stream()
                .filter(other -> isAnotherRun(report, other) || wasEditedBetween(report, other))
                .toList();
        if (replace(report, proven)) {
            return leaveOut(report, proven);
        }
        List<FoundReport> muchLater = later(report, ANOTHER_RUN, latestFirst).toList();
        if (!muchLater.isEmpty() && wasEditedBetween(report, muchLater.getFirst()) && replace(report, muchLater)) {
            return leaveOut(report, muchLater);
        }
        Stream.concat(
                        muchLater.stream(),
                        reruns.stream().filter(other -> report.leadOver(other).compareTo(SUSPICIOUS) >= 0))
                .filter(other -> shared(report, List.of(other)) > 0)
                .findFirst()
                .ifPresentOrElse(other -> warnThatItCounts(report, other), () -> warnOfLostCoverage(report, reruns));
        return false;
    }

    /** It may be another suite's report, so it counts. A folder's date cannot tell, since tests write caches beside themselves. */
    private void warnOfLostCoverage(FoundReport report, List<FoundReport> reruns) {
        if (report.named() || RawDataFilter.isRaw(report)) {
            return;
        }
        reruns.stream()
                .filter(other -> other.folder().equals(report.folder())
                        && !RawDataFilter.isRaw(other)
                        && replace(report, List.of(other)))
                .flatMap(other -> new LostCoverage(reader, project.classifier())
                                .between(report, other)
                                .map(line -> report.name() + " is " + olderThan(report, other)
                                        + ", and covers lines that the later one does not, such as " + line)
                                .stream())
                .findFirst()
                .ifPresent(this::warnThatBothCount);
    }

    private static Stream<FoundReport> later(FoundReport report, Duration atLeast, List<FoundReport> latestFirst) {
        return latestFirst.stream().takeWhile(other -> report.leadOver(other).compareTo(atLeast) >= 0);
    }

    /** Whether running the tests again would put a report there, and leave the earlier one in place. */
    private static boolean takesThePlaceOf(FoundReport later, FoundReport earlier) {
        if (later.folder().equals(earlier.folder())) {
            return !later.format().name().equals(earlier.format().name()) || RawDataFilter.isOfOneProcess(earlier);
        }
        Optional<Path> results = testResultsOf(earlier);
        return results.isPresent() && results.equals(testResultsOf(later));
    }

    /** dotnet test adds a folder to this one for each run. */
    private static Optional<Path> testResultsOf(FoundReport report) {
        return Stream.iterate(report.folder(), Objects::nonNull, Path::getParent)
                .limit(4)
                .filter(folder -> FileWalk.name(folder).equalsIgnoreCase("TestResults"))
                .findFirst();
    }

    private static boolean isAnotherRun(FoundReport earlier, FoundReport later) {
        return earlier.leadOver(later).compareTo(ANOTHER_RUN) >= 0;
    }

    private boolean wasEditedBetween(FoundReport earlier, FoundReport later) {
        Instant edit = edits.get().higher(earlier.written());
        return edit != null && edit.isBefore(later.written());
    }

    /** Each process of a run loads other files, so those of one say nothing. */
    private boolean replace(FoundReport report, List<FoundReport> later) {
        if (later.isEmpty() || RawDataFilter.isOfOneProcess(report)) {
            return later.stream().anyMatch(other -> other.folder().equals(report.folder()));
        }
        return shared(report, later) * 2 > reader.contentsOf(report).files().size();
    }

    private long shared(FoundReport report, List<FoundReport> others) {
        return reader.contentsOf(report).files().stream()
                .filter(file -> isIn(others, file))
                .count();
    }

    private boolean isIn(List<FoundReport> reports, String file) {
        return reports.stream()
                .anyMatch(report -> reader.contentsOf(report).files().contains(file));
    }

    private boolean leaveOut(FoundReport report, List<FoundReport> later) {
        if (report.named()) {
            warnThatItCounts(report, later.getFirst());
            return false;
        }
        log.leaveOut(report, "it is of an earlier run, " + olderThan(report, later.getFirst()));
        if (!RawDataFilter.isOfOneProcess(report)) {
            reader.contentsOf(report).present().stream()
                    .filter(file ->
                            !isIn(later, file) && project.classifier().of(file).isProduct())
                    .min(Comparator.naturalOrder())
                    .ifPresent(file ->
                            log.warn(WarningCode.REPORT_OLD.warning(report.name() + " is left out, because it is "
                                    + olderThan(report, later.getFirst()) + ", which does not cover " + file
                                    + "\nRun all the tests again, or name both reports to count both.")));
        }
        return true;
    }

    private void warnThatItCounts(FoundReport report, FoundReport later) {
        warnThatBothCount(report.name() + " is " + olderThan(report, later) + ", and covers the same files");
    }

    private void warnThatBothCount(String problem) {
        log.warn(
                WarningCode.REPORT_OLD.warning(
                        problem
                                + ". Both count.\nIf it is left from an earlier run, delete it; if it is of another suite, give it a --label."));
    }

    /** Such as "3 days older than coverage.xml". */
    static String olderThan(FoundReport report, FoundReport later) {
        return Text.duration(report.leadOver(later)) + " older than " + later.name();
    }

    /** When the product and its tests were last saved, file by file. */
    private NavigableSet<Instant> findEdits() {
        return project.all().stream()
                .filter(file -> Language.of(FileWalk.name(file))
                        .filter(Language::isMeasured)
                        .isPresent())
                .filter(file -> Set.of(Role.PRODUCT, Role.TEST)
                        .contains(project.classifier()
                                .of(FileWalk.shown(project.root(), file))
                                .role()))
                .filter(file -> !project.ignored().ignores(file))
                .map(file -> Instant.ofEpochMilli(file.toFile().lastModified()))
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
