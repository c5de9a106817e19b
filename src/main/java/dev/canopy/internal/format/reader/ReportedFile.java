package dev.canopy.internal.format.reader;

import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.PathHint;

/** A file as one report names it, before its source is looked for. */
public record ReportedFile(DeferredCoverage deferred, PathHint hint) {
    public FileCoverage coverage() {
        return deferred.build();
    }

    /** All but the hit counts, which spares building them. */
    public FileCoverage outline() {
        return deferred.outline();
    }
}
