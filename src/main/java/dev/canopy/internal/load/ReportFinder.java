package dev.canopy.internal.load;

import static java.util.Objects.requireNonNull;

import dev.canopy.api.CanopyException;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Glob;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.model.WarningCode;
import dev.canopy.internal.project.FileWalk;
import dev.canopy.internal.project.ProjectFiles;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Decides which reports a run reads: those that files, folders and globs name, else those under the root. */
final class ReportFinder {

    private final ProjectFiles project;
    private final ReportReader reader;
    private final LoadOptions options;
    private final InputStream standardInput;
    private final LoadLog log;
    private final ReportOpener opener;
    private final Map<String, FoundReport> found = new TreeMap<>();
    private Optional<RawData> rawData = Optional.empty();

    ReportFinder(
            ProjectFiles project, ReportReader reader, LoadOptions options, InputStream standardInput, LoadLog log) {
        this.project = project;
        this.reader = reader;
        this.options = options;
        this.standardInput = standardInput;
        this.log = log;
        this.opener = new ReportOpener(project.root(), log);
    }

    /** Sorted, each file once. */
    List<FoundReport> find() {
        if (options.reports().isEmpty()) {
            search();
        }
        for (ReportSpec spec : options.reports()) {
            try {
                expand(spec).forEach(this::add);
            } catch (CanopyException fault) {
                log.fail(spec.pattern(), "", fault);
            }
        }
        options.testResults().forEach(this::readTestResults);
        if (found.isEmpty() && !log.testFiles().isEmpty() && log.uses().isEmpty()) {
            throw new Refusal(
                    ErrorCode.NO_REPORTS,
                    "what was named holds test results, not coverage",
                    "Name the file that the coverage tool wrote too, or pass them as --test-results.");
        }
        return new Leftovers(project, reader, log).without(List.copyOf(found.values()));
    }

    /** The raw data that the search came across; empty if the reports were named. */
    Optional<RawData> rawData() {
        return rawData;
    }

    private void add(FoundReport report) {
        Path file = report.file();
        if (isFresh(report)) {
            found.merge(file == null ? report.name() : ProjectFiles.real(file).toString(), report, FoundReport::merge);
        }
    }

    private boolean isFresh(FoundReport report) {
        boolean old = report.written().isBefore(options.notBefore());
        if (old) {
            log.warn(WarningCode.REPORT_OLD.warning(
                    report.name() + " was written before the tests were started, so it is not used"));
            log.leaveOut(report, ReportSearch.BEFORE_THE_TESTS);
        }
        return !old;
    }

    private List<FoundReport> withoutRawData(List<FoundReport> reports) {
        return new RawDataFilter(project, reader, log)
                .apply(reports.stream().filter(this::isFresh).toList());
    }

    private void search() {
        ReportSearch search = new ReportSearch(project, reader, opener, log);
        List<FoundReport> reports = search.reports();
        rawData = Optional.of(new RawData(project.root(), search.files(), options.notBefore()));
        if (reports.isEmpty()) {
            throw nothingIn(
                    "found no coverage report under " + project.root() + search.passedOver(),
                    rawData.flatMap(RawData::advice));
        }
        withoutRawData(search.writtenSince(options.notBefore(), reports)).forEach(this::add);
    }

    private List<FoundReport> expand(ReportSpec spec) {
        if (spec.pattern().equals(ReportSpec.STANDARD_INPUT)) {
            return found.containsKey("standard input")
                    ? List.of(requireNonNull(found.get("standard input")))
                    : List.of(opener.fromStream(standardInput, "standard input", spec));
        }
        Optional<Path> path = existing(spec);
        path.ifPresent(this::refuseRawData);
        if (path.isPresent() && !Files.isDirectory(path.get())) {
            return opener.countIfTestResults(path.get()) ? List.of() : List.of(opener.fromFile(path.get(), spec));
        }
        if (path.isEmpty() && !Glob.isPattern(spec.pattern())) {
            throw new Refusal(
                    ErrorCode.NO_REPORTS,
                    "cannot read " + spec.pattern() + ": no such file or folder",
                    "Run the tests with coverage first, or correct the path");
        }

        List<Path> files = path.map(folder -> FileWalk.files(folder, inner -> true))
                .orElseGet(() -> FileGlob.expand(spec.base(), spec.pattern()));
        List<FoundReport> reports = opener.recogniseAll(files, spec, path.isEmpty());
        if (reports.isEmpty() && files.stream().map(ProjectFiles::real).noneMatch(log.testFiles()::contains)) {
            throw nothingIn(
                    "found no coverage report " + (path.isPresent() ? "in " : "that matches ") + spec.pattern(),
                    RawData.adviceForNamed(project.root(), files));
        }
        return path.isPresent() ? withoutRawData(reports) : reports;
    }

    private void readTestResults(ReportSpec spec) {
        List<Path> files = existing(spec)
                .map(path -> Files.isDirectory(path) ? FileWalk.files(path, inner -> true) : List.of(path))
                .orElseGet(() -> FileGlob.expand(spec.base(), spec.pattern()));
        if (files.stream().filter(opener::countIfTestResults).count() == 0) {
            log.fail(
                    spec.pattern(),
                    "",
                    new Refusal(
                            ErrorCode.NO_REPORTS,
                            "found no JUnit XML and no SonarQube test executions in " + spec.pattern(),
                            "Have the tests write them, or correct --test-results."));
        }
    }

    private static Optional<Path> existing(ReportSpec spec) {
        try {
            return Stream.of(spec.pattern(), spec.pattern().replace('\\', '/'))
                    .map(text -> spec.base().resolve(text).normalize())
                    .filter(Files::exists)
                    .findFirst();
        } catch (InvalidPathException notAPath) {
            return Optional.empty();
        }
    }

    private void refuseRawData(Path named) {
        Path file = FileWalk.name(named).endsWith(".xcresult") ? named.resolve("Info.plist") : named;
        RawData.adviceForNamed(project.root(), List.of(file)).ifPresent(advice -> {
            throw new Refusal(ErrorCode.BAD_REPORT, "cannot read " + advice);
        });
    }

    private static Refusal nothingIn(String problem, Optional<String> conversion) {
        return new Refusal(
                ErrorCode.NO_REPORTS,
                problem + "\n"
                        + conversion.orElse(
                                "Run the tests with coverage first, as with `canopy report --run`; docs/formats.md has the command for each language."));
    }
}
