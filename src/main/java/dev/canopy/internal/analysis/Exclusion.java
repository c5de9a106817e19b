package dev.canopy.internal.analysis;

import dev.canopy.api.Counter;
import dev.canopy.internal.model.LineRange;
import org.jspecify.annotations.Nullable;

/**
 * Code that was left out of the figures.
 *
 * @param lines null for a whole file
 * @param coverable the coverable lines that went with it; empty if there were none or they are not known
 * @param cause the marker or setting, such as {@code canopy:ignore-next}
 * @param reason the author's words; may be empty
 */
public record Exclusion(String path, @Nullable LineRange lines, Counter coverable, String cause, String reason) {}
