package dev.canopy.internal.analysis;

import dev.canopy.internal.syntax.CouplingSigns;
import dev.canopy.internal.syntax.Directives;
import dev.canopy.internal.syntax.Highlights;
import dev.canopy.internal.syntax.SourceAnalysis;
import dev.canopy.internal.syntax.SourceFunction;
import java.util.List;

/** What a source says about itself, without its text and tokens. */
record SourceDigest(
        Highlights highlights,
        List<SourceFunction> functions,
        Directives directives,
        CouplingSigns coupling,
        boolean generatedHeader) {
    static SourceDigest of(SourceAnalysis syntax, AnalysisOptions options) {
        return new SourceDigest(
                syntax.highlights(),
                syntax.functions(),
                syntax.directives(options.otherMarkers()),
                syntax.coupling(),
                syntax.hasGeneratedHeader());
    }
}
