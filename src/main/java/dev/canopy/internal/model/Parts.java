package dev.canopy.internal.model;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Puts the parts of a file together again. */
public final class Parts {
    private static final Numbering JOINED = Numbering.positional("joined");

    private Parts() {}

    /** One class in two modules is the same code run twice, which merges. Two classes are different code, which adds up. */
    public static FileCoverage join(Map<Unit, FileCoverage> parts) {
        Map<String, FileCoverage> byClass = new TreeMap<>();
        parts.forEach((unit, part) -> byClass.merge(unit.className(), part, FileCoverage::merge));
        FileCoverage classless = byClass.remove("");
        if (byClass.isEmpty()) {
            return Objects.requireNonNull(classless);
        }
        FileCoverage classes = sideBySide(List.copyOf(byClass.values()));
        return classless == null ? classes : classes.merge(classless);
    }

    /** A file as if the report had listed only the units that pass the test; empty if none does. */
    public static Optional<FileCoverage> only(FileCoverage file, Predicate<Unit> wanted) {
        List<Unit> units = file.origin().units().stream().filter(wanted).toList();
        if (units.size() == file.origin().units().size()) {
            return Optional.of(file);
        }
        Map<Unit, FileCoverage> parts = new TreeMap<>(file.byUnit());
        Set<Unit> kept = new HashSet<>(units);
        units.forEach(unit -> kept.add(unit.withoutClass()));
        kept.add(Unit.NONE);
        boolean anyGone = parts.keySet().retainAll(kept);
        if (units.isEmpty() || parts.isEmpty()) {
            return Optional.empty();
        }
        Map<String, FileCoverage> labels = new TreeMap<>();
        file.labels().forEach((label, part) -> only(part, wanted).ifPresent(rest -> labels.put(label, rest)));
        FileCoverage rest = anyGone ? join(parts) : file;
        return Optional.of(
                rest.with(file.origin().withUnits(units), Owners.of(parts)).withLabels(labels));
    }

    /** A file in which a module has another name. Parts that then have the same unit are merged. */
    public static FileCoverage renameModule(FileCoverage file, String from, String to) {
        UnaryOperator<Unit> rename = unit -> unit.module().equals(from) ? unit.inModule(to) : unit;
        Map<Unit, FileCoverage> parts = new TreeMap<>();
        file.byUnit().forEach((unit, part) -> parts.merge(rename.apply(unit), part, FileCoverage::merge));
        List<Unit> units =
                file.origin().units().stream().map(rename).distinct().sorted().toList();
        Map<String, FileCoverage> labels = new TreeMap<>(file.labels());
        labels.replaceAll((_, part) -> renameModule(part, from, to));
        return file.with(file.origin().withUnits(units), Owners.of(parts)).withLabels(labels);
    }

    private static FileCoverage sideBySide(List<FileCoverage> classes) {
        if (classes.size() == 1) {
            return classes.getFirst();
        }
        Map<Metric, Probes> probes = new EnumMap<>(Metric.class);
        for (Metric metric : Counters.MEASURED) {
            probes.put(metric, probesOf(classes, metric));
        }
        probes.values().removeIf(Probes::isEmpty);
        return new FileCoverage(
                classes.getFirst().path(),
                linesOf(classes),
                Collections.unmodifiableMap(probes),
                functionsOf(classes),
                SortedLists.fold(all(classes, FileCoverage::mutants), Mutant.ORDER, Mutant::merge),
                all(classes, FileCoverage::tests).stream().sorted().distinct().toList(),
                Counters.sum(classes, FileCoverage::countsOnly),
                Origin.NONE,
                Owners.NONE,
                Map.of());
    }

    private static Lines linesOf(List<FileCoverage> classes) {
        LinesBuilder all = new LinesBuilder();
        for (FileCoverage part : classes) {
            Lines lines = part.lines();
            for (int i = 0; i < lines.size(); i++) {
                all.raise(lines.number(i), lines.hits(i), lines.ranPartly(i));
            }
        }
        return all.build(classes.stream().allMatch(part -> part.lines().hitsAreCounts()));
    }

    /** On a line that two classes share, their identities may clash, so only the sum is kept. */
    private static Probes probesOf(List<FileCoverage> classes, Metric metric) {
        Map<Integer, Counter> sums = new HashMap<>();
        Set<Integer> shared = new HashSet<>();
        for (FileCoverage part : classes) {
            for (int line : part.probes(metric).lines()) {
                if (sums.containsKey(line)) {
                    shared.add(line);
                }
                sums.merge(line, part.probes(metric).at(line), Counter::plus);
            }
        }
        List<ProbeGroup> groups =
                new ArrayList<>(all(classes, part -> part.probes(metric).groups()));
        groups.removeIf(group -> shared.contains(group.line()));
        shared.forEach(line -> groups.add(new ProbeGroup.Counted(line, Objects.requireNonNull(sums.get(line)))));
        return Probes.of(groups);
    }

    private static Functions functionsOf(List<FileCoverage> classes) {
        List<Numbering> numberings = all(classes, part -> part.functions().groups()).stream()
                .map(FunctionGroup::numbering)
                .distinct()
                .toList();
        return Functions.of(List.of(FunctionGroup.of(
                numberings.size() == 1 ? numberings.getFirst() : JOINED,
                all(classes, part -> part.functions().list()))));
    }

    private static <T> List<T> all(List<FileCoverage> classes, Function<FileCoverage, List<T>> itemsOf) {
        return classes.stream().flatMap(part -> itemsOf.apply(part).stream()).toList();
    }
}
