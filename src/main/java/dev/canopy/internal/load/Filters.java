package dev.canopy.internal.load;

import dev.canopy.internal.io.Glob;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.Unit;
import dev.canopy.internal.project.Location;
import java.util.List;

/** Which of the reported code counts. */
public record Filters(
        Globs paths, Globs modules, Globs packages, Globs classes, boolean projectOnly, AssemblyFilters asReported) {
    /** Patterns that let names in and keep them out. With none to let in, all are let in; keeping out wins. */
    public record Globs(List<Glob> include, List<Glob> exclude) {
        public boolean accepts(String name) {
            return (include.isEmpty() || Glob.anyMatches(include, name)) && !Glob.anyMatches(exclude, name);
        }

        boolean isEmpty() {
            return include.isEmpty() && exclude.isEmpty();
        }
    }

    boolean accepts(Unit unit) {
        return modules.accepts(unit.module())
                && packages.accepts(unit.packageName())
                && classes.accepts(unit.className());
    }

    /** Whether a file counts. One that has a module or class was filtered by those while it was read. */
    boolean accepts(Location location, FileCoverage coverage) {
        return paths.accepts(location.path())
                && (!projectOnly || location.source() != null)
                && (!coverage.origin().units().isEmpty() || accepts(Unit.NONE));
    }

    public boolean isEmpty() {
        return paths.isEmpty()
                && modules.isEmpty()
                && packages.isEmpty()
                && classes.isEmpty()
                && !projectOnly
                && asReported.isEmpty();
    }
}
