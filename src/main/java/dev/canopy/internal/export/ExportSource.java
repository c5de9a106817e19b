package dev.canopy.internal.export;

import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.analysis.change.Change;
import dev.canopy.internal.analysis.risk.RiskOptions;
import dev.canopy.internal.git.Revision;
import dev.canopy.internal.model.FileCoverage;
import java.util.List;
import java.util.Optional;

/** What an export may ask for. Each answer is worked out on demand, so a format pays only for what it writes. */
public interface ExportSource {
    /** The merged reports, before any source is read, sorted by path. */
    List<FileCoverage> measured();

    /** The figures that every other output shows. */
    Project project();

    Revision revision();

    Placement placement();

    /** The change under review, if there is one. */
    Optional<Change> change();

    /** Which functions are hotspots. */
    RiskOptions riskOptions();
}
