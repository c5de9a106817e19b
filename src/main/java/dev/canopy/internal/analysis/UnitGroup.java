package dev.canopy.internal.analysis;

import dev.canopy.internal.history.UnitKey;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.Parts;
import dev.canopy.internal.model.Unit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A module, a package or a class with its figures. A line that two of them share counts in each.
 *
 * @param unit its names down to its level; the module is empty for a package or class that lies in several
 * @param slices one for each of its files, sorted by path
 * @param children a module's packages or a package's classes, by name; only in a {@link #tree}
 */
public record UnitGroup(
        Level level, Unit unit, String name, List<Slice> slices, Counters counters, List<UnitGroup> children) {
    /** The name of the module or package of code that is in none. */
    public static final String NONE = "(none)";

    public enum Level {
        MODULE,
        PACKAGE,
        CLASS
    }

    /** A part of a file, beside all that the file has. */
    private record Member(UnitPart part, Slice whole, int siblings) {
        String nameAt(Level level) {
            Unit unit = part.unit();
            String name = switch (level) {
                case MODULE -> unit.module();
                case PACKAGE -> unit.packageName();
                case CLASS -> unit.className().isEmpty() ? whole.path() : unit.className();
            };
            return name.isEmpty() ? NONE : name;
        }
    }

    /** The modules, each with its packages and their classes. Takes slices that are sorted by path. */
    public static List<UnitGroup> tree(List<Slice> slices) {
        return nested(membersOf(slices), Level.MODULE);
    }

    /**
     * The rows of one level, by name. A package is one row in however many modules it lies. So is a class, unless
     * several modules have different files for it: those are different classes.
     */
    public static List<UnitGroup> of(List<Slice> slices, Level level) {
        List<UnitGroup> groups = new ArrayList<>();
        byName(membersOf(slices), level).forEach((name, members) -> {
            Collection<List<Member>> apart = level == Level.CLASS ? differentClasses(members) : List.of(members);
            apart.forEach(ofOne -> groups.add(group(level, name, ofOne, List.of())));
        });
        return groups;
    }

    /** Whether it is a file that stands for a class, because its report names none. */
    public boolean isFile() {
        return level == Level.CLASS && unit.className().isEmpty();
    }

    /** What a snapshot keeps its figures under. */
    public UnitKey key() {
        return level == Level.MODULE ? UnitKey.ofModule(name) : new UnitKey(Text.keyword(level), unit.module(), name);
    }

    private static List<Member> membersOf(List<Slice> slices) {
        List<Member> members = new ArrayList<>();
        for (Slice slice : slices) {
            List<UnitPart> parts = UnitPart.of(slice);
            parts.forEach(part -> members.add(new Member(part, slice, parts.size())));
        }
        return members;
    }

    private static Map<String, List<Member>> byName(List<Member> members, Level level) {
        return members.stream()
                .collect(Collectors.groupingBy(member -> member.nameAt(level), TreeMap::new, Collectors.toList()));
    }

    private static Collection<List<Member>> differentClasses(List<Member> members) {
        Map<List<String>, List<Member>> byFiles = new LinkedHashMap<>();
        for (List<Member> ofModule : byName(members, Level.MODULE).values()) {
            List<String> paths =
                    ofModule.stream().map(member -> member.whole().path()).toList();
            byFiles.computeIfAbsent(paths, _ -> new ArrayList<>()).addAll(ofModule);
        }
        return byFiles.values();
    }

    private static List<UnitGroup> nested(List<Member> members, Level level) {
        List<UnitGroup> groups = new ArrayList<>();
        byName(members, level)
                .forEach((name, own) -> groups.add(group(
                        level,
                        name,
                        own,
                        level == Level.CLASS ? List.of() : nested(own, Level.values()[level.ordinal() + 1]))));
        return groups;
    }

    private static UnitGroup group(Level level, String name, List<Member> members, List<UnitGroup> children) {
        Map<String, List<Member>> byPath = new TreeMap<>();
        members.forEach(member -> byPath.computeIfAbsent(member.whole().path(), _ -> new ArrayList<>(1))
                .add(member));
        List<Slice> slices = byPath.values().stream().map(UnitGroup::sliceOf).toList();
        Unit first = members.getFirst().part().unit();
        boolean oneModule = members.stream()
                .allMatch(member -> member.part().unit().module().equals(first.module()));
        Unit unit = new Unit(
                oneModule ? first.module() : "",
                level == Level.MODULE ? "" : first.packageName(),
                level == Level.CLASS ? first.className() : "");
        return new UnitGroup(level, unit, name, slices, Counters.sum(slices, Slice::counters), children);
    }

    private static Slice sliceOf(List<Member> ofOneFile) {
        Member first = ofOneFile.getFirst();
        if (ofOneFile.size() == first.siblings()) {
            return first.whole();
        }
        boolean everyClassOnce = new UnitNames(first.whole().file()).isSameCodeInEachModule();
        Map<Unit, FileCoverage> parts = new TreeMap<>();
        for (Member member : ofOneFile) {
            Unit unit = member.part().unit();
            parts.put(
                    everyClassOnce ? unit.inModule("") : unit,
                    member.part().slice().coverage());
        }
        FileCoverage joined = Parts.join(parts);
        return new Slice(first.whole().file(), joined, joined.counters());
    }
}
