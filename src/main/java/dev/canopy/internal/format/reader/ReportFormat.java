package dev.canopy.internal.format.reader;

import dev.canopy.api.CanopyException;
import dev.canopy.internal.format.input.ReportInput;
import dev.canopy.internal.format.input.ReportPreview;
import java.util.List;

/** One way of writing a coverage report. Implementations hold no state. */
public interface ReportFormat {
    /** The format's name in messages and the manual, such as {@code lcov}. */
    String name();

    /** How much detail the format holds, from 0 to 100. Of one run in several formats, only the richest is used. */
    int richness();

    /** Whether all the inputs of this format in one command form one report. */
    default boolean readsTogether() {
        return false;
    }

    boolean recognises(ReportPreview preview);

    /** Asked about a recognised file, for a format whose start does not show whether any coverage follows. */
    default boolean holdsCoverage(ReportInput input) {
        return true;
    }

    /** Adds what the inputs say to the report, or throws {@link CanopyException} with place, cause and remedy. */
    void read(List<ReportInput> inputs, ReportBuilder report);
}
