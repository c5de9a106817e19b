package dev.canopy.internal.load;

import dev.canopy.internal.project.FileWalk;
import dev.canopy.internal.project.GitIgnore;
import dev.canopy.internal.project.ProjectFiles;
import dev.canopy.internal.project.SourceFile;
import dev.canopy.internal.syntax.language.Language;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the project's own source files that no report mentions. */
public final class UnreportedSources {
    private static final Pattern TEST_FOLDER = Pattern.compile(
            "(^|/)((?i:tests?|specs?|__tests__|__mocks__|testdata|e2e|cypress|benches)|[^/]*(\\.|[a-z])Tests?|[^/]*[-_.]tests?|testFixtures|src/it)/");
    private static final Pattern TEST_NAME = Pattern.compile(
            "(^|/)(test[-_][^/]*|conftest|tests?|[^/]*([-_.](tests?|spec|unittest|cy|stories)|[a-z0-9](Tests?|IT|Spec|TestCase)))\\.[^./]+$");

    /** Hidden folders, other people's code, and what builds and coverage tools write. */
    private static final Pattern NOT_OWN_FOLDER =
            Pattern.compile("(^|/)(\\.[^/]*|vendor|third[-_]party|Pods|site-packages|lcov-report|htmlcov|CMakeFiles)/");

    /** These are also common names for packages, so they count as build output only outside a source folder. */
    private static final Pattern OUTPUT_FOLDER =
            Pattern.compile("^((?!src/|lib/|internal/|pkg/)[^/]+/)*(target|build|dist|obj|coverage)/");

    /** Declarations, bundles, and scripts that configure a build. */
    private static final Pattern NOT_PRODUCT = Pattern.compile(
            "(\\.d\\.[cm]?ts|\\.pyi|\\.min\\.js|\\.(config|conf)\\.[cm]?[jt]s|\\.gradle(\\.kts)?|\\.gemspec|(^|/)(\\.[^/]*|setup\\.py|noxfile\\.py|build\\.rs|Package\\.swift|mix\\.exs|[A-Z][a-z]+file))$");

    private UnreportedSources() {}

    /** Sorted; what git ignores is left out. */
    public static List<SourceFile> find(ProjectFiles files, LoadedCoverage loaded, Filters filters) {
        Predicate<String> unreported = among(loaded, filters);
        GitIgnore gitIgnore = new GitIgnore(files.root());
        return files.all().stream()
                .filter(path -> Language.of(FileWalk.name(path)).isPresent() && !gitIgnore.ignores(path))
                .flatMap(path -> files.at(path).stream())
                .filter(source -> unreported.test(source.path()))
                .distinct()
                .toList();
    }

    /**
     * Tests whether a path is such a file. A language that Canopy only highlights counts if a report covers some file
     * in it.
     */
    public static Predicate<String> among(LoadedCoverage loaded, Filters filters) {
        Set<String> known = new HashSet<>(loaded.filteredOut());
        known.addAll(loaded.nothingToCover());
        Set<Language> reportedLanguages = new HashSet<>();
        for (LoadedFile file : loaded.files()) {
            known.add(file.path());
            Language.of(file.path()).ifPresent(reportedLanguages::add);
        }
        return path -> !known.contains(path)
                && Language.of(path)
                        .filter(language -> language.isMeasured() || reportedLanguages.contains(language))
                        .isPresent()
                && isProduct(path)
                && filters.paths().accepts(path);
    }

    private static boolean isProduct(String path) {
        return Stream.of(TEST_FOLDER, TEST_NAME, NOT_OWN_FOLDER, OUTPUT_FOLDER, NOT_PRODUCT)
                .noneMatch(pattern -> pattern.matcher(path).find());
    }
}
