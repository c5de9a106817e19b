package dev.canopy.internal.gate;

import dev.canopy.api.Counter;
import java.math.BigDecimal;

/**
 * How one subject stands against a gate's bound.
 *
 * @param value what is held against the bound: a percentage, the points that it fell by, or a number of the measure
 * @param coverage the subject's figure for the rule's metric
 * @param before that figure in the baseline; empty unless the rule is on a drop
 * @param missing how many more must be covered to pass; 0 if it passes, or if no test can make it pass
 */
public record Score(
        Subject subject, BigDecimal value, Counter coverage, Counter before, boolean broken, long missing) {}
