package dev.canopy.internal.analysis;

import dev.canopy.internal.syntax.coupling.CouplingSigns;
import dev.canopy.internal.syntax.lex.Highlights;
import dev.canopy.internal.syntax.measure.SourceFunction;
import java.util.List;

/**
 * What is known about a file beyond its coverage.
 *
 * @param unreported no report mentions it, so its coverable lines are estimated from its syntax
 * @param functions those found in the source, without the ignored ones
 */
public record SourceFacts(
        CouplingSigns coupling,
        boolean generated,
        boolean unreported,
        Highlights highlights,
        List<SourceFunction> functions) {
    public static final SourceFacts NONE =
            new SourceFacts(CouplingSigns.NONE, false, false, Highlights.NONE, List.of());
}
