package dev.canopy.internal.load;

import static java.util.Objects.requireNonNull;

import dev.canopy.internal.format.Formats;
import dev.canopy.internal.io.Lazy;
import dev.canopy.internal.model.WarningCode;
import dev.canopy.internal.project.Classifier;
import dev.canopy.internal.project.FileWalk;
import dev.canopy.internal.project.ProjectFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the reports under the root, and names those that it passes over. */
final class ReportSearch {
    static final String BEFORE_THE_TESTS = "it was written before the tests were started";

    /** It lies behind a link, which no walk follows. */
    private static final String BAZEL = "bazel-out/_coverage/_coverage_report.dat";

    private final ProjectFiles project;
    private final ReportReader reader;
    private final ReportOpener opener;
    private final LoadLog log;
    private final List<Path> files;

    ReportSearch(ProjectFiles project, ReportReader reader, ReportOpener opener, LoadLog log) {
        this.project = project;
        this.reader = reader;
        this.opener = opener;
        this.log = log;
        this.files = filesUnder(project.root());
    }

    static List<Path> filesUnder(Path root) {
        List<Path> files = new ArrayList<>(FileWalk.files(root, folder -> true));
        if (Files.isRegularFile(root.resolve(BAZEL)) && !files.contains(root.resolve(BAZEL))) {
            files.add(root.resolve(BAZEL));
        }
        return files;
    }

    /** Every file that was looked at, but for test data and other people's code. */
    List<Path> files() {
        return own(files, project.classifier());
    }

    static List<Path> own(List<Path> files, Classifier classifier) {
        Map<Path, Boolean> ownFolders = new HashMap<>();
        return files.stream()
                .filter(file -> ownFolders.computeIfAbsent(
                        file.getParent(), _ -> classifier.whyForeign(file).isEmpty()))
                .toList();
    }

    List<FoundReport> reports() {
        ReportSpec spec = ReportSpec.searchOf(project.root());
        Map<Boolean, List<Path>> byOwn = files.stream()
                .filter(file -> Formats.isCandidateName(FileWalk.name(file)))
                .collect(Collectors.partitioningBy(file -> whyForeign(file).isEmpty()));
        for (FoundReport foreign : opener.recogniseQuietly(byOwn.getOrDefault(false, List.of()), spec)) {
            log.leaveOut(foreign, whyForeign(requireNonNull(foreign.file())).orElseThrow());
        }
        return withoutOwnExports(opener.recogniseAll(byOwn.getOrDefault(true, List.of()), spec, false));
    }

    /** A line for a refusal that names a report that was found but not taken; empty if there is none. */
    String passedOver() {
        return log.uses().stream()
                .filter(use -> use.status() == ReportUse.Status.LEFT_OUT
                        && !use.format().isEmpty())
                .findFirst()
                .map(use -> "\nLeft out " + use.name() + ": " + use.note() + ". Name it to have it read.")
                .orElse("");
    }

    /** Leaves out what is older than the tests' start. That is worth a warning only if the figures then lack some code. */
    List<FoundReport> writtenSince(Instant start, List<FoundReport> reports) {
        List<FoundReport> fresh = reports.stream()
                .filter(report -> !report.written().isBefore(start))
                .toList();
        Lazy<Set<String>> measured = new Lazy<>(() -> fresh.stream()
                .filter(report -> !RawDataFilter.isRaw(report))
                .flatMap(report -> reader.contentsOf(report).present().stream())
                .collect(Collectors.toSet()));
        for (FoundReport old : reports.stream()
                .filter(report -> report.written().isBefore(start))
                .toList()) {
            log.leaveOut(old, BEFORE_THE_TESTS);
            if (!RawDataFilter.isRaw(old)) {
                reader.contentsOf(old).present().stream()
                        .filter(path -> !measured.get().contains(path)
                                && project.classifier().of(path).isProduct())
                        .min(Comparator.naturalOrder())
                        .ifPresent(path -> log.warn(WarningCode.REPORT_OLD.warning(old.name()
                                + " was written before the tests were started, so it is not used, and no newer report covers "
                                + path
                                + "\nHave the command write it again, or delete it.")));
            }
        }
        return fresh;
    }

    private Optional<String> whyForeign(Path file) {
        return project.classifier().whyForeign(file);
    }

    /** Merging an old export back in would keep alive coverage that the tests no longer give. Exports alone are a merge in stages. */
    private List<FoundReport> withoutOwnExports(List<FoundReport> reports) {
        Set<String> exports = reports.stream()
                .filter(report -> Formats.isOwnExport(report.input()))
                .map(FoundReport::name)
                .collect(Collectors.toSet());
        List<FoundReport> kept = new ArrayList<>();
        for (FoundReport report : reports) {
            if (exports.contains(report.name()) && exports.size() < reports.size()) {
                log.leaveOut(report, "Canopy exported it from an earlier run");
            } else {
                kept.add(report);
            }
        }
        return kept;
    }
}
