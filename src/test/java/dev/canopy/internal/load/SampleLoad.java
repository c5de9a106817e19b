package dev.canopy.internal.load;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.canopy.api.CanopyException;
import dev.canopy.api.Warning;
import dev.canopy.internal.cli.Cli;
import dev.canopy.internal.io.Progress;
import dev.canopy.internal.model.Lines;
import dev.canopy.internal.project.ProjectFiles;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.AbstractThrowableAssert;

/** Writes reports into a folder and loads them, with options that a test changes one at a time. */
final class SampleLoad {
    static final Filters.Globs ANY = new Filters.Globs("", List.of(), List.of());
    static final NameFilter ANY_NAME = new NameFilter(List.of(), List.of());
    static final AssemblyFilters ANY_ASSEMBLY = new AssemblyFilters(ANY_NAME, ANY_NAME, ANY_NAME, "Default");
    static final Filters NO_FILTERS = new Filters(ANY, ANY, ANY, ANY, false, Set.of(), ANY_ASSEMBLY);

    final Path root;
    Filters filters = NO_FILTERS;
    List<Path> classes = List.of();
    Path carryForward;
    boolean keepGoing;
    Instant notBefore = Instant.MIN;
    String standardInput = "";
    Progress progress = Progress.SILENT;

    SampleLoad(Path folder) {
        root = ProjectFiles.real(folder);
    }

    Path write(String path, String text) {
        return new Cli(root).write(path, text);
    }

    void writeSources(String... paths) {
        Stream.of(paths).forEach(path -> write(path, "a();\nb();\n"));
    }

    ReportSpec spec(String pattern, String prefix, String... labels) {
        return new ReportSpec(pattern, root, List.of(labels), prefix);
    }

    LoadedCoverage load(String... patterns) {
        return load(Stream.of(patterns).map(pattern -> spec(pattern, "")).toList());
    }

    LoadedCoverage load(List<ReportSpec> reports) {
        LoadOptions options = new LoadOptions(
                        reports,
                        List.of(),
                        List.of(),
                        classes,
                        filters,
                        carryForward,
                        keepGoing,
                        Instant.MIN,
                        Intent.NONE)
                .writtenSince(notBefore);
        return ReportLoader.load(
                projectFiles(), options, new ByteArrayInputStream(standardInput.getBytes(UTF_8)), progress);
    }

    ProjectFiles projectFiles() {
        return new ProjectFiles(root, List.of(), UTF_8, List.of());
    }

    AbstractThrowableAssert<?, ?> assertRefuses(String... patterns) {
        return assertThatThrownBy(() -> load(patterns)).isInstanceOf(CanopyException.class);
    }

    /** Such as {@code a.js [1, 0]}. */
    static List<String> hits(LoadedCoverage loaded) {
        return loaded.files().stream()
                .map(file -> file.path() + " " + hitsOf(file.coverage().lines()))
                .toList();
    }

    static List<String> paths(LoadedCoverage loaded) {
        return loaded.files().stream().map(LoadedFile::path).toList();
    }

    /** Such as {@code lcov.info USED}. */
    static List<String> uses(LoadedCoverage loaded) {
        return loaded.reports().stream()
                .map(use -> (use.name() + " " + use.status() + " " + use.note()).strip())
                .toList();
    }

    /** The message of the only warning that has a code. */
    static String warning(LoadedCoverage loaded, String code) {
        List<Warning> found = loaded.warnings().stream()
                .filter(warning -> warning.code().equals(code))
                .toList();
        assertThat(found).as("%s among %s", code, loaded.warnings()).hasSize(1);
        return found.getFirst().message();
    }

    /** A Cobertura report of one class, whose first line ran and whose second has the given hits. */
    static String cobertura(String assembly, String className, String path, int hits, String... sources) {
        String roots = Stream.of(sources)
                .map(source -> "<source>" + source + "</source>")
                .collect(Collectors.joining());
        return """
                <coverage><sources>%s</sources><packages><package name="%s"><classes>
                <class name="%s" filename="%s"><lines><line number="1" hits="1"/><line number="2" hits="%d"/></lines></class>
                </classes></package></packages></coverage>
                """.formatted(roots, assembly, className, path, hits);
    }

    /** A JaCoCo report of one class, such as {@code shop/cart/Cart}, in a module. */
    static String jacoco(String module, String className) {
        int slash = className.lastIndexOf('/');
        return """
                <report name="%s"><package name="%s"><class name="%s" sourcefilename="%4$s.java"/>
                <sourcefile name="%4$s.java"><line nr="1" mi="0" ci="1" mb="0" cb="0"/></sourcefile>
                </package></report>
                """.formatted(module, className.substring(0, slash), className, className.substring(slash + 1));
    }

    private static List<Long> hitsOf(Lines lines) {
        return IntStream.range(0, lines.size()).mapToObj(lines::hits).toList();
    }
}
