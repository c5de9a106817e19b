package dev.canopy.internal.analysis;

import dev.canopy.internal.syntax.CouplingSigns;
import dev.canopy.internal.syntax.Highlights;

/**
 * What is known about a file beyond its coverage.
 *
 * @param unreported no report mentions it, so its coverable lines are estimated from its syntax
 */
public record SourceFacts(CouplingSigns coupling, boolean generated, boolean unreported, Highlights highlights) {
    public static final SourceFacts NONE = new SourceFacts(CouplingSigns.NONE, false, false, Highlights.NONE);
}
