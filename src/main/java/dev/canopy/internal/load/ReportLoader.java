package dev.canopy.internal.load;

import dev.canopy.api.CanopyException;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Parallel;
import dev.canopy.internal.io.Progress;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.WarningCode;
import dev.canopy.internal.project.ProjectFiles;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads all of a run's reports, on all cores, into one list of files. */
public final class ReportLoader {
    private static final int MOST_NAMED = 5;

    private final ProjectFiles project;
    private final LoadOptions options;

    private final ReportReader reader;
    private final LoadLog log;
    private final Merger merger;

    private ReportLoader(ProjectFiles project, LoadOptions options) {

        this.project = project;
        this.options = options;
        this.log = new LoadLog(options.keepGoing());
        this.reader = new ReportReader(project, options, log);
        this.merger = new Merger(options.filters(), project.classifier());
    }

    public static LoadedCoverage load(
            ProjectFiles project, LoadOptions options, InputStream standardInput, Progress progress) {
        return new ReportLoader(project, options).load(standardInput, progress);
    }

    private LoadedCoverage load(InputStream standardInput, Progress progress) {
        ReportFinder finder = new ReportFinder(project, reader, options, standardInput, log);
        List<FoundReport> found = finder.find();
        List<ReportBatch> batches = ReportBatch.of(found);
        Runnable step = progress.steps("Reading reports", batches.size());
        Parallel.forEach(batches, batch -> {
            mergeDistinctRuns(batch);
            step.run();
        });
        if (options.carryForward() != null) {
            carryForward(options.carryForward(), found);
        }
        List<LoadedFile> files = new ModuleTitles(project.modules()).join(merger.files());
        merger.filteredOut().forEach(log::leaveOut);
        if (!log.testFiles().isEmpty() && log.tests().isEmpty()) {
            log.note("The test results that were given list no test.");
        }
        Set<String> reported = reportedPaths(files);
        if (!options.filters().isEmpty()) {
            new FilterAudit(options.filters(), log).check(reported, reader.units(), reader.moduleNames(), project);
        }
        new FilterAudit(options.filters(), log).checkRoles(reported, project);
        if (files.isEmpty()) {
            throw nothingToShow();
        }
        options.intent().doubts().forEach(log::warn);
        merger.warnings(files).forEach(log::warn);
        new UnreportedModules(project, options, log).check(reported, files);
        finder.rawData()
                .ifPresent(raw -> raw.warnings(files, LeftOut.paths(log.leftOut(), LeftOut.Kind.FILE))
                        .forEach(log::warn));
        List<Path> reportFiles = Stream.concat(
                        found.stream().map(FoundReport::file).filter(Objects::nonNull),
                        log.testFiles().stream().sorted())
                .toList();
        return new LoadedCoverage(
                files,
                log.uses(),
                reportFiles,
                log.leftOut(),
                merger.nothingToCover(),
                log.warnings(),
                log.notes(),
                log.tests());
    }

    private Set<String> reportedPaths(List<LoadedFile> files) {
        Set<String> reported = new HashSet<>(merger.nothingToCover());
        reported.addAll(LeftOut.paths(log.leftOut(), LeftOut.Kind.FILE));
        files.forEach(file -> reported.add(file.path()));
        return reported;
    }

    private void mergeDistinctRuns(ReportBatch batch) {
        List<RunFingerprint> runs = new ArrayList<>();
        for (List<FoundReport> inputs : batch.reports()) {
            LocatedReport report;
            try {
                report = reader.read(inputs);
            } catch (CanopyException fault) {
                log.fail(inputs.getFirst().name(), inputs.getFirst().format().name(), fault);
                continue;
            }
            if (batch.reports().size() == 1 || isAnotherRun(report, runs)) {
                use(report);
            }
        }
    }

    private boolean isAnotherRun(LocatedReport report, List<RunFingerprint> runs) {
        RunFingerprint fingerprint = RunFingerprint.of(report);
        for (RunFingerprint run : runs) {
            if (run.isRepeatedBy(fingerprint)) {
                String note = "the same run as " + run.report().name();
                report.inputs().forEach(input -> log.record(input.use(ReportUse.Status.SAME_RUN, note)));
                return false;
            }
        }
        runs.add(fingerprint);
        return true;
    }

