package dev.canopy.internal.model;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/**
 * Which unit each piece of a file's coverage belongs to. Most files have one owner, and then nothing is kept twice.
 *
 * @param sole the owner of all of it, unless there are parts
 * @param parts none, or at least two, sorted by unit. Each is {@linkplain FileCoverage#bare bare}, and they may share lines
 */
public record Owners(Unit sole, Map<Unit, FileCoverage> parts) {
    public static final Owners NONE = of(Unit.NONE);

    public static Owners of(Unit sole) {
        return new Owners(sole, Map.of());
    }

    public static Owners of(Map<Unit, FileCoverage> parts) {
        if (parts.size() < 2) {
            return parts.isEmpty() ? NONE : of(parts.keySet().iterator().next());
        }
        return new Owners(Unit.NONE, Collections.unmodifiableMap(new TreeMap<>(parts)));
    }

    static Owners merge(FileCoverage first, FileCoverage second) {
        Owners one = first.owners();
        Owners other = second.owners();
        if (one.parts.isEmpty() && other.parts.isEmpty() && one.sole.compareTo(other.sole) == 0) {
            return one;
        }
        Map<Unit, FileCoverage> all = new TreeMap<>(first.byUnit());
        second.byUnit().forEach((unit, part) -> all.merge(unit, part, FileCoverage::merge));
        return of(all);
    }

    public Owners map(UnaryOperator<FileCoverage> change) {
        if (parts.isEmpty()) {
            return this;
        }
        Map<Unit, FileCoverage> changed = new TreeMap<>(parts);
        changed.replaceAll((unit, part) -> change.apply(part));
        return new Owners(sole, Collections.unmodifiableMap(changed));
    }
}
