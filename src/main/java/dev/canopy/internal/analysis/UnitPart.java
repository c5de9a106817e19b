package dev.canopy.internal.analysis;

import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.Lines;
import dev.canopy.internal.model.Owners;
import dev.canopy.internal.model.Unit;
import java.util.List;
import java.util.Optional;

/**
 * The part of one file that belongs to one class of one module.
 *
 * @param unit the names that we show. Nested types are folded in, the build gives the module and the folder the package where the report names none, and the class is empty where the file stands for it
 * @param reported the names as a report wrote them
 */
public record UnitPart(Unit unit, Unit reported, Slice slice) {

    /** Sorted by unit. Every slice with anything to cover has at least one. */
    public static List<UnitPart> of(Slice slice) {
        Owners owners = slice.coverage().owners();
        UnitNames names = new UnitNames(slice.file());
        if (owners.parts().isEmpty()) {
            Unit shown = names.shown(owners.sole());
            Unit unit = shown.module().isEmpty() ? shown.inModule(names.buildModule()) : shown;
            return List.of(new UnitPart(unit, owners.sole(), slice));
        }
        return new FileUnits(slice, names).parts();
    }

    /** The coverage that lies in no part, which happens only beside a part that has counters but no lines. */
    public static Optional<Slice> withoutClass(Slice slice) {
        List<UnitPart> parts = of(slice);
        FileCoverage rest = slice.coverage()
                .retain(line -> line > 0
                        && parts.stream()
                                .noneMatch(part -> part.slice.coverage().lines().indexOf(line) >= 0));
        return rest.lines().isEmpty() ? Optional.empty() : Optional.of(new Slice(slice.file(), rest, rest.counters()));
    }

    /** Its functions, with the figures that this part alone gives them. */
    public List<AnalysedFunction> functions() {
        return slice.functions();
    }

    /** The line on which its code starts; 0 if that is not known. */
    public int firstLine() {
        Lines lines = slice.coverage().lines();
        return lines.isEmpty() ? 0 : lines.number(0);
    }
}
