package dev.canopy.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.api.Warning;
import dev.canopy.internal.format.input.ReportInput;
import dev.canopy.internal.format.reader.ParsedReport;
import dev.canopy.internal.format.reader.ReadContext;
import dev.canopy.internal.format.reader.ReportFormat;
import dev.canopy.internal.format.reader.ReportedFile;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.FunctionCoverage;
import dev.canopy.internal.model.Unit;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Reads reports for tests. */
public final class Reports {
    public static final Path FIXTURES = Path.of("src/test/resources/formats");

    private Reports() {}

    /** A project with no classes, whose one source lies among the fixtures. */
    public static ReadContext project(Predicate<Unit> filter) {
        return project(
                filter,
                path -> path.endsWith("/notes.js") ? Optional.of(fixture("notes.js.txt")) : Optional.empty(),
                List.of());
    }

    public static ReadContext project(
            Predicate<Unit> filter, Function<String, Optional<String>> sources, List<Path> classes) {
        return new ReadContext() {
            @Override
            public boolean includes(Unit unit) {
                return filter.test(unit);
            }

            @Override
            public Optional<String> sourceText(String reportedPath) {
                return sources.apply(reportedPath);
            }

            @Override
            public List<Path> classes() {
                return classes;
            }
        };
    }

    public static ParsedReport parse(byte[] bytes, ReadContext context) {
        ReportInput input = ReportInput.of(bytes, "report.dat");
        ReportFormat format = Formats.recognise(input).orElseThrow(() -> Formats.whyUnreadable(input));
        return Formats.read(format, List.of(input), context);
    }

    public static ParsedReport parse(byte[] bytes) {
        return parse(bytes, project(unit -> true));
    }

    public static ParsedReport parse(String text) {
        return parse(text.getBytes(UTF_8));
    }

    /** The only file of a report. */
    public static FileCoverage file(String text) {
        List<ReportedFile> files = parse(text).files();
        assertThat(files).hasSize(1);
        return files.getFirst().coverage();
    }

    public static String fixture(String name) {
        return Text.read(FIXTURES.resolve(name));
    }

    public static List<String> functionNames(FileCoverage file) {
        return file.functions().list().stream().map(FunctionCoverage::name).toList();
    }

    public static List<String> warningCodes(String text) {
        return parse(text).warnings().stream().map(Warning::code).toList();
    }
}
