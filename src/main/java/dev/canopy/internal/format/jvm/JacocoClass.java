package dev.canopy.internal.format.jvm;

import dev.canopy.internal.model.Counters;
import dev.canopy.internal.model.FunctionCoverage;
import dev.canopy.internal.model.Unit;
import java.util.List;

/**
 * A class of a JaCoCo report, which may be nested in its unit's.
 *
 * @param sourceFile empty in old reports
 * @param counters its lines, instructions and branches as the report states them
 */
record JacocoClass(String name, String sourceFile, Unit unit, List<FunctionCoverage> methods, Counters counters) {
    /** The name of its outermost class, without the package. */
    String outerName() {
        return unit.className().substring(unit.className().lastIndexOf('.') + 1);
    }
}
