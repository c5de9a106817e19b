package dev.canopy.internal.load;

import dev.canopy.internal.format.Formats;
import dev.canopy.internal.format.jvm.JacocoSessions;
import dev.canopy.internal.model.WarningCode;
import dev.canopy.internal.project.FileWalk;
import dev.canopy.internal.project.ProjectFiles;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Some tools leave their raw data beside the report that they made of it, and a search finds both. The finished report wins,
 * because only it has the tool's exclusions and source maps applied; but only if it holds the same code and is no older.
 */
final class RawDataFilter {
    private static final Set<String> SCRIPT_REPORTS = Set.of("istanbul", "lcov", "cobertura", "clover");

    /** A download or a checkout writes files in any order. */
    static final Duration COPYING = Duration.ofMinutes(1);

    /** A module that only tests other modules may finish this long after their reports were written. */
    private static final Duration REST_OF_THE_BUILD = Duration.ofHours(1);

    private static final int PROCESSES_SAMPLED = 3;

    private final ProjectFiles project;
    private final ReportReader reader;
    private final LoadLog log;
    private final List<FoundReport> kept = new ArrayList<>();
    private final Set<FoundReport> current = new HashSet<>();
    private final Map<FoundReport, FoundReport> outdatedBy = new LinkedHashMap<>();

    RawDataFilter(ProjectFiles project, ReportReader reader, LoadLog log) {
        this.project = project;
        this.reader = reader;
        this.log = log;
    }

    static boolean isRaw(FoundReport report) {
        return isExecutionData(report) || isOfOneProcess(report);
    }

    /** V8 and nyc write a file for each process, so a folder may hold thousands. */
    static boolean isOfOneProcess(FoundReport report) {
        return report.format().name().equals("v8")
                || FileWalk.name(report.folder()).equals(".nyc_output");
    }

    List<FoundReport> apply(List<FoundReport> reports) {
        List<FoundReport> finished = reports.stream()
                .filter(report -> !isRaw(report) && !isResultSet(report))
                .toList();
        kept.addAll(finished);
        reports.stream().filter(RawDataFilter::isExecutionData).forEach(data -> judgeExecutionData(data, finished));
        reports.stream()
                .filter(RawDataFilter::isResultSet)
                .forEach(data -> judge(
                        List.of(data),
                        finished.stream()
                                .filter(report -> report.folder().equals(data.folder())
                                        && report.format()
                                                .name()
                                                .equals(data.format().name())
                                        && report.place().endsWith("coverage.json"))
                                .toList()));
        reports.stream()
                .filter(RawDataFilter::isOfOneProcess)
                .collect(Collectors.groupingBy(FoundReport::folder, TreeMap::new, Collectors.toList()))
                .values()
                .forEach(data -> judge(
                        data,
                        finished.stream()
                                .filter(report -> holdsTheScriptsOf(report, data))
                                .toList()));
        outdatedBy.keySet().removeAll(current);
        outdatedBy.forEach(this::replace);
        return kept;
    }

    private static boolean isExecutionData(FoundReport report) {
        return report.format().name().equals("jacoco-exec");
    }

    private static boolean isResultSet(FoundReport report) {
        return report.place().endsWith(".resultset.json");
    }

    /** Takes the files of one folder of raw data, and the finished reports that hold the same code. */
    private void judge(List<FoundReport> data, List<FoundReport> sameCode) {
        FoundReport latest = Collections.max(data, Comparator.comparing(FoundReport::written));
        List<FoundReport> madeFromIt =
                sameCode.stream().filter(report -> isNoOlder(report, latest)).toList();
        if (madeFromIt.isEmpty()) {
            kept.addAll(data);
            sameCode.forEach(report -> outdatedBy.putIfAbsent(report, latest));
        } else {
            // A tool writes several formats at once, and all of them are then current.
            current.addAll(madeFromIt);
            data.forEach(raw -> log.record(raw.use(
                    ReportUse.Status.SAME_RUN,
                    "the raw data behind " + madeFromIt.getFirst().name())));
        }
    }

