package dev.canopy.internal.analysis;

import dev.canopy.api.Warning;
import dev.canopy.internal.io.SourceText;
import dev.canopy.internal.load.LoadedFile;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.FileCoverageBuilder;
import dev.canopy.internal.model.WarningCode;
import dev.canopy.internal.project.SourceFile;
import dev.canopy.internal.syntax.GeneratedCode;
import dev.canopy.internal.syntax.SourceAnalysis;
import dev.canopy.internal.syntax.directive.Directives;
import dev.canopy.internal.syntax.directive.IgnoredRange;
import dev.canopy.internal.syntax.lex.Highlights;
import dev.canopy.internal.syntax.measure.SourceFunction;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Puts one file's coverage and its source together. */
final class FileAnalyser {
    /** @param file null if nothing of it counts */
    record FileAnalysis(@Nullable AnalysedFile file, List<Exclusion> exclusions, List<Warning> warnings) {}

    private static final FileAnalysis NOTHING = new FileAnalysis(null, List.of(), List.of());

    private final AnalysisOptions options;
    private final ComponentMatcher components;

    FileAnalyser(AnalysisOptions options, ComponentMatcher components) {
        this.options = options;
        this.components = components;
    }

    FileAnalysis reported(LoadedFile file) {
        SourceFile source = file.source();
        List<Warning> warnings = new ArrayList<>();
        Optional<SourceText> text = source == null ? Optional.empty() : source.read();
        ParsedSource parsed = ParsedSource.of(file.path(), source, text.orElse(SourceText.EMPTY));
        if (source != null && text.isPresent()) {
            StaleReportCheck.evidence(file.coverage(), source, text.get(), parsed.lineCount())
                    .ifPresent(evidence -> warnings.add(stale(file, evidence)));
        } else if (source != null) {
            warnings.add(WarningCode.SOURCE_UNREADABLE.warning(file.path() + " cannot be read, or is over "
                    + (SourceFile.MAX_BYTES >> 20) + " MB, so it has figures but no listing"));
        }
        return analyse(file.coverage(), parsed, false, warnings);
    }

    private static Warning stale(LoadedFile file, String evidence) {
        return WarningCode.REPORT_STALE.warning(file.report() + " does not fit " + file.path() + ": " + evidence + "\n"
                + "The figures are the report's, but marks may be on the wrong lines. Run the tests again.");
    }

    /** A file that no report mentions: none of its lines ran. */
    FileAnalysis unreported(SourceFile source) {
        ParsedSource parsed =
                ParsedSource.of(source.path(), source, source.read().orElse(SourceText.EMPTY));
        FileCoverageBuilder estimate = new FileCoverageBuilder(source.path());
        for (int line : parsed.syntax().executableLines()) {
            estimate.line(line, 0);
        }
        FileCoverage coverage = estimate.build();
        return coverage.hasAnythingToCover() ? analyse(coverage, parsed, true, new ArrayList<>()) : NOTHING;
    }

    private FileAnalysis analyse(FileCoverage whole, ParsedSource parsed, boolean unreported, List<Warning> warnings) {
        String path = whole.path();
        SourceAnalysis syntax = parsed.syntax();
        Directives directives = syntax.directives(options.otherMarkers());
        for (Directives.Problem problem : directives.problems()) {
            warnings.add(WarningCode.IGNORE_COMMENT.warning(path + ":" + problem.line() + ": " + problem.message()));
        }
        for (IgnoredRange ignore : directives.ignores()) {
            if (ignore.reach() == IgnoredRange.Reach.FILE) {
                return excluded(Exclusion.byComment(path, null, whole.counters().lines(), ignore));
            }
        }
        boolean generated = GeneratedCode.byName(path) || syntax.hasGeneratedHeader();
        if (generated && options.excludeGenerated()) {
            return excluded(Exclusion.asGenerated(path, whole.counters().lines()));
        }
        IgnoredLines ignoring = new IgnoredLines(
                whole,
                directives.ignores(),
                parsed.text().length() == 0 ? List.of() : options.ignoredLines(),
                parsed.text());
        List<SourceFunction> found = syntax.functions();
        FileCoverage coverage = ignoring.apply(found);
        if (!coverage.hasAnythingToCover()) {
            return new FileAnalysis(null, ignoring.exclusions(), warnings);
        }
        List<SourceFunction> counted = ignoring.remaining(found);
        AnalysedFile file = new AnalysedFile(
                coverage,
                coverage.counters(),
                parsed.source(),
                parsed.lineCount(),
                FunctionMatcher.of(coverage, counted),
                directives.component().map(List::of).orElseGet(() -> components.of(path)),
                new SourceFacts(syntax.coupling(), generated, unreported, parsed.highlights(), counted));
        return new FileAnalysis(file, ignoring.exclusions(), warnings);
    }

    private static FileAnalysis excluded(Exclusion wholeFile) {
        return new FileAnalysis(null, List.of(wholeFile), List.of());
    }

    /** A source with its syntax. Where the source was not found or cannot be read, the text is empty. */
    private record ParsedSource(
            @Nullable SourceFile source, SourceText text, SourceAnalysis syntax, Highlights highlights) {
        static ParsedSource of(String path, @Nullable SourceFile source, SourceText text) {
            SourceAnalysis syntax = SourceAnalysis.ofFile(path, text);
            return new ParsedSource(source, text, syntax, syntax.highlights());
        }

        int lineCount() {
            return highlights.lineCount();
        }
    }
}
