package dev.canopy.internal.load;

import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.Unit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BinaryOperator;

/**
 * What ReportGenerator calls the assemblies and classes of one file, which depends on the format that they came in.
 *
 * @param path the file's path as the report wrote it, with {@code /}
 * @param aliases the names that differ from ours, such as Shop.dll for the module Shop
 */
public record ReportedNames(String format, String path, Map<Unit, String> aliases) {
    private static final Comparator<ReportedNames> MOST_TELLING_FIRST = Comparator.comparing(
                    (ReportedNames names) -> !names.isJacoco())
            .thenComparing(names -> names.aliases.isEmpty())
            .thenComparing(ReportedNames::listsFiles)
            .thenComparing(ReportedNames::format)
            .thenComparing(ReportedNames::path);

    /** For a file that no report mentions. */
    public static ReportedNames ofPath(String path) {
        return new ReportedNames("", path, Map.of());
    }

    /** Empty if the report names none. In JaCoCo's data it is the package, with slashes. */
    public String assemblyOf(Unit unit) {
        if (isJacoco()) {
            return unit.packageName().replace('.', '/');
        }
        return unit.module().isEmpty()
                ? unit.packageName()
                : aliases.getOrDefault(new Unit(unit.module(), "", ""), unit.module());
    }

    /** The outermost class, or else the file. */
    public String classOf(Unit unit) {
        if (listsFiles() && !path.endsWith(".php")) {
            return Text.lastName(path).replaceFirst("\\.java$", "");
        }
        return unit.className().isEmpty() ? path : aliases.getOrDefault(unit, outermostClass(unit));
    }

    /** Empty if the report names no class. */
    String outermostClass(Unit unit) {
        // F# has compiler-made names such as <StartupCode$Shop>, in which nothing is nested.
        int nested = unit.className().startsWith("<") ? -1 : unit.className().indexOf('$', 1);
        String outer = nested < 0 ? unit.className() : unit.className().substring(0, nested);
        return isJacoco() ? outer.replace('.', '/') : outer;
    }

    /** Whether a class filter sees a file's name even where the report names its classes. */
    boolean listsFiles() {
        return format.equals("clover");
    }

    /** Of two reports' names for one file, those that say more, whichever came first. */
    ReportedNames or(ReportedNames other) {
        ReportedNames better = MOST_TELLING_FIRST.compare(this, other) <= 0 ? this : other;
        if (aliases.isEmpty() || other.aliases.isEmpty()) {
            return better;
        }
        Map<Unit, String> both = new HashMap<>(aliases);
        other.aliases.forEach(
                (unit, alias) -> both.merge(unit, alias, BinaryOperator.minBy(Comparator.naturalOrder())));
        return new ReportedNames(better.format, better.path, both);
    }

    private boolean isJacoco() {
        return format.startsWith("jacoco");
    }
}
