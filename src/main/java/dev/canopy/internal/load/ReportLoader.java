package dev.canopy.internal.load;

import dev.canopy.api.CanopyException;
import dev.canopy.internal.format.Formats;
import dev.canopy.internal.format.reader.ParsedReport;
import dev.canopy.internal.format.reader.ReadContext;
import dev.canopy.internal.format.reader.ReaderCache;
import dev.canopy.internal.format.reader.ReportedFile;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Parallel;
import dev.canopy.internal.io.Progress;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.PathHint;
import dev.canopy.internal.model.Unit;
import dev.canopy.internal.model.WarningCode;
import dev.canopy.internal.project.Location;
import dev.canopy.internal.project.ProjectFiles;
import dev.canopy.internal.project.SourceFile;
import dev.canopy.internal.project.SourceFinder;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Reads all of a run's reports, on all cores, into one list of files. */
public final class ReportLoader {
    private final ProjectFiles project;
    private final LoadOptions options;

    private final SourceFinder sources;
    private final RepeatedPaths paths;
    private final LoadLog log;
    private final Merger merger;
    private final Set<String> nothingToCover = ConcurrentHashMap.newKeySet();
    private final ReaderCache cache = new ReaderCache();

    private ReportLoader(ProjectFiles project, LoadOptions options) {

        this.project = project;
        this.options = options;
        this.sources = new SourceFinder(project, options.pathMaps());
        this.paths = new RepeatedPaths(sources);
        this.log = new LoadLog(options.keepGoing());
        this.merger = new Merger(options.filters());
    }

    public static LoadedCoverage load(
            ProjectFiles project, LoadOptions options, InputStream standardInput, Progress progress) {
        return new ReportLoader(project, options).load(standardInput, progress);
    }

    private LoadedCoverage load(InputStream standardInput, Progress progress) {
        List<FoundReport> found = new ReportFinder(project.root(), options, standardInput, log).find();
        List<ReportBatch> batches = ReportBatch.of(found);
        Runnable step = progress.steps("Reading reports", batches.size());
        Parallel.forEach(batches, batch -> {
            mergeDistinctRuns(batch);
            step.run();
        });
        if (options.carryForward() != null) {
            carryForward(options.carryForward());
        }
        List<LoadedFile> files = merger.files();
        if (files.isEmpty()) {
            throw nothingToShow();
        }
        merger.warnings(files).forEach(log::warn);
        List<Path> reportFiles =
                found.stream().map(FoundReport::file).filter(Objects::nonNull).toList();
        return new LoadedCoverage(
                files, log.uses(), reportFiles, merger.filteredOut(), Set.copyOf(nothingToCover), log.warnings());
    }

    private void mergeDistinctRuns(ReportBatch batch) {
        List<RunFingerprint> runs = new ArrayList<>();
        for (List<FoundReport> inputs : batch.reports()) {
            LocatedReport report;
            try {
                report = read(inputs);
            } catch (CanopyException fault) {
                log.fail(inputs.get(0).name(), inputs.get(0).format().name(), fault);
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
        if (report.files().isEmpty() && options.filters().isEmpty()) {
            log.warn(WarningCode.REPORT_EMPTY.warning(report.first().name()
                    + " lists no file with anything to cover. Check that its tests ran with coverage on."));
        }
        merger.add(report);
    }

    private LocatedReport read(List<FoundReport> inputs) {
        FoundReport first = inputs.get(0);
        ParsedReport parsed = Formats.read(
                first.format(), inputs.stream().map(FoundReport::input).toList(), new ProjectContext(first));
        List<ReportedFile> files = parsed.files();
        List<Location> locations = paths.locate(files, first);
        List<LocatedReport.LocatedFile> located = new ArrayList<>();
        for (int i = 0; i < files.size(); i++) {
            Location location = locations.get(i);
            if (!options.filters().asReported().accepts(files.get(i), location)) {
                merger.leaveOut(location);
            } else if (files.get(i).outline().hasAnythingToCover()) {
                located.add(new LocatedReport.LocatedFile(location, files.get(i).deferred()));
            } else {
                nothingToCover.add(location.path());
            }
        }
        return new LocatedReport(inputs, located, parsed.warnings());
    }

    /** The first run of a pipeline has no earlier export yet, so a missing one only warns. */
    private void carryForward(Path export) {
        if (!Files.exists(export)) {
            log.warn(WarningCode.CARRY_MISSING.warning("nothing is carried forward, because " + export
                    + " does not exist. Write it with `canopy export --out`."));
            return;
        }
        for (FoundReport input :
                new ReportFinder(project.root(), options.forFile(export), InputStream.nullInputStream(), log).find()) {
            int carried = merger.carry(read(List.of(input)), nothingToCover);
            log.record(input.use(ReportUse.Status.CARRIED, Text.plural(carried, "file") + " carried forward"));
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
                                    .collect(Collectors.joining()));
        }
        String names =
                used.get(0).name() + (used.size() > 1 ? " and " + Text.plural(used.size() - 1, "more report") : "");
        if (options.filters().isEmpty()) {
            return new Refusal(
                    ErrorCode.NO_REPORTS,
                    "there is no file with anything to cover in " + names,
                    "Check that the tests ran with coverage on.");
        }
        if (!options.filters().asReported().isEmpty()) {
            return new Refusal(
                    ErrorCode.NO_REPORTS,
                    "the filters leave no file of " + names,
                    "Loosen -assemblyfilters, -classfilters or -filefilters.");
        }
        List<String> filtered = merger.filteredOut();
        return new Refusal(
                ErrorCode.NO_REPORTS,
                "the filters leave no file of " + names,
                "Loosen --include, --exclude or --project-only"
                        + (filtered.isEmpty() ? "." : "; they see paths such as " + filtered.get(0)));
    }

    /** What a reader may ask while it reads one report. */
    private final class ProjectContext implements ReadContext {
        private final FoundReport report;

        ProjectContext(FoundReport report) {
            this.report = report;
        }

        @Override
        public boolean includes(Unit unit) {
            return options.filters().accepts(unit)
                    && options.filters()
                            .asReported()
                            .accepts(unit, report.format().name().startsWith("jacoco"));
        }

        @Override
        public Optional<String> sourceText(String reportedPath) {
            List<SourceFinder.Request> request = List.of(new SourceFinder.Request(reportedPath, PathHint.PLAIN));
            return Optional.ofNullable(sources.locate(request, report.folder(), report.prefix())
                            .get(0)
                            .source())
                    .flatMap(SourceFile::rawText);
        }

        @Override
        public ReaderCache cache() {
            return cache;
        }

        @Override
        public List<Path> classes() {
            return options.classes().isEmpty() ? ClassFolders.under(project.root()) : options.classes();
        }
    }
}
