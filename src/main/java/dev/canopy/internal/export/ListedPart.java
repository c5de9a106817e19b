package dev.canopy.internal.export;

import dev.canopy.internal.analysis.Slice;
import dev.canopy.internal.analysis.UnitPart;
import dev.canopy.internal.format.dotnet.DotNetNames;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.Parts;
import dev.canopy.internal.model.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The code of one outermost class in one file, or a whole file that has no classes.
 *
 * @param unit the names that we show; its class is empty where the file stands for it
 * @param reported the names as a report wrote them
 * @param file all of the file that it lies in
 */
record ListedPart(Unit unit, Unit reported, ListedFile code, ListedFile file) {
    /** Each .NET assembly has a copy of a linked file. Any other class is listed once, or readers would count it twice. */
    static List<ListedPart> of(ListedFile file) {
        List<UnitPart> parts = UnitPart.of(file.slice());
        if (parts.stream().allMatch(part -> part.unit().className().isEmpty())) {
            return List.of(
                    classless(parts.isEmpty() ? Unit.NONE : parts.getFirst().unit(), file));
        }
        if (DotNetNames.isSource(file.path())) {
            return parts.stream().map(part -> of(part, part.slice(), file)).toList();
        }
        List<ListedPart> listed = new ArrayList<>();
        for (List<UnitPart> copies :
                ListedFile.group(parts, part -> part.unit().className()).values()) {
            UnitPart first = copies.getFirst();
            FileCoverage merged = copies.stream()
                    .map(copy -> copy.slice().coverage())
                    .distinct()
                    .reduce(FileCoverage::merge)
                    .orElseThrow();
            UnitPart inOneModule = new UnitPart(
                    first.unit().inModule(parts.getFirst().unit().module()), first.reported(), first.slice());
            listed.add(of(inOneModule, copies.size() == 1 ? first.slice() : sliceOf(file, merged), file));
        }
        return List.copyOf(listed);
    }

    /** For a format that knows a class only by its lines: where those are not known, the file stands for its classes. */
    static List<ListedPart> withLines(ListedFile file) {
        List<ListedPart> parts = of(file);
        return parts.stream().allMatch(ListedPart::hasLines)
                ? inLineOrder(parts)
                : List.of(classless(parts.getFirst().unit, file));
    }

    /** The classes whose lines are not known come last. One more part follows them, which has the lines of them all. */
    static List<ListedPart> withUnplacedLines(ListedFile file) {
        List<ListedPart> parts = inLineOrder(of(file));
        ListedPart last = parts.getLast();
        if (last.hasLines()) {
            return parts;
        }
        Stream<ListedPart> rest = UnitPart.withoutClass(file.slice()).stream()
                .map(lines -> new ListedPart(
                        last.unit.withoutClass(), last.reported.withoutClass(), new ListedFile(lines), file));
        return Stream.concat(parts.stream(), rest).toList();
    }

    private static List<ListedPart> inLineOrder(List<ListedPart> parts) {
        return parts.stream()
                .sorted(Comparator.comparingInt(
                        part -> part.hasLines() ? part.code.lines().number(0) : Integer.MAX_VALUE))
                .toList();
    }

    /** The files that the parts lie in, each once, with only what the parts have of it. */
    static List<ListedFile> joined(List<ListedPart> parts) {
        return ListedFile.group(parts, part -> part.file.path()).values().stream()
                .map(ListedPart::join)
                .toList();
    }

    /** Takes parts of one file. */
    static ListedFile join(List<ListedPart> parts) {
        if (parts.size() == 1) {
            return parts.getFirst().code;
        }
        Map<Unit, FileCoverage> byUnit = new TreeMap<>();
        parts.forEach(part -> byUnit.put(part.unit, part.code.slice().coverage()));
        return new ListedFile(sliceOf(parts.getFirst().file, Parts.join(byUnit)));
    }

    private static ListedPart classless(Unit unit, ListedFile file) {
        return new ListedPart(unit.withoutClass(), Unit.NONE, file, file);
    }

    private static ListedPart of(UnitPart part, Slice slice, ListedFile file) {
        return new ListedPart(
                part.unit(), part.reported(), slice.equals(file.slice()) ? file : new ListedFile(slice), file);
    }

    private static Slice sliceOf(ListedFile file, FileCoverage coverage) {
        return new Slice(file.report(), coverage, coverage.counters());
    }

    boolean hasClass() {
        return !unit.className().isEmpty();
    }

    boolean hasLines() {
        return !code.lines().isEmpty();
    }

    /** Whether it is the lines of those classes of its file that have only counters. */
    boolean isUnplacedLines() {
        return !hasClass() && !code.equals(file);
    }

    boolean isDotNet() {
        return DotNetNames.isSource(file.path());
    }

    /** Its package as its language spells it. */
    String packageName() {
        if (!hasClass() && !isUnplacedLines()) {
            return file.folderAsPackage();
        }
        return reported.packageName().isEmpty() ? unit.packageName() : reported.packageName();
    }
}
