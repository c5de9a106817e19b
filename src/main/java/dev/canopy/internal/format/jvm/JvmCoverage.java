package dev.canopy.internal.format.jvm;

import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.model.Declaration;
import dev.canopy.internal.model.Numbering;
import dev.canopy.internal.model.PathHint;
import dev.canopy.internal.model.Unit;
import dev.canopy.internal.model.WarningCode;
import java.util.List;

/** What JaCoCo's XML and its execution data share, so that the two merge. */
public final class JvmCoverage {
    /** Not stable: compilers number lambdas differently. */
    public static final Numbering METHODS = Numbering.positional("jvm");

    private JvmCoverage() {}

    /** Takes the class's name as the JVM writes it, with slashes. */
    public static Unit unit(String module, String className) {
        String dotted = className.replace('/', '.');
        int lastDot = dotted.lastIndexOf('.');
        int nested = dotted.indexOf('$', lastDot + 2);
        return new Unit(
                module, dotted.substring(0, Math.max(0, lastDot)), nested < 0 ? dotted : dotted.substring(0, nested));
    }

    public static PathHint hint(String group) {
        return new PathHint(PathHint.PathKind.JVM_PACKAGE, List.of(), group);
    }

    public static String path(String packagePath, String fileName) {
        return packagePath.isEmpty() ? fileName : packagePath + "/" + fileName;
    }

    static String methodKey(Declaration method) {
        return method.type() + "." + method.method() + method.signature();
    }

    public static void warnOfNoLines(String className, ReportBuilder report) {
        report.warn(
                WarningCode.NO_DEBUG_INFO,
                "has classes without line numbers, such as " + className
                        + ".\n  Compile with debug information (javac -g) to get their lines.");
    }

    public static void warnOfKeptLines(Unit excluded, String path, ReportBuilder report) {
        report.warn(
                WarningCode.CLASS_UNPLACED,
                "does not say which lines of " + path + " are those of " + excluded.className()
                        + ", so they count despite the filter.\n"
                        + "  Make the source available, or filter the class in the coverage tool.");
    }
}
