package dev.canopy.internal.load;

import dev.canopy.internal.io.Text;
import dev.canopy.internal.project.Classification;
import dev.canopy.internal.project.FileWalk;
import dev.canopy.internal.project.Modules;
import dev.canopy.internal.project.ProjectFiles;
import dev.canopy.internal.project.SourceFile;
import dev.canopy.internal.syntax.language.Language;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The project's source files that no report mentions.
 *
 * @param product those that {@code --all} adds, sorted
 * @param passedOver the others, but for what git ignores
 */
public record UnreportedSources(List<SourceFile> product, List<LeftOut> passedOver) {
    public static final UnreportedSources NONE = new UnreportedSources(List.of(), List.of());

    private static final Set<String> PACKAGE_TOPS = Set.of("src", "lib", "java", "kotlin", "scala", "groovy");
    private static final Pattern DECLARATIONS = Pattern.compile("\\.(d\\.[cm]?ts|pyi)$");

    public static UnreportedSources find(ProjectFiles files, LoadedCoverage loaded, Filters filters) {
        // In LCOV, Bazel lists a file that no test loaded without any lines, which does not mean that it has none.
        boolean emptyMayBeUntested =
                loaded.reports().stream().anyMatch(report -> report.format().equals("lcov"));
        Predicate<String> unmentioned = unmentioned(loaded, emptyMayBeUntested ? Set.of() : loaded.nothingToCover());
        Set<SourceFile> product = new LinkedHashSet<>();
        Set<LeftOut> passedOver = new LinkedHashSet<>();
        files.all().stream()
                .filter(file -> Language.of(FileWalk.name(file)).isPresent()
                        && !files.ignored().ignores(file))
                .flatMap(file -> files.at(file).stream())
                .filter(source -> unmentioned.test(source.path()))
                .forEach(source -> whyNotAdded(source.path(), files, filters)
                        .ifPresentOrElse(
                                why -> passedOver.add(why.of(LeftOut.Kind.UNREPORTED_FILE, source.path())),
                                () -> product.add(source)));
        return new UnreportedSources(List.copyOf(product), List.copyOf(passedOver));
    }

    /** Tests whether a path is product code that the filters let in, and that no report mentions. */
    public static Predicate<String> among(ProjectFiles files, LoadedCoverage loaded, Filters filters) {
        return unmentioned(loaded, loaded.nothingToCover())
                .and(path -> whyNotAdded(path, files, filters).isEmpty());
    }

    /** A language that Canopy only highlights counts if a report covers some file in it. */
    private static Predicate<String> unmentioned(LoadedCoverage loaded, Set<String> empty) {
        Set<String> known = new HashSet<>(loaded.filteredOut());
        known.addAll(empty);
        Set<Language> reportedLanguages = new HashSet<>();
        for (LoadedFile file : loaded.files()) {
            known.add(file.path());
            Language.of(file.path()).ifPresent(reportedLanguages::add);
        }
        return path -> !known.contains(path)
                && !DECLARATIONS.matcher(path).find()
                && Language.of(path)
                        .filter(language -> language.isMeasured() || reportedLanguages.contains(language))
                        .isPresent();
    }

    private static Optional<Rejection> whyNotAdded(String path, ProjectFiles files, Filters filters) {
        Classification file = files.classifier().of(path);
        return file.isProduct() ? rejection(path, files, filters) : Optional.of(new Rejection("", file.describe()));
    }

    /** No report says which module, package and class such a file has, so they are taken from its path. */
    static Optional<Rejection> rejection(String path, ProjectFiles files, Filters filters) {
        Optional<Rejection> byPath = filters.paths().rejects(path);
        if (byPath.isPresent() || !filters.filtersUnits()) {
            return byPath;
        }
        List<String> modules = modulesOf(path, files);
        List<String> packages = packagesOf(path, modules);
        String name = Text.lastName(path);
        String stem = name.replaceFirst("\\.[^.]*$", "");
        List<String> classes = Stream.concat(
                        packages.stream().map(inPackage -> inPackage + "." + stem), Stream.of(stem, name))
                .toList();
        return filters.modules()
                .rejectsByAnyName(modules)
                .or(() -> filters.packages()
                        .rejectsAll(Stream.concat(packages.stream(), modules.stream())
                                .toList()))
                .or(() -> filters.classes().rejectsAll(classes));
    }

    /** All that a report might call the module of a file. */
    static List<String> modulesOf(String path, ProjectFiles files) {
        Modules modules = files.modules();
        return files.find(path)
                .map(source -> Stream.concat(
                                modules.namesOf(modules.ownerOf(source.file())).stream(),
                                modules.namesFor(source.file()).stream().filter(name -> !name.isEmpty()))
                        .distinct()
                        .toList())
                .orElse(List.of(""));
    }

    /** The folders with dots between them, from the root and from each folder at which packages may start; the shortest first. */
    private static List<String> packagesOf(String path, List<String> modules) {
        List<String> folders = Arrays.asList(path.split("/", -1));
        int end = folders.size() - 1;
        return IntStream.iterate(end, start -> start >= 0, start -> start - 1)
                .filter(start -> start == 0
                        || PACKAGE_TOPS.contains(folders.get(start - 1))
                        || modules.contains(folders.get(start - 1)))
                .mapToObj(start -> String.join(".", folders.subList(start, end)))
                .toList();
    }
}
