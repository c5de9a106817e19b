package dev.canopy.internal.gate;

import dev.canopy.api.Counter;
import java.math.BigDecimal;

/**
 * How far a component is from its target.
 *
 * @param target the percentage of lines that it should reach
 * @param missing how many more lines must run to reach it
 */
public record Debt(String component, Counter lines, BigDecimal target, long missing) {}
