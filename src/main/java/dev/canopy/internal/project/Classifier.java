package dev.canopy.internal.project;

import static java.util.Objects.requireNonNull;

import dev.canopy.internal.io.Glob;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.syntax.GeneratedCode;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The one answer to "whose file is this?". The user's word comes first. After that, evidence beats a name: {@code src/main}, a
 * build file or a workspace entry outweighs a folder called {@code vendor} or a class called {@code ProductSpec}.
 */
public final class Classifier {
    private final Path root;
    private final List<RoleRule> rules;
    private final Modules modules;
    private final IgnoredFiles ignored;
    private final TestModules testModules;
    private final Map<String, Classification> known = new ConcurrentHashMap<>();

    Classifier(Path root, List<RoleRule> rules, Modules modules, IgnoredFiles ignored) {
        this.root = root;
        this.rules = rules;
        this.modules = modules;
        this.ignored = ignored;
        this.testModules = new TestModules();
    }

    /** The roles that the user gave. */
    public List<RoleRule> rules() {
        return rules;
    }

    /** Takes a path as the site shows it. The file need not exist. */
    public Classification of(String path) {
        return known.computeIfAbsent(path, this::classify);
    }

    /** The build's name for the module that a source lies in; empty if there is none. */
    public String moduleOf(@Nullable SourceFile source) {
        return source == null ? "" : modules.nameFor(source.file());
    }

    /** All that the build calls that module, the name from {@link #moduleOf} first. */
    public List<String> moduleNamesOf(@Nullable SourceFile source) {
        return source == null ? List.of("") : modules.namesFor(source.file());
    }

    /** Why a report in this place is not of this project's tests, if it is not. */
    public Optional<String> whyForeign(Path report) {
        Path folder = root;
        for (Path name : root.relativize(requireNonNull(report.getParent()))) {
            folder = folder.resolve(name);
            FolderKind kind = FolderKind.of(folder);
            if ((kind.holdsData() || kind.holdsDependencies()) && !isOwnModule(folder, report)) {
                return Optional.of("it lies among " + (kind.holdsData() ? "test data" : "other people's code") + ", in "
                        + FileWalk.relative(root, folder) + "/");
            }
        }
        return Optional.empty();
    }

    private Classification classify(String path) {
        for (int i = rules.size() - 1; i >= 0; i--) {
            if (Glob.selects(rules.get(i).paths(), path)) {
                return new Classification(rules.get(i).role(), "the roles setting says so", true);
            }
        }
        Classification found = isOutside(path) ? outside(path) : new Walk(path).classify();
        return found.isProduct() && GeneratedCode.byName(path)
                ? new Classification(Role.GENERATED, "generators name files so")
                : found;
    }

    private boolean isOutside(String path) {
        try {
            return ReportedPath.of(path).isAbsolute()
                    || !root.resolve(path).normalize().startsWith(root);
        } catch (InvalidPathException notAPathHere) {
            return true;
        }
    }

    /** On another machine the project may lie in any folder, such as /build or /home/test, so only the nearest names count. */
    private static Classification outside(String path) {
        List<String> names = List.of(path.split("/", -1));
        if (SuffixMatch.isInSystemFolder(path)
                || names.stream().anyMatch(name -> FolderKind.of(name).holdsDependencies())) {
            return new Classification(Role.DEPENDENCY, "it lies in a library outside the project");
        }
        boolean inTests = names.size() > 1 && FolderKind.of(names.get(names.size() - 2)) == FolderKind.TESTS;
        return inTests || FileNames.isTest(Text.lastName(path))
                ? new Classification(Role.TEST, "tests are named so")
                : Classification.PRODUCT;
    }

    private boolean isOwnModule(Path folder, Path file) {
        return !modules.in(folder).isEmpty() || modules.isMemberAtOrBelow(folder, file);
    }

    /** One file's way down from the root. The first folder that settles its role ends it. */
    private final class Walk {
        private static final Set<String> JVM = Set.of("java", "kt", "scala", "groovy", "clj");
        private static final Set<String> DOTNET = Set.of("cs", "fs", "vb");
        private static final Set<String> PACKAGE_ROOTS = Set.of("com", "org", "net", "io", "dev", "de");
        private static final Set<String> NO_SPECS = Set.of("go", "py", "rs", "c", "h", "cc", "cpp", "java");
        private static final Pattern TEST_SOURCE_SET =
                Pattern.compile("test\\w*|\\w+Tests?([A-Z]\\w*)?|it|jmh|integration|e2e");
        private static final Set<String> LANGUAGE_FOLDERS = Set.of("java", "kotlin", "scala", "groovy");
        private static final Set<String> OFTEN_COPIED =
                Set.of("js", "mjs", "cjs", "c", "h", "cc", "cpp", "hpp", "go", "py");

        private final String path;
        private final Path file;
        private final String[] names;
        private final String extension;
        private Path folder = root;
        private boolean amongSources;

        Walk(String path) {
            this.path = path;
            this.file = root.resolve(path);
            this.names = path.split("/", -1);
            this.extension = FileNames.extensionOf(path);
        }

        Classification classify() {
            Classification found = byPlace().orElseGet(this::byName);
            return found.isProduct() && ignored.ignores(file)
                    ? new Classification(Role.GENERATED, "git ignores it")
                    : found;
        }

        private Optional<Classification> byPlace() {
            Optional<Classification> found = byDotNetProject(0);
            for (int i = 0; found.isEmpty() && i < names.length - 1 && !startsJvmPackage(i); i++) {
                int depth = i;
                folder = folder.resolve(names[i]);
                found = bySourceSet(i).or(() -> byFolderName(depth)).or(() -> byDotNetProject(depth + 1));
            }
            return found;
        }

