package dev.canopy.internal.load;

import dev.canopy.api.Warning;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.WarningCode;
import dev.canopy.internal.model.Warnings;
import dev.canopy.internal.project.FileWalk;
import dev.canopy.internal.project.ProjectFiles;
import dev.canopy.internal.project.Role;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the tests that a bare {@code --run} did not reach. One tool often starts another's tests, or those of a nested
 * module, so it is the reports that show what ran, and not the command.
 */
final class UnrunSuites {
    private final ProjectFiles project;
    private final LoadOptions options;
    private final Map<Path, List<TestSuite>> byFolder = new HashMap<>();

    private UnrunSuites(ProjectFiles project, LoadOptions options) {
        this.project = project;
        this.options = options;
    }

    /** Those with tests and product code, of which no report has a file. A user who names reports may mean only a part. */
    static List<TestSuite> find(ProjectFiles project, LoadOptions options, Set<String> reported) {
        Function<Path, List<TestSuite>> suites = options.intent().suites();
        if (suites == null || !options.reports().isEmpty()) {
            return List.of();
        }
        UnrunSuites search = new UnrunSuites(project, options);
        Stream.concat(Stream.of(project.root()), project.modules().folders().stream())
                .forEach(folder -> search.byFolder.computeIfAbsent(folder, suites));
        project.modules().members().forEach(search::leaveToTheBuildAbove);
        return search.find(reported);
    }

    static void tell(List<TestSuite> unrun, Path root, LoadLog log) {
        List<Warning> warnings = new ArrayList<>();
        for (TestSuite suite : unrun) {
            String name = suite.folder().equals(root) ? "." : FileWalk.relative(root, suite.folder());
            log.leaveOut(
                    LeftOut.of(LeftOut.Kind.MODULE, name, "", "--run did not measure its " + suite.tool() + " tests"));
            warnings.add(WarningCode.TESTS_NOT_RUN.warning("--run did not measure the " + suite.tool() + " tests in "
                    + (suite.folder().equals(root) ? "the root" : name) + ", so the figures lack their code\n"
                    + "They run with: " + suite.command().get()
                    + "\nRun that and then Canopy without --run, or leave their code out with --exclude."));
        }
        Warnings.condense(warnings).forEach(log::warn);
    }

    /** A build that is run whole decides for itself which members to test, as with Maven's skipTests. */
    private void leaveToTheBuildAbove(Path member) {
        Set<String> above = suitesAbove(member)
                .filter(TestSuite::runsMembers)
                .map(TestSuite::tool)
                .collect(Collectors.toSet());
        byFolder.computeIfPresent(
                member,
                (_, suites) -> suites.stream()
                        .filter(suite -> !above.contains(suite.tool()))
                        .toList());
    }

    private List<TestSuite> find(Set<String> reported) {
        Map<TestSuite, List<String>> files = new LinkedHashMap<>();
        for (Path file : project.all()) {
            suiteOf(file)
                    .ifPresent(suite -> files.computeIfAbsent(suite, _ -> new ArrayList<>())
                            .add(FileWalk.relative(project.root(), file)));
        }
        return files.entrySet().stream()
                .filter(suite -> suite.getValue().stream().noneMatch(reported::contains)
                        && suite.getValue().stream().anyMatch(this::counts)
                        && suite.getValue().stream().anyMatch(this::holdsTests))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The nearest one above the file that measures its language. */
    private Optional<TestSuite> suiteOf(Path file) {
        return suitesAbove(file)
                .filter(suite -> suite.measures(FileWalk.name(file)))
                .findFirst();
    }

    private Stream<TestSuite> suitesAbove(Path path) {
        return Stream.iterate(path.getParent(), Objects::nonNull, Path::getParent)
                .flatMap(folder -> byFolder.getOrDefault(folder, List.of()).stream());
    }

    private boolean counts(String path) {
        return project.classifier().of(path).isProduct()
                && UnreportedSources.rejection(path, project, options.filters()).isEmpty();
    }

    /** Test data is no test, and Rust keeps most tests in the files that they test. */
    private boolean holdsTests(String path) {
        Path file = project.root().resolve(path);
        if (project.classifier().whyForeign(file).isPresent()) {
            return false;
        }
        return project.classifier().of(path).role() == Role.TEST
                || (path.endsWith(".rs") && Text.readIfPossible(file).contains("#[cfg(test)]"));
    }
}
