package dev.canopy.internal.site.portfolio;

import dev.canopy.internal.git.Revision;
import dev.canopy.internal.model.Counters;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a project stood when its site was written.
 *
 * @param title empty if the site does not say
 * @param lowerBounds the keys of the metrics that are only known to be at least so high
 * @param gates each gate's outcome as the site spells it, or {@link #WAITING}; null if the site does not say whether it has gates
 * @param run null if neither the summary nor a snapshot tells
 */
public record Standing(
        String title,
        Counters totals,
        Set<String> lowerBounds,
        @Nullable List<String> gates,
        int warnings,
        long failedTests,
        @Nullable Run run) {
    /** In place of the outcome of a gate that was skipped only because there was no change. */
    public static final String WAITING = "waiting";

    /** Nothing is known. */
    public static final Standing BLANK = new Standing("", Counters.EMPTY, Set.of(), null, 0, 0, null);

    /**
     * The run that wrote the site.
     *
     * @param whole false if it lacked reports, or flags narrowed it
     * @param trend the totals of the like runs that led up to it, oldest first and ending with its own
     */
    public record Run(
            Revision revision,
            boolean whole,
            List<Counters> trend,
            @Nullable Risk risk) {}

    /** The function with the highest CRAP. */
    public record Risk(String path, String name, int line, double crap, boolean overThreshold) {}
}
