package dev.canopy.internal.analysis;

import dev.canopy.api.CoveredFile;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.FileView;
import dev.canopy.internal.model.LineRange;
import dev.canopy.internal.model.Lines;
import dev.canopy.internal.project.SourceFile;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One file as every output shows it.
 *
 * @param source null if it was not found
 * @param sourceLines the length of the source; 0 without one
 * @param functions in line order
 * @param components the names of those it belongs to
 */
public record AnalysedFile(
        FileCoverage coverage,
        Counters counters,
        @Nullable SourceFile source,
        int sourceLines,
        List<AnalysedFunction> functions,
        List<String> components,
        SourceFacts facts) {

    public AnalysedFile(
            FileCoverage coverage,
            Counters counters,
            @Nullable SourceFile source,
            int sourceLines,
            List<AnalysedFunction> functions,
            List<String> components) {
        this(coverage, counters, source, sourceLines, functions, components, SourceFacts.NONE);
    }

    public String path() {
        return coverage.path();
    }

    /** The file as if only one label's reports had been read; empty if they do not mention it. */
    Optional<AnalysedFile> under(String label) {
        return Optional.ofNullable(coverage.labels().get(label))
                .map(part -> new AnalysedFile(
                        part,
                        part.counters(),
                        source,
                        sourceLines,
                        FunctionFigures.of(part, facts.functions(), facts.altered()),
                        components,
                        facts));
    }

    /** The file as the public API shows it. */
    public CoveredFile view() {
        return new FileView(coverage, counters);
    }

    public String name() {
        return Text.lastName(path());
    }

    /** A function's lines. Where its end is not known, it reaches over as many coverable lines as it has. */
    public LineRange extentOf(AnalysedFunction function) {
        int first = Math.max(1, function.line());
        if (function.endLine() > 0 || function.line() == 0) {
            return new LineRange(first, Math.max(first, function.endLine()));
        }
        Lines lines = coverage.lines();
        int index = lines.indexOf(first);
        int start = index < 0 ? -index - 1 : index;
        int end = (int) Math.min(lines.size(), start + function.lines().total());
        return new LineRange(first, end > start ? lines.number(end - 1) : first);
    }
}
