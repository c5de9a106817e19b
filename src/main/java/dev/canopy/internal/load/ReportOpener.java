package dev.canopy.internal.load;

import static java.util.Objects.requireNonNull;

import dev.canopy.api.CanopyException;
import dev.canopy.internal.format.Formats;
import dev.canopy.internal.format.generic.TestResults;
import dev.canopy.internal.format.input.ReportInput;
import dev.canopy.internal.format.reader.ReportFormat;
import dev.canopy.internal.io.FileFaults;
import dev.canopy.internal.io.Parallel;
import dev.canopy.internal.model.WarningCode;
import dev.canopy.internal.project.FileWalk;
import dev.canopy.internal.project.ProjectFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Opens files and streams far enough to know their format. */
final class ReportOpener {
    private static final Pattern LIKELY_REPORT_NAME =
            Pattern.compile("cover|lcov|jacoco|cobertura|clover|\\.(info|exec|gcov)$", Pattern.CASE_INSENSITIVE);

    private static final Pattern USUAL_REPORT_NAME =
            Pattern.compile("(?i)(coverage|lcov|jacoco|cobertura|clover)[^.]*\\.(xml|info|json|out)(\\.gz)?");

    private final Path root;
    private final LoadLog log;

    ReportOpener(Path root, LoadLog log) {
        this.root = root;
        this.log = log;
    }

    FoundReport fromFile(Path file, ReportSpec spec) {
        if (Files.isRegularFile(file)) {
            ReportInput input = ReportInput.of(file, nameOf(file));
            return found(input, Formats.recognise(input).orElseThrow(() -> Formats.whyUnreadable(input)), file, spec);
        }
        try (InputStream pipe = Files.newInputStream(file)) {
            return fromStream(pipe, spec.pattern(), spec);
        } catch (IOException e) {
            throw FileFaults.cannotRead(spec.pattern(), e);
        }
    }

    FoundReport fromStream(InputStream stream, String name, ReportSpec spec) {
        try {
            ReportInput input = ReportInput.of(stream.readAllBytes(), name);
            ReportFormat format = Formats.recognise(input).orElseThrow(() -> Formats.whyUnreadable(input));
            return new FoundReport(
                    input, format, null, root, sortedLabels(spec), spec.prefix(), Instant.now(), true, List.of());
        } catch (IOException e) {
            throw FileFaults.cannotRead(name, e);
        }
    }

    /** Keeps the reports among some files. What a glob matches is opened whatever it is called. */
    List<FoundReport> recogniseAll(List<Path> files, ReportSpec spec, boolean matchedByGlob) {
        List<Path> candidates = files.stream()
                .filter(file -> matchedByGlob || Formats.isCandidateName(FileWalk.name(file)))
                .filter(Files::isRegularFile)
                .toList();
        return Parallel.map(candidates, file -> {
                    ReportInput input = ReportInput.of(file, nameOf(file));
                    Optional<ReportFormat> format = Formats.recognise(input);
                    if (format.isEmpty() && (spec.isSearch() || !countIfTestResults(file))) {
                        noteUnrecognised(input, file, matchedByGlob);
                    }
                    return format.map(known -> found(input, known, file, spec));
                })
                .stream()
                .flatMap(Optional::stream)
                .toList();
    }

    /** The reports among files that will not be read. Only likely names are opened, and nothing is said of the others. */
    List<FoundReport> recogniseQuietly(List<Path> files, ReportSpec spec) {
        return files.stream()
                .filter(file -> LIKELY_REPORT_NAME.matcher(FileWalk.name(file)).find() && Files.isRegularFile(file))
                .flatMap(file -> {
                    ReportInput input = ReportInput.of(file, nameOf(file));
                    return Formats.recognise(input).map(format -> found(input, format, file, spec)).stream();
                })
                .toList();
    }

    /** Returns whether the file holds test results. */
    boolean countIfTestResults(Path file) {
        ReportInput input = ReportInput.of(file, nameOf(file));
        if (!Files.isRegularFile(file) || !TestResults.recognises(input)) {
            return false;
        }
        try {
            log.count(file, TestResults.read(input));
        } catch (CanopyException fault) {
            log.fail(input.name(), "", fault);
        }
        return true;
    }

    /** A job that died leaves an empty report behind, and a total without it would be wrong. */
    private void noteUnrecognised(ReportInput input, Path file, boolean matchedByGlob) {
        String name = FileWalk.name(file);
        boolean expected = Formats.isCandidateName(name)
                && (matchedByGlob || LIKELY_REPORT_NAME.matcher(name).find());
        if (expected && file.toFile().length() == 0) {
            log.fail(input.name(), "", Formats.whyUnreadable(input));
        } else if (expected && (matchedByGlob || hasUsualName(file))) {
            log.record(new ReportUse(
                    input.name(), "", "", ReportUse.Status.LEFT_OUT, "it is in no format that Canopy knows"));
            log.warn(WarningCode.REPORT_UNKNOWN.warning("passed over a file that is no report: "
                    + Formats.whyUnreadable(input).getMessage()));
        }
    }

    private static FoundReport found(ReportInput input, ReportFormat format, Path file, ReportSpec spec) {
        Instant written = Instant.ofEpochMilli(file.toFile().lastModified());
        return new FoundReport(
                input,
                format,
                file,
                requireNonNull(file.getParent()),
                sortedLabels(spec),
                spec.prefix(),
                written,
                !spec.isSearch(),
                List.of());
    }

    private static List<String> sortedLabels(ReportSpec spec) {
        return spec.labels().stream().distinct().sorted().toList();
    }

    String nameOf(Path file) {
        Path real = ProjectFiles.real(requireNonNull(file.getParent())).resolve(FileWalk.name(file));
        return real.startsWith(root) ? FileWalk.relative(root, real) : FileWalk.shown(root, file);
    }

    static boolean hasUsualName(Path file) {
        return USUAL_REPORT_NAME.matcher(FileWalk.name(file)).matches();
    }
}