    private void use(LocatedReport report) {
        report.warnings().forEach(log::warn);
        report.inputs().forEach(input -> log.record(input.use(ReportUse.Status.USED, "")));
        if (report.files().isEmpty() && options.filters().isEmpty() && !mayBeEmpty(report.first())) {
            log.warn(WarningCode.REPORT_EMPTY.warning(report.first().name()
                    + " lists no file with anything to cover. Check that its tests ran with coverage on."));
        }
        merger.add(report);
    }

    /**
     * Node writes a file for every process and thread, and helpers such as npm or tsx's loader run none of the project. JaCoCo
     * writes a report for a module that holds only tests.
     */
    private boolean mayBeEmpty(FoundReport report) {
        Path file = report.file();
        return report.format().name().equals("v8")
                || (report.format().name().equals("jacoco")
                        && file != null
                        && new UnreportedModules(project, options, log).isInModuleWithoutCode(file));
    }

    /** The first run of a pipeline has no earlier export yet, so a missing one only warns. */
    private void carryForward(Path export, List<FoundReport> found) {
        if (!Files.exists(export)) {
            log.warn(WarningCode.CARRY_MISSING.warning("nothing is carried forward, because " + export
                    + " does not exist. Write it with `canopy export --out`."));
            return;
        }
        for (FoundReport input :
                new ReportFinder(project, reader, options.forFile(export), InputStream.nullInputStream(), log).find()) {
            LocatedReport earlier = reader.read(List.of(input));
            String labels = new SkippedLabels(merger, log).carry(earlier, found);
            int carried = merger.carry(earlier);
            log.record(input.use(ReportUse.Status.CARRIED, Text.plural(carried, "file") + labels + " carried forward"));
        }
    }

    private Refusal nothingToShow() {
        List<ReportUse> used = log.uses().stream()
                .filter(use -> use.status() == ReportUse.Status.USED)
                .toList();
        if (used.isEmpty()) {
            return new Refusal(
                    ErrorCode.NO_REPORTS,
                    "no report could be used"
                            + log.warnings().stream()
                                    .map(warning -> "\n" + warning.message())
                                    .collect(Collectors.joining())
                            + log.uses().stream()
                                    .filter(use -> use.status() == ReportUse.Status.LEFT_OUT)
                                    .limit(MOST_NAMED)
                                    .map(use -> "\nLeft out " + use.name() + ": " + use.note())
                                    .collect(Collectors.joining()));
        }
        String names =
                used.getFirst().name() + (used.size() > 1 ? " and " + Text.plural(used.size() - 1, "more report") : "");
        if (options.filters().isEmpty()) {
            return new Refusal(
                    ErrorCode.NO_REPORTS,
                    "there is no file with anything to cover in " + names,
                    "Check that the tests ran with coverage on."
                            + log.warnings().stream()
                                    .filter(warning -> warning.code().startsWith("v8-"))
                                    .limit(1)
                                    .map(warning -> "\n" + warning.message())
                                    .collect(Collectors.joining()));
        }
        if (!options.filters().asReported().isEmpty()) {
            return new Refusal(
                    ErrorCode.NO_REPORTS,
                    "the filters leave no file of " + names,
                    "Loosen -assemblyfilters, -classfilters or -filefilters.");
        }
        List<String> filtered = LeftOut.paths(log.leftOut(), LeftOut.Kind.FILE);
        return new Refusal(
                ErrorCode.NO_REPORTS,
                "the filters leave no file of " + names
                        + log.warnings().stream()
                                .filter(warning -> WarningCode.of(warning) == WarningCode.FILTER_UNMATCHED)
                                .map(warning -> "\n" + warning.message() + "\n")
                                .findFirst()
                                .orElse(""),
                "Loosen --include, --exclude, --only or --project-only"
                        + (filtered.isEmpty() ? "." : "; they see paths such as " + filtered.getFirst()));
    }
}
