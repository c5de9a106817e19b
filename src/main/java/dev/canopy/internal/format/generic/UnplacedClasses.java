package dev.canopy.internal.format.generic;

import static java.util.Objects.requireNonNullElse;

import dev.canopy.internal.format.jvm.JvmCoverage;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The classes that Canopy's Cobertura export lists with counters but no lines. A class that is named as their file follows
 * them and has the lines of them all.
 */
final class UnplacedClasses {
    private final ReportBuilder report;
    private final Map<String, List<Unit>> byPath = new HashMap<>();

    UnplacedClasses(ReportBuilder report) {
        this.report = report;
    }

    void add(String path, Unit unit) {
        byPath.computeIfAbsent(path, _ -> new ArrayList<>()).add(unit);
    }

    boolean haveTheirLinesIn(String path, String className) {
        return byPath.containsKey(path) && className.equals(Text.lastName(path));
    }

    /** Their lines count if any of them passes the filters. It warns if another one does not. */
    Optional<Unit> takeOneThatCounts(String path) {
        List<Unit> units = requireNonNullElse(byPath.remove(path), List.of());
        Optional<Unit> included = units.stream().filter(report::includes).findFirst();
        if (included.isPresent()) {
            units.stream()
                    .filter(unit -> !report.includes(unit))
                    .findFirst()
                    .ifPresent(unit -> JvmCoverage.warnOfKeptLines(unit, path, report));
        }
        return included;
    }
}
