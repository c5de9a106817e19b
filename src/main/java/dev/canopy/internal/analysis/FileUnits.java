package dev.canopy.internal.analysis;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.Lines;
import dev.canopy.internal.model.Parts;
import dev.canopy.internal.model.Unit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;

/** Divides a file that has several owners among the units that we show. Its reports may differ in how much they name. */
final class FileUnits {
    private final Slice whole;
    private final UnitNames names;

    /** For each unit that we show, the reported parts that make it up. */
    private final Map<Unit, Map<Unit, FileCoverage>> members = new TreeMap<>();

    FileUnits(Slice whole, UnitNames names) {
        this.whole = whole;
        this.names = names;
    }

    List<UnitPart> parts() {
        Map<Unit, FileCoverage> reported =
                new TreeMap<>(whole.coverage().owners().parts());
        reported.values().removeIf(part -> !part.hasAnythingToCover());
        Map<Unit, Unit> shown = new TreeMap<>();
        reported.keySet().forEach(unit -> shown.put(unit, names.shown(unit)));
        Map<Unit, FileCoverage> vague = new TreeMap<>();
        reported.forEach((unit, part) -> {
            if (isVague(unit, shown)) {
                vague.put(unit, part);
            } else {
                placesOf(requireNonNull(shown.get(unit)), shown.values()).forEach(place -> add(place, unit, part));
            }
        });
        vague.forEach(this::spread);
        List<UnitPart> parts = new ArrayList<>();
        members.forEach((unit, ofUnit) ->
                parts.add(new UnitPart(unit, mostTelling(ofUnit.keySet()), sliceOf(ofUnit, reported))));
        return parts;
    }

    /** Whether another report says more about the same code: its class, or at least its package. */
    private static boolean isVague(Unit reported, Map<Unit, Unit> shown) {
        Unit own = requireNonNull(shown.get(reported));
        boolean classesKnown =
                shown.values().stream().anyMatch(other -> !other.className().isEmpty() && mayBeSameModule(own, other));
        return own.className().isEmpty() && (classesKnown || (reported.equals(Unit.NONE) && shown.size() > 1));
    }

    private static boolean mayBeSameModule(Unit one, Unit other) {
        return one.module().isEmpty()
                || other.module().isEmpty()
                || one.module().equals(other.module());
    }

    /** A report that names no module measured the class in whichever the others name. */
    private List<Unit> placesOf(Unit unit, Collection<Unit> all) {
        if (!unit.module().isEmpty() && !names.isSameCodeInEachModule()) {
            return List.of(unit);
        }
        List<Unit> places = all.stream()
                .map(Unit::module)
                .filter(module -> !module.isEmpty())
                .distinct()
                .map(unit::inModule)
                .toList();
        return places.isEmpty() ? List.of(unit.inModule(names.buildModule())) : places;
    }

    private void add(Unit place, Unit reported, FileCoverage part) {
        members.computeIfAbsent(place, _ -> new TreeMap<>()).put(reported, part);
    }

    /** Each line goes to the classes that have it, else to the one with the nearest line before it. */
    private void spread(Unit reported, FileCoverage part) {
        List<Unit> places = members.keySet().stream()
                .filter(place -> names.isSameCodeInEachModule() || mayBeSameModule(names.shown(reported), place))
                .toList();
        NavigableMap<Integer, Set<Unit>> byLine = new TreeMap<>();
        boolean allHaveLines = true;
        for (Unit place : places) {
            Lines lines = Parts.join(requireNonNull(members.get(place))).lines();
            allHaveLines &= !lines.isEmpty();
            for (int i = 0; i < lines.size(); i++) {
                byLine.computeIfAbsent(lines.number(i), _ -> new HashSet<>()).add(place);
            }
        }
        boolean oneClass = places.stream().map(Unit::className).distinct().count() == 1;
        for (Unit place : places) {
            IntPredicate isOwn = allHaveLines
                    ? line -> line > 0 && nearest(byLine, line).contains(place)
                    : line -> byLine.getOrDefault(line, Set.of()).contains(place);
            add(place, reported.withoutClass(), oneClass ? part : part.retain(isOwn));
        }
    }

    private static Set<Unit> nearest(NavigableMap<Integer, Set<Unit>> byLine, int line) {
        return requireNonNullElse(byLine.floorEntry(line), byLine.firstEntry()).getValue();
    }

    private static Unit mostTelling(Set<Unit> reported) {
        return Collections.min(
                reported,
                Comparator.comparing((Unit unit) -> unit.className().isEmpty())
                        .thenComparing(unit -> unit.equals(Unit.NONE))
                        .thenComparing(unit -> unit.module().isEmpty())
                        .thenComparing(Comparator.naturalOrder()));
    }

    private Slice sliceOf(Map<Unit, FileCoverage> parts, Map<Unit, FileCoverage> all) {
        if (parts.equals(all) || members.size() == 1) {
            return whole;
        }
        FileCoverage joined = Parts.join(parts);
        return new Slice(whole.file(), joined, joined.counters());
    }
}
