package dev.canopy.internal.load;

import dev.canopy.internal.format.reader.ReportedFile;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.PathHint;
import dev.canopy.internal.model.Unit;
import dev.canopy.internal.project.Location;
import dev.canopy.internal.project.SourceFile;
import java.util.List;
import java.util.stream.Stream;

/**
 * ReportGenerator's three filters, which see names and paths as the report writes them.
 *
 * @param defaultAssembly the assembly of code that a report files under none
 */
public record AssemblyFilters(NameFilter assemblies, NameFilter classes, NameFilter files, String defaultAssembly) {
    /** What ReportGenerator calls a unit's assembly. */
    public String assemblyOf(Unit unit, ReportedNames names) {
        String name = names.assemblyOf(unit);
        return name.isEmpty() ? defaultAssembly : name;
    }

    /** Whether all the filters but that on files let in a unit of a file. */
    public boolean accepts(Unit unit, ReportedNames names) {
        return mayAccept(unit, names) && acceptsAsClass(List.of(unit), names);
    }

    /** Asked while a report is read, before the unit's file is known. A pattern may match our name or its alias. */
    boolean mayAccept(Unit unit, ReportedNames names) {
        String assembly = assemblyOf(unit, names);
        String className = names.outermostClass(unit);
        NameFilter onClass = names.listsFiles() ? new NameFilter(List.of(), classes.exclude()) : classes;
        return assemblies.accepts(assembly, names.aliases().isEmpty() ? assembly : unit.module())
                && (className.isEmpty()
                        || onClass.accepts(className, names.aliases().getOrDefault(unit, className)));
    }

    /** Where a report has no classes, a file's name stands for its class. */
    private boolean acceptsAsClass(List<Unit> units, ReportedNames names) {
        List<String> own = units.stream()
                .map(names::outermostClass)
                .filter(name -> !name.isEmpty())
                .toList();
        if (names.listsFiles()) {
            return classes.accepts(Stream.concat(Stream.of(names.classOf(Unit.NONE)), own.stream())
                    .toArray(String[]::new));
        }
        return !own.isEmpty() || classes.accepts(Text.lastName(names.path()));
    }

    /** Its units were filtered while it was read. */
    boolean accepts(ReportedFile file, ReportedNames names, Location location) {
        if (isEmpty()) {
            return true;
        }
        List<Unit> units = file.outline().origin().units();
        if ((units.isEmpty() && !assemblies.accepts(defaultAssembly)) || !acceptsAsClass(units, names)) {
            return false;
        }
        String onDisk = onDisk(location, names.path());
        return file.hint().kind() == PathHint.PathKind.JVM_PACKAGE
                ? files.accepts(Text.lastName(names.path()), onDisk)
                : files.accepts(fullPath(names.path(), file.hint().roots(), onDisk));
    }

    public boolean isEmpty() {
        return assemblies.isEmpty() && classes.isEmpty() && files.isEmpty();
    }

    private static String onDisk(Location location, String otherwise) {
        SourceFile source = location.source();
        return source == null ? otherwise : source.file().toString().replace('\\', '/');
    }

    /** Joins on Cobertura's source folder. Of several, only the one that holds the file counts. */
    private static String fullPath(String path, List<String> roots, String onDisk) {
        if (path.startsWith("/") || path.contains(":/")) {
            return path;
        }
        List<String> joined = roots.stream()
                .map(root -> root.replace('\\', '/'))
                .map(root -> root.endsWith("/") ? root + path : root + "/" + path)
                .toList();
        if (joined.size() == 1) {
            return joined.getFirst();
        }
        return joined.isEmpty() ? path : onDisk;
    }
}
