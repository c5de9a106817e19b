package dev.canopy.internal.load;

import dev.canopy.internal.format.reader.ReportedFile;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.PathHint;
import dev.canopy.internal.model.Unit;
import dev.canopy.internal.project.Location;
import dev.canopy.internal.project.SourceFile;
import java.util.List;

/**
 * ReportGenerator's three filters, which see names and paths as the report writes them.
 *
 * @param defaultAssembly the assembly of code that a report files under none
 */
public record AssemblyFilters(NameFilter assemblies, NameFilter classes, NameFilter files, String defaultAssembly) {
    /** What ReportGenerator calls a unit's assembly. In JaCoCo's data that is its package, with slashes. */
    public String assemblyOf(Unit unit, boolean jacoco) {
        String name = unit.module().isEmpty() ? unit.packageName() : unit.module();
        if (jacoco) {
            name = unit.packageName().replace('.', '/');
        }
        return name.isEmpty() ? defaultAssembly : name;
    }

    /** The outermost class; empty if the report names none. */
    public static String classOf(Unit unit, boolean jacoco) {
        int nested = unit.className().indexOf('$', 1);
        String outer = nested < 0 ? unit.className() : unit.className().substring(0, nested);
        return jacoco ? outer.replace('.', '/') : outer;
    }

    public boolean accepts(Unit unit, boolean jacoco) {
        String className = classOf(unit, jacoco);
        return assemblies.accepts(assemblyOf(unit, jacoco)) && (className.isEmpty() || classes.accepts(className));
    }

    /** Units were filtered while reading. Where a report has no classes, a file's name stands for its class. */
    boolean accepts(ReportedFile file, Location location) {
        if (isEmpty()) {
            return true;
        }
        List<Unit> units = file.outline().origin().units();
        String path = file.outline().path().replace('\\', '/');
        String name = Text.lastName(path);
        boolean classless = units.stream().allMatch(unit -> unit.className().isEmpty());
        if (units.isEmpty() && !assemblies.accepts(defaultAssembly)) {
            return false;
        }
        if (classless && !classes.accepts(name)) {
            return false;
        }
        String onDisk = onDisk(location, path);
        return file.hint().kind() == PathHint.PathKind.JVM_PACKAGE
                ? files.accepts(name, onDisk)
                : files.accepts(fullPath(path, file.hint().roots(), onDisk));
    }

    boolean isEmpty() {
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
            return joined.get(0);
        }
        return joined.isEmpty() ? path : onDisk;
    }
}