    private static boolean isNoOlder(FoundReport report, FoundReport raw) {
        Duration lead = report.leadOver(raw);
        if (lead.compareTo(Duration.ofSeconds(1)) <= 0) {
            return true;
        }
        Optional<Boolean> bySessions =
                isExecutionData(raw) ? JacocoSessions.areAllIn(raw.input(), report.input()) : Optional.empty();
        return bySessions.orElse(lead.compareTo(COPYING) <= 0);
    }

    private void judgeExecutionData(FoundReport data, List<FoundReport> finished) {
        List<FoundReport> reports = finished.stream()
                .filter(report -> report.format().name().equals("jacoco"))
                .toList();
        Path module = ownerOf(data);
        List<Path> classes = ClassFolders.of(module);
        List<FoundReport> own = reports.stream()
                .filter(report -> ownerOf(report).equals(module))
                .toList();
        if (reports.isEmpty()) {
            kept.add(data);
        } else if (classes.isEmpty()) {
            setAsideWithoutClasses(data, own.isEmpty() ? reports : own, !own.isEmpty());
        } else if (own.stream().anyMatch(report -> isNoOlder(report, data))) {
            judge(List.of(data), own);
        } else {
            // An aggregate report lies in a module of its own, so only its contents say whose code it holds.
            judge(
                    List.of(data.withClasses(classes)),
                    reports.stream()
                            .filter(report -> own.contains(report) || holdsAClassOf(report, classes))
                            .toList());
        }
    }

    private void setAsideWithoutClasses(FoundReport data, List<FoundReport> reports, boolean ofItsModule) {
        FoundReport latest = Collections.max(reports, Comparator.comparing(FoundReport::written));
        if (isNoOlder(latest, data)
                && (ofItsModule
                        || JacocoSessions.areAllIn(data.input(), latest.input()).orElse(true))) {
            log.record(data.use(ReportUse.Status.SAME_RUN, "the raw data behind " + latest.name()));
            return;
        }
        log.leaveOut(
                data,
                "its module has no classes of its own, and only an aggregate report counts what it ran of the others");
        if (latest.leadOver(data).compareTo(ofItsModule ? Duration.ZERO : REST_OF_THE_BUILD) > 0) {
            log.warn(
                    WarningCode.REPORT_OLD.warning(
                            latest.name() + " is " + Leftovers.olderThan(latest, data)
                                    + ", whose classes were not found, so the figures are those of the earlier run.\nHave the build write the report again."));
        }
    }

    private boolean holdsAClassOf(FoundReport report, List<Path> classes) {
        return reader.contentsOf(report).reported().stream()
                .anyMatch(source -> ClassFolders.holdClassOf(classes, source));
    }

    private boolean holdsTheScriptsOf(FoundReport report, List<FoundReport> data) {
        Path above = data.getFirst().folder().getParent();
        if (!SCRIPT_REPORTS.contains(report.format().name())
                || above == null
                || !report.folder().startsWith(above)
                || !ownerOf(report).equals(ownerOf(data.getFirst()))
                || !Formats.namesScripts(report.input())) {
            return false;
        }
        List<String> scripts = data.stream()
                .sorted(Comparator.comparingLong(raw -> -raw.place().toFile().length()))
                .limit(PROCESSES_SAMPLED)
                .flatMap(raw -> reader.contentsOf(raw).present().stream())
                .filter(path -> project.classifier().of(path).isProduct())
                .toList();
        return scripts.isEmpty()
                || scripts.stream().anyMatch(reader.contentsOf(report).files()::contains);
    }

    /** A report that the user named, or that also holds other modules, counts all the same. */
    private void replace(FoundReport report, FoundReport raw) {
        boolean stays = report.named() || !ownerOf(report).equals(ownerOf(raw));
        if (!stays) {
            kept.remove(report);
            log.leaveOut(report, "it is " + Leftovers.olderThan(report, raw));
        }
        log.warn(WarningCode.REPORT_OLD.warning(report.name() + " is " + Leftovers.olderThan(report, raw)
                + (stays
                        ? ", so both count."
                        : ", so that raw data is read in its place, without the exclusions of the tool that wrote it.")
                + "\nHave the build write the report again."));
    }

    private Path ownerOf(FoundReport report) {
        return project.modules().ownerOf(report.place());
    }
}
