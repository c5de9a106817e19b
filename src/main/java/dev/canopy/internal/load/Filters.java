package dev.canopy.internal.load;

import dev.canopy.internal.format.jvm.JvmCoverage;
import dev.canopy.internal.io.Glob;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.Unit;
import dev.canopy.internal.project.Classification;
import dev.canopy.internal.project.Classifier;
import dev.canopy.internal.project.Location;
import dev.canopy.internal.project.Role;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Which of the reported code counts.
 *
 * @param roles the roles that count; empty for all
 */
public record Filters(
        Globs paths,
        Globs modules,
        Globs packages,
        Globs classes,
        boolean projectOnly,
        Set<Role> roles,
        AssemblyFilters asReported) {

    /**
     * Patterns that let names in and keep them out. With none to let in, all are let in; keeping out wins. Within each
     * list, a later pattern that starts with {@code !} takes back what it matches.
     *
     * @param noun what is named, as it stands in the settings' names: "class" for include-class; empty for paths
     */
    public record Globs(String noun, List<Glob> include, List<Glob> exclude) {
        public boolean accepts(String name) {
            return includes(name) && !Glob.selects(exclude, name);
        }

        private boolean includes(String name) {
            if (include.stream().allMatch(Glob::isNegated)) {
                return include.stream().noneMatch(glob -> glob.matches(name));
            }
            return Glob.selects(include, name);
        }

        Optional<Rejection> rejects(String name) {
            return rejectsAll(List.of(name));
        }

        /** For something that may go by any of several names: one that is let in is enough, and so is one that is kept out. */
        Optional<Rejection> rejectsAll(List<String> names) {
            if (isEmpty()) {
                return Optional.empty();
            }
            for (String name : names) {
                if (Glob.selects(exclude, name)) {
                    Glob pattern = exclude.stream()
                            .filter(glob -> glob.matches(name))
                            .reduce((first, last) -> last)
                            .orElseThrow();
                    return Optional.of(new Rejection(setting("exclude"), describe(name) + " matches " + pattern));
                }
            }
            return names.stream().anyMatch(this::includes)
                    ? Optional.empty()
                    : Optional.of(new Rejection(setting("include"), describe(names.getFirst()) + " is not included"));
        }

        /** For names that all mean the very same thing. The last pattern that matches any of them decides. */
        Optional<Rejection> rejectsByAnyName(List<String> names) {
            Optional<Glob> excluding = lastMatch(exclude, names).filter(glob -> !glob.isNegated());
            if (excluding.isPresent()) {
                String name = names.stream()
                        .filter(excluding.get()::matches)
                        .findFirst()
                        .orElseThrow();
                return Optional.of(new Rejection(setting("exclude"), describe(name) + " matches " + excluding.get()));
            }
            boolean included = lastMatch(include, names)
                    .map(glob -> !glob.isNegated())
                    .orElseGet(() -> include.stream().allMatch(Glob::isNegated));
            return included
                    ? Optional.empty()
                    : Optional.of(new Rejection(setting("include"), describe(names.getFirst()) + " is not included"));
        }

        private static Optional<Glob> lastMatch(List<Glob> globs, List<String> names) {
            return globs.reversed().stream()
                    .filter(glob -> names.stream().anyMatch(glob::matches))
                    .findFirst();
        }

        String setting(String verb) {
            return noun.isEmpty() ? verb : verb + "-" + noun;
        }

        private String describe(String name) {
            if (noun.isEmpty()) {
                return "its path";
            }
            return name.isEmpty() ? "code in no " + noun : "the " + noun + " " + name;
        }

        boolean isEmpty() {
            return include.isEmpty() && exclude.isEmpty();
        }
    }

    /** By its package and class. Its module is for a {@link ModuleFilter} to judge. */
    Optional<Rejection> rejects(Unit unit) {
        return packages.rejects(unit.packageName()).or(() -> classes.rejectsAll(classNames(unit)));
    }

    /** A class goes by the name in the report, and by that of its row: the outermost class, with its package and with dots. */
    static List<String> classNames(Unit unit) {
        String outermost =
                JvmCoverage.unit("", unit.className().replace('\\', '.')).className();
        boolean unqualified = !outermost.isEmpty()
                && !outermost.contains(".")
                && !unit.packageName().isEmpty();
        return List.of(unit.className(), unqualified ? unit.packageName() + "." + outermost : outermost);
    }

    /** A file that has a module or class was filtered by those while it was read. */
    Optional<Rejection> rejects(Location location, FileCoverage coverage, Classifier classifier) {
        if (projectOnly && location.source() == null) {
            return Optional.of(new Rejection("project-only", "its source is not in the project"));
        }
        return paths.rejects(location.path())
                .or(() -> coverage.origin().units().isEmpty() ? rejects(Unit.NONE) : Optional.empty())
                .or(() -> modules.isEmpty() || namesModule(coverage)
                        ? Optional.empty()
                        : modules.rejectsByAnyName(classifier.moduleNamesOf(location.source())))
                .or(() -> rejectsByRole(location.path(), classifier));
    }

    static boolean namesModule(FileCoverage coverage) {
        return coverage.origin().units().stream()
                .anyMatch(unit -> !unit.module().isEmpty());
    }

    /** A product file's text may yet show that it is generated or holds tests, so that one waits for the analysis. */
    private Optional<Rejection> rejectsByRole(String path, Classifier classifier) {
        return roles.isEmpty() || classifier.of(path).isProduct()
                ? Optional.empty()
                : rejects(classifier.of(path), roles);
    }

    public static Optional<Rejection> rejects(Classification file, Set<Role> roles) {
        return roles.isEmpty() || roles.contains(file.role())
                ? Optional.empty()
                : Optional.of(new Rejection("only", file.describe()));
    }

    boolean filtersUnits() {
        return !modules.isEmpty() || !packages.isEmpty() || !classes.isEmpty();
    }

    public boolean isEmpty() {
        return paths.isEmpty() && !filtersUnits() && !projectOnly && roles.isEmpty() && asReported.isEmpty();
    }
}
