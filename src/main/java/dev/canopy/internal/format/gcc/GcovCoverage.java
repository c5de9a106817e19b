package dev.canopy.internal.format.gcc;

import dev.canopy.api.Metric;
import dev.canopy.internal.format.symbol.Symbols;
import dev.canopy.internal.model.FileCoverageBuilder;
import dev.canopy.internal.model.FunctionCoverage;
import dev.canopy.internal.model.Numbering;
import dev.canopy.internal.model.Probe;
import java.util.List;

/** What gcov's text and JSON and gcovr's JSON share, so that they merge with each other. */
final class GcovCoverage {
    /** Each object file and each instantiation lists a line's branches again; their position is their identity. */
    static final Numbering POSITIONS = Numbering.stable("gcov");

    private GcovCoverage() {}

    static void addBranch(FileCoverageBuilder file, int line, int position, long hits, boolean thrown) {
        file.probe(Metric.BRANCHES, line, POSITIONS, new Probe(position, hits, 1, null, thrown ? Probe.EXCEPTION : ""));
    }

    /** Takes all the functions of a file, keyed by their symbols. */
    static void addFunctions(FileCoverageBuilder file, List<FunctionCoverage> functions) {
        Numbering numbering =
                Symbols.numbering(functions.stream().map(FunctionCoverage::key).toList());
        functions.forEach(function -> file.function(numbering, function));
    }
}
