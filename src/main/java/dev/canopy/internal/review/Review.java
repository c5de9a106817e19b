package dev.canopy.internal.review;

import dev.canopy.api.Warning;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.analysis.Trend;
import dev.canopy.internal.analysis.change.Baseline;
import dev.canopy.internal.analysis.change.Change;
import dev.canopy.internal.analysis.risk.Hotspots;
import dev.canopy.internal.gate.Debt;
import dev.canopy.internal.gate.Verdict;
import dev.canopy.internal.git.Repository;
import dev.canopy.internal.git.Revision;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything that one run found out.
 *
 * @param repository null if its host is not known
 * @param baseline null if there is nothing to compare with
 * @param change null if no change is under review
 * @param warnings the project's, and those that came after it was loaded
 */
public record Review(
        Project project,
        Revision revision,
        @Nullable Repository repository,
        Trend trend,
        @Nullable Baseline baseline,
        @Nullable Change change,
        List<Verdict> verdicts,
        List<Debt> debts,
        List<Warning> warnings,
        Hotspots hotspots) {}