        /** The folders of a package such as com.example.test say nothing about its role. */
        private boolean startsJvmPackage(int depth) {
            return JVM.contains(extension) && PACKAGE_ROOTS.contains(names[depth]);
        }

        private Optional<Classification> bySourceSet(int depth) {
            if (!JVM.contains(extension) || !names[depth].equals("src") || depth + 2 >= names.length) {
                return Optional.empty();
            }
            String set = names[depth + 1];
            if (TEST_SOURCE_SET.matcher(set).matches()) {
                return Optional.of(liesIn(Role.TEST, depth + 1));
            }
            boolean isSourceSet =
                    set.equals("main") || set.endsWith("Main") || LANGUAGE_FOLDERS.contains(names[depth + 2]);
            return isSourceSet ? Optional.of(Classification.PRODUCT) : Optional.empty();
        }

        /** A .NET project is a test project or not as a whole. */
        private Optional<Classification> byDotNetProject(int next) {
            if (!DOTNET.contains(extension)
                    || !folder.equals(modules.ownerOf(file))
                    || FolderKind.of(names[next]) == FolderKind.OUTPUT) {
                return Optional.empty();
            }
            List<BuildModule> projects = modules.in(folder).stream()
                    .filter(module -> module.build() == BuildModule.Build.DOTNET)
                    .toList();
            if (projects.size() != 1) {
                return Optional.empty();
            }
            return Optional.of(
                    testModules.isTestProject(projects.getFirst())
                            ? new Classification(
                                    Role.TEST, FileWalk.name(projects.getFirst().buildFile()) + " is a test project")
                            : Classification.PRODUCT);
        }

        private Optional<Classification> byFolderName(int depth) {
            String name = names[depth];
            FolderKind kind = FolderKind.of(name);
            if (kind.role() != Role.PRODUCT && holds(kind)) {
                return Optional.of(liesIn(kind.role(), depth));
            }
            if ((name.startsWith(".") && !amongSources) || (name.startsWith("_") && extension.equals("go"))) {
                return Optional.of(liesIn(name.startsWith(".") ? Role.TOOLING : Role.EXAMPLE, depth));
            }
            amongSources |= kind == FolderKind.SOURCES;
            return Optional.empty();
        }

        /** Whether the current folder holds what its name suggests. */
        private boolean holds(FolderKind kind) {
            return switch (kind) {
                case DEPENDENCIES -> !isOwnModule(folder, file) && !isAboutVendors();
                case OUTPUT -> !isFeature() && !modules.isMemberAtOrBelow(folder, file);
                case LIKELY_OUTPUT ->
                    !isFeature() && !modules.isMemberAtOrBelow(folder, file) && !ignored.isTracked(path);
                case TESTS -> !isJvmProduct() && !isPublishedMember();
                case SPECS -> !isJvmProduct() && !NO_SPECS.contains(extension) && !isFeature();
                case FIXTURES, EXAMPLES -> !isFeature();
                case TRIALS -> !isFeature() && !isPublishedMember();
                case SCRIPTS ->
                    !isFeature()
                            && !modules.in(requireNonNull(folder.getParent())).isEmpty();
                default -> true;
            };
        }

        /** Whether the folder is a part of the product's own tree of packages. */
        private boolean isFeature() {
            boolean inProductTree =
                    amongSources && modules.in(folder).isEmpty() && !isDirectlyInAModuleCalledLikeSources();
            return inProductTree || (extension.equals("py") && isPythonPackage());
        }

        /** Gradle's "app" and "lib" are modules, whose "build" is their output. */
        private boolean isDirectlyInAModuleCalledLikeSources() {
            return !modules.in(requireNonNull(folder.getParent())).isEmpty();
        }

        private boolean isPythonPackage() {
            Path holder = FolderKind.of(folder).mayBeOutput() ? folder : requireNonNull(folder.getParent());
            return Files.exists(holder.resolve("__init__.py"));
        }

        /** Among the sources of a language that nobody copies libraries in, a vendor is someone who sells. */
        private boolean isAboutVendors() {
            return amongSources && folder.endsWith("vendor") && !OFTEN_COPIED.contains(extension);
        }

        private boolean isPublishedMember() {
            return modules.in(folder).stream().anyMatch(BuildModule::isPublished)
                    && modules.isMemberAtOrBelow(folder, file);
        }

        private boolean isJvmProduct() {
            return JVM.contains(extension) && path.contains("/src/main/");
        }

        /** Ruby loads all of lib and app, so a model called AbTest there is product code. */
        private boolean isRubyApplication() {
            return amongSources && extension.equals("rb");
        }

        private Classification byName() {
            String name = names[names.length - 1];
            if (FileNames.isTest(name) && !isRubyApplication()) {
                return new Classification(Role.TEST, "tests are named so");
            }
            if (extension.equals("rs") && testModules.isRustTestModule(file)) {
                return new Classification(Role.TEST, "its module is declared under #[cfg(test)]");
            }
            if (extension.equals("go") && UnbuiltGo.is(file)) {
                return new Classification(Role.TOOLING, "no Go build includes it");
            }
            if (FileNames.isExample(name)) {
                return new Classification(Role.EXAMPLE, "examples are named so");
            }
            boolean tooling = FileNames.isTooling(name)
                    && (name.startsWith(".") || !(amongSources || Files.exists(file.resolveSibling("__init__.py"))));
            return tooling ? new Classification(Role.TOOLING, "it configures a tool") : Classification.PRODUCT;
        }

        private Classification liesIn(Role role, int depth) {
            return new Classification(role, "it lies in " + String.join("/", Arrays.copyOf(names, depth + 1)) + "/");
        }
    }
}
