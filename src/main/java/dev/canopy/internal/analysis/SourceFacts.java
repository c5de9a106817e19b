package dev.canopy.internal.analysis;

import dev.canopy.internal.model.LineRange;
import dev.canopy.internal.project.Role;
import dev.canopy.internal.syntax.coupling.CouplingSigns;
import dev.canopy.internal.syntax.lex.Highlights;
import dev.canopy.internal.syntax.measure.SourceFunction;
import java.util.BitSet;
import java.util.List;

/**
 * What is known about a file beyond its coverage.
 *
 * @param generated whether its name, its header or the user says so
 * @param inlineTests the tests among the code of a product file
 * @param unreported no report mentions it, so its coverable lines are estimated from its syntax
 * @param functions those found in the source, without the ignored ones
 * @param textChecksum tells one text of the file from another; 0 without a source
 * @param report the name of a report that covers it; empty if none does
 * @param altered the lines that are ignored or were edited since the tests ran, where a producer's counts for a function no longer hold
 */
public record SourceFacts(
        CouplingSigns coupling,
        Role role,
        boolean generated,
        List<LineRange> inlineTests,
        boolean unreported,
        Highlights highlights,
        List<SourceFunction> functions,
        long textChecksum,
        String report,
        BitSet altered,
        BuildPlace build) {
    public static final SourceFacts NONE = new SourceFacts(
            CouplingSigns.NONE,
            Role.PRODUCT,
            false,
            List.of(),
            false,
            Highlights.NONE,
            List.of(),
            0,
            "",
            new BitSet(),
            BuildPlace.NONE);

    public boolean isProductCode(int line) {
        return role == Role.PRODUCT && !isInlineTest(line);
    }

    public boolean isInlineTest(int line) {
        return !inlineTests.isEmpty() && inlineTests.stream().anyMatch(test -> test.contains(line));
    }
}
