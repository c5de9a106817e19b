package dev.canopy.internal.load;

import java.util.List;
import dev.canopy.api.Warning;
/**
 * What the settings tell about a run, besides what to read.
 *
 * @param doubts about the settings themselves, which are told with those about the reports
 */
public record Intent(List<Warning> doubts) {
    public static final Intent NONE = new Intent(List.of());
}
