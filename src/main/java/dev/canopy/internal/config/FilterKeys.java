package dev.canopy.internal.config;

import dev.canopy.internal.analysis.AnalysisOptions;
import dev.canopy.internal.config.Key.Shape;
import dev.canopy.internal.io.ConfigValue;
import dev.canopy.internal.io.Glob;
import dev.canopy.internal.load.Filters;
import dev.canopy.internal.project.Role;
import dev.canopy.internal.project.RoleRule;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/** The settings that say which code counts. */
public final class FilterKeys {
    public static final KeyGroup FILTERS = new KeyGroup("What counts");

    static final Key<List<Glob>> INCLUDE =
            FILTERS.add(paths("include", "Count only the files that match.").inFile(Shape.TEXTS));
    static final Key<List<Glob>> EXCLUDE =
            FILTERS.add(paths("exclude", "Leave out the files that match; a later !GLOB takes some back in.")
                    .inFile(Shape.TEXTS));
    static final Key<List<Glob>> INCLUDE_MODULE = FILTERS.add(
            names("include-module", "Count only these modules or assemblies.").inFile(Shape.TEXTS));
    static final Key<List<Glob>> EXCLUDE_MODULE = FILTERS.add(
            names("exclude-module", "Leave out these modules or assemblies.").inFile(Shape.TEXTS));
    static final Key<List<Glob>> INCLUDE_PACKAGE =
            FILTERS.add(names("include-package", "Count only these packages.").inFile(Shape.TEXTS));
    static final Key<List<Glob>> EXCLUDE_PACKAGE =
            FILTERS.add(names("exclude-package", "Leave out these packages.").inFile(Shape.TEXTS));
    static final Key<List<Glob>> INCLUDE_CLASS =
            FILTERS.add(names("include-class", "Count only these classes.").inFile(Shape.TEXTS));
    static final Key<List<Glob>> EXCLUDE_CLASS =
            FILTERS.add(names("exclude-class", "Leave out these classes.").inFile(Shape.TEXTS));
    static final Key<Boolean> PROJECT_ONLY =
            FILTERS.add(Key.toggle("project-only", "Leave out the files whose source is not in the project.")
                    .inFile(Shape.SWITCH));
    static final Key<List<Role>> ONLY = FILTERS.add(Key.repeated(
                    "only",
                    "ROLES",
                    "Count only the code with these roles: product, test, example, dependency, generated or tooling.",
                    given -> given.words(word -> word.choice(Role.class)))
            .inFile(Shape.WORDS));
    static final Key<List<RoleRule>> ROLES = FILTERS.add(Key.repeated(
                    "roles",
                    "ROLE=GLOB",
                    "Give the files that match a role, whatever their names suggest.",
                    given -> given.pairs(
                            "ROLE=GLOB",
                            (role, globs) ->
                                    new RoleRule(role.choice(Role.class), globs.list(glob -> Glob.paths(glob.text())))))
            .inFile(Shape.ROLES));
    static final Key<Boolean> ALL =
            FILTERS.add(Key.toggle("all", "Add the product code that no report mentions, at 0%.")
                    .inFile(Shape.SWITCH));
    static final Key<Boolean> IGNORE_MARKERS = FILTERS.add(Key.toggle(
                    "ignore-markers",
                    "Obey other tools' ignore comments too, such as LCOV_EXCL_LINE and pragma: no cover.")
            .inFile(Shape.SWITCH));
    static final Key<List<Pattern>> IGNORE_LINES = FILTERS.add(Key.repeated(
                    "ignore-lines",
                    "REGEX",
                    "Leave out the source lines in which this is found.",
                    given -> given.list(FilterKeys::pattern))
            .inFile(Shape.TEXTS));
    static final Key<Boolean> EXCLUDE_GENERATED =
            FILTERS.add(Key.toggle("exclude-generated", "Leave generated code out of the totals.")
                    .inFile(Shape.SWITCH));

    static final Key<Boolean> EXCLUDE_EXCEPTION_BRANCHES = FILTERS.add(
            Key.toggle("exclude-exception-branches", "Leave out the branches that GCC adds for C++ exceptions.")
                    .inFile(Shape.SWITCH));

    private FilterKeys() {}

    static Filters filters(Settings settings) {
        return new Filters(
                new Filters.Globs("", settings.get(INCLUDE), settings.get(EXCLUDE)),
                new Filters.Globs("module", settings.get(INCLUDE_MODULE), settings.get(EXCLUDE_MODULE)),
                new Filters.Globs("package", settings.get(INCLUDE_PACKAGE), settings.get(EXCLUDE_PACKAGE)),
                new Filters.Globs("class", settings.get(INCLUDE_CLASS), settings.get(EXCLUDE_CLASS)),
                settings.get(PROJECT_ONLY),
                Set.copyOf(settings.get(ONLY)),
                AssemblyKeys.ofCoverage(settings));
    }

    static AnalysisOptions analysisOptions(Settings settings) {
        return new AnalysisOptions(
                settings.get(InputKeys.COMPONENTS),
                settings.get(IGNORE_MARKERS),
                settings.get(IGNORE_LINES),
                settings.get(EXCLUDE_GENERATED),
                settings.get(EXCLUDE_EXCEPTION_BRANCHES),
                Set.copyOf(settings.get(ONLY)));
    }

    /** The settings that choose the code, as a snapshot records them, such as {@code exclude=gen/**}; sorted. */
    static List<String> inForce(Settings settings, boolean onlyFlags) {
        // ReportGenerator's users have no canopy.yml, so their filters say what the whole project is.
        List<Key<?>> ofWhole =
                onlyFlags ? List.of() : List.of(AssemblyKeys.ASSEMBLIES, AssemblyKeys.CLASSES, AssemblyKeys.FILES);
        return Key.join(FILTERS.keys(), ofWhole).stream()
                .filter(key -> !key.equals(ROLES) && (!onlyFlags || settings.hasFlag(key)))
                .flatMap(key -> settings.given(key).stream().flatMap(given -> spelt(key, given)))
                .sorted()
                .toList();
    }

    private static Stream<String> spelt(Key<?> key, ConfigValue given) {
        if (key.arity() == Key.Arity.SWITCH) {
            return given.isTrue() ? Stream.of(key.name()) : Stream.empty();
        }
        return given.list(item -> key.name() + "=" + item).stream();
    }

    private static Key<List<Glob>> paths(String name, String help) {
        return Key.repeated(name, "GLOB", help, given -> given.list(item -> Glob.paths(item.text())));
    }

    private static Key<List<Glob>> names(String name, String help) {
        return Key.repeated(name, "PATTERN", help, given -> given.list(item -> Glob.names(item.text())));
    }

    private static Pattern pattern(ConfigValue given) {
        try {
            return Pattern.compile(given.text());
        } catch (PatternSyntaxException e) {
            throw given.fault("\"" + given.text() + "\" is not a regular expression: " + e.getDescription());
        }
    }
}
