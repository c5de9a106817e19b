package dev.canopy.internal.format.jvm;

import static java.util.Objects.requireNonNull;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.model.Unit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;

/** Works out whose each line of a source file is. JaCoCo's XML lists lines by file, and for a class only their number. */
final class ClassLines {

    /** A method whose first line has been passed. */
    private static final class OpenMethod {
        private final Unit unit;
        private long linesLeft;

        OpenMethod(Unit unit, long lines) {
            this.unit = unit;
            this.linesLeft = lines;
        }
    }

    private ClassLines() {}

    /**
     * The lines of each unit for which they are known. A unit is left out if the lines found for it contradict its own
     * counters.
     *
     * @param lines in the order of their numbers
     * @param source asked for only if the methods do not place every unit, as where Kover gives them no lines
     */
    static Map<Unit, List<JacocoLine>> of(
            Map<Unit, List<JacocoClass>> units, List<JacocoLine> lines, Supplier<Optional<String>> source) {
        if (units.size() == 1) {
            return Map.of(units.keySet().iterator().next(), lines);
        }
        Map<Unit, List<JacocoLine>> byMethods = agreeing(units, lines, methodStarts(units));
        if (byMethods.size() == units.size()) {
            return byMethods;
        }
        return source.get()
                .map(text -> agreeing(units, lines, declarationStarts(units, text)))
                .filter(bySource -> bySource.size() > byMethods.size())
                .orElse(byMethods);
    }

    private static Map<Unit, List<JacocoLine>> agreeing(
            Map<Unit, List<JacocoClass>> units,
            List<JacocoLine> lines,
            NavigableMap<Integer, List<OpenMethod>> starts) {
        Map<Unit, List<JacocoLine>> found = assign(lines, starts);
        Counters stated = Counters.sum(units.values(), classes -> Counters.sum(classes, JacocoClass::counters));
        boolean allOnLines = JacocoLine.sum(lines).instructions().equals(stated.get(Metric.INSTRUCTIONS));
        units.forEach((unit, classes) -> {
            found.putIfAbsent(unit, List.of());
            if (!agree(classes, requireNonNull(found.get(unit)), allOnLines)) {
                found.remove(unit);
            }
        });
        return found;
    }

    private static NavigableMap<Integer, List<OpenMethod>> methodStarts(Map<Unit, List<JacocoClass>> units) {
        NavigableMap<Integer, List<OpenMethod>> starts = new TreeMap<>();
        units.forEach((unit, classes) -> classes.stream()
                .flatMap(type -> type.methods().stream())
                .filter(method -> method.line() > 0)
                .forEach(method -> starts.computeIfAbsent(method.line(), _ -> new ArrayList<>())
                        .add(new OpenMethod(unit, method.lines().total()))));
        return starts;
    }

    /** Kotlin puts what is declared outside any class into one that the source does not declare. */
    private static NavigableMap<Integer, List<OpenMethod>> declarationStarts(
            Map<Unit, List<JacocoClass>> units, String source) {
        Map<String, Unit> byName = new HashMap<>();
        units.forEach((unit, classes) -> byName.put(classes.getFirst().outerName(), unit));
        Map<Integer, String> declared = TopLevelDeclarations.of(source);
        Set<String> undeclared = new TreeSet<>(byName.keySet());
        undeclared.removeAll(new HashSet<>(declared.values()));
        undeclared.stream().findFirst().map(byName::get).ifPresent(facade -> byName.put("", facade));
        NavigableMap<Integer, List<OpenMethod>> starts = new TreeMap<>();
        declared.forEach((line, name) -> Optional.ofNullable(byName.get(name))
                .ifPresent(unit -> starts.put(line, List.of(new OpenMethod(unit, Long.MAX_VALUE)))));
        return starts;
    }

    /** A line is the latest method's, until that has all its lines. Then it is an earlier one's, such as an initializer's. */
    private static Map<Unit, List<JacocoLine>> assign(
            List<JacocoLine> lines, NavigableMap<Integer, List<OpenMethod>> starts) {
        Map<Unit, List<JacocoLine>> assigned = new HashMap<>();
        Deque<OpenMethod> open = new ArrayDeque<>();
        for (JacocoLine line : lines) {
            while (open.size() > 1 && open.getFirst().linesLeft <= 0) {
                open.pop();
            }
            Map<Integer, List<OpenMethod>> reached = starts.headMap(line.number(), true);
            List<OpenMethod> starting =
                    reached.values().stream().flatMap(List::stream).toList();
            reached.clear();
            starting.forEach(open::push);
            if (!open.isEmpty()) {
                (starting.isEmpty() ? List.of(open.getFirst()) : starting).forEach(method -> method.linesLeft--);
                assigned.computeIfAbsent(open.getFirst().unit, _ -> new ArrayList<>())
                        .add(line);
            }
        }
        return assigned;
    }

    /**
     * Nested classes may share lines, but no branches.
     *
     * @param allOnLines whether each instruction of the file lies on a line, which with Kotlin it need not
     */
    private static boolean agree(List<JacocoClass> classes, List<JacocoLine> lines, boolean allOnLines) {
        Counters stated = Counters.sum(classes, JacocoClass::counters);
        JacocoLine sum = JacocoLine.sum(lines);
        Counter found = new Counter(lines.stream().filter(JacocoLine::ran).count(), lines.size());
        long longest = classes.stream()
                .mapToLong(type -> type.counters().lines().total())
                .max()
                .orElse(0);
        boolean linesAgree = classes.size() == 1
                ? found.equals(stated.lines())
                : longest <= found.total() && found.total() <= stated.lines().total();
        long elsewhere =
                stated.get(Metric.INSTRUCTIONS).total() - sum.instructions().total();
        return linesAgree && sum.branches().equals(stated.branches()) && (allOnLines ? elsewhere == 0 : elsewhere >= 0);
    }
}
