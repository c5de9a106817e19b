package dev.canopy.internal.load;

import dev.canopy.api.Warning;
import dev.canopy.internal.format.reader.DeferredCoverage;
import dev.canopy.internal.project.Location;
import java.time.Instant;
import java.util.Collections;
import java.util.List;

/** A report that has been read, with the place of each of its files. Only files with something to cover are in it. */
record LocatedReport(
        List<FoundReport> inputs,
        List<LocatedFile> files,
        List<LeftOut> leftOut,
        List<String> nothingToCover,
        List<Warning> warnings) {
    /** @param deferred still under the path that the report gives */
    record LocatedFile(Location location, DeferredCoverage deferred, ReportedNames names) {}

    FoundReport first() {
        return inputs.getFirst();
    }

    Instant written() {
        return Collections.max(inputs.stream().map(FoundReport::written).toList());
    }

    LocatedReport withOnly(List<LocatedFile> some) {
        return new LocatedReport(inputs, some, List.of(), List.of(), List.of());
    }
}
