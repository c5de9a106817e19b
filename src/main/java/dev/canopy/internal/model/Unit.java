package dev.canopy.internal.model;

import java.util.Comparator;

/** Where a report files a piece of code. Each part is empty when the report does not give it. */
public record Unit(String module, String packageName, String className) implements Comparable<Unit> {
    public static final Unit NONE = new Unit("", "", "");

    private static final Comparator<Unit> ORDER =
            Comparator.comparing(Unit::module).thenComparing(Unit::packageName).thenComparing(Unit::className);

    public Unit inModule(String other) {
        return new Unit(other, packageName, className);
    }

    public Unit withoutClass() {
        return new Unit(module, packageName, "");
    }

    @Override
    public int compareTo(Unit other) {
        return ORDER.compare(this, other);
    }
}
