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
            return List.of(classless(parts.isEmpty() ? Unit.NONE : parts.get(0).unit(), file));
        }
        if (DotNetNames.isSource(file.path())) {
            return parts.stream().map(part -> of(part, part.slice(), file)).toList();
        }
        List<ListedPart> listed = new ArrayList<>();
        for (List<UnitPart> copies :
                ListedFile.group(parts, part -> part.unit().className()).values()) {
            UnitPart first = copies.get(0);
            FileCoverage merged = copies.stream()
                    .map(copy -> copy.slice().coverage())
                    .distinct()
                    .reduce(FileCoverage::merge)
                    .orElseThrow();
            UnitPart inOneModule =
                    new UnitPart(first.unit().inModule(parts.get(0).unit().module()), first.reported(), first.slice());
            listed.add(of(inOneModule, copies.size() == 1 ? first.slice() : sliceOf(file, merged), file));
        }
        return listed;
    }

    /** For the formats that know a class only by its lines: where those are not known, the file stands for its classes. */
    static List<ListedPart> withLines(ListedFile file) {
        List<ListedPart> parts = of(file);
        return parts.stream().anyMatch(part -> part.code.lines().isEmpty())
                ? List.of(classless(parts.get(0).unit, file))
                : parts.stream()
                        .sorted(Comparator.comparingInt(
                                part -> part.code.lines().number(0)))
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
            return parts.get(0).code;
        }
        Map<Unit, FileCoverage> byUnit = new TreeMap<>();
        parts.forEach(part -> byUnit.put(part.unit, part.code.slice().coverage()));
        return new ListedFile(sliceOf(parts.get(0).file, Parts.join(byUnit)));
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

    boolean isDotNet() {
        return DotNetNames.isSource(file.path());
    }

    /** Its package as its language spells it. */
    String packageName() {
        if (!hasClass()) {
            return file.folderAsPackage();
        }
        return reported.packageName().isEmpty() ? unit.packageName() : reported.packageName();
    }
}
