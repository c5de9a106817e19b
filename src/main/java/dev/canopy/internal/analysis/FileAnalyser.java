package dev.canopy.internal.analysis;

import dev.canopy.api.Warning;
import dev.canopy.internal.io.SourceText;
import dev.canopy.internal.load.LoadedFile;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.FileCoverageBuilder;
import dev.canopy.internal.model.WarningCode;
import dev.canopy.internal.project.SourceFile;
import dev.canopy.internal.syntax.Directives;
import dev.canopy.internal.syntax.Generated;
import dev.canopy.internal.syntax.Ignore;
import dev.canopy.internal.syntax.SourceAnalysis;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Puts one file's coverage and its source together. */
final class FileAnalyser {
    /** @param file null if nothing of it counts */
    record Analysed(@Nullable AnalysedFile file, List<Exclusion> exclusions, List<Warning> warnings) {}

    private static final Analysed NOTHING = new Analysed(null, List.of(), List.of());

    private final AnalysisOptions options;
    private final ComponentMatcher components;
    private final ReadAhead ahead;

    FileAnalyser(AnalysisOptions options, ComponentMatcher components, ReadAhead ahead) {
        this.options = options;
        this.components = components;
        this.ahead = ahead;
    }

    Analysed reported(LoadedFile file) {
        SourceFile source = file.source();
        List<Warning> warnings = new ArrayList<>();
        Optional<Reading> reading = source == null ? Optional.empty() : read(file, source);
        if (source != null && reading.isPresent()) {
            Staleness.sign(
                            file.coverage(),
                            source,
                            reading.get().text(),
                            reading.get().lineCount())
                    .ifPresent(sign -> warnings.add(WarningCode.REPORT_STALE.warning(
                            file.report() + " does not fit " + file.path() + ": " + sign + "\n"
                                    + "The figures are the report's, but marks may be on the wrong"
                                    + " lines. Run the tests again.")));
        } else if (source != null) {
            warnings.add(WarningCode.SOURCE_UNREADABLE.warning(file.path() + " cannot be read, or is over "
                    + (SourceFile.MAX_BYTES >> 20) + " MB, so it has figures but no listing"));
        }
        return analyse(
                file.coverage(),
                reading.orElseGet(() -> new Reading(source, SourceText.EMPTY, digest(file, SourceText.EMPTY))),
                false,
                warnings);
    }

    /** Empty if the source cannot be read. */
    private Optional<Reading> read(LoadedFile file, SourceFile source) {
        SourceDigest early = ahead.take(source);
        if (early == null) {
            return source.read().map(text -> new Reading(source, text, digest(file, text)));
        }
        boolean needsText = !options.ignoredLines().isEmpty()
                || !file.coverage().origin().checksums().isEmpty();
        return (needsText ? source.read() : Optional.of(SourceText.EMPTY))
                .map(text -> new Reading(source, text, early));
    }

    private SourceDigest digest(LoadedFile file, SourceText text) {
        return SourceDigest.of(SourceAnalysis.ofFile(file.path(), text), options);
    }

    /** A file that no report mentions: none of its lines ran. */
    Analysed unreported(SourceFile source) {
        SourceText text = source.read().orElse(SourceText.EMPTY);
        SourceAnalysis syntax = SourceAnalysis.ofFile(source.path(), text);
        FileCoverageBuilder estimate = new FileCoverageBuilder(source.path());
        for (int line : syntax.executableLines()) {
            estimate.line(line, 0);
        }
        FileCoverage coverage = estimate.build();
        return coverage.hasAnythingToCover()
                ? analyse(
                        coverage, new Reading(source, text, SourceDigest.of(syntax, options)), true, new ArrayList<>())
                : NOTHING;
    }

    private Analysed analyse(FileCoverage whole, Reading reading, boolean unreported, List<Warning> warnings) {
        String path = whole.path();
        SourceDigest digest = reading.digest();
        Directives directives = digest.directives();
        for (Directives.Problem problem : directives.problems()) {
            warnings.add(WarningCode.IGNORE_COMMENT.warning(path + ":" + problem.line() + ": " + problem.message()));
        }
        for (Ignore ignore : directives.ignores()) {
            if (ignore.reach() == Ignore.Reach.FILE) {
                return excluded(Exclusion.byComment(path, null, whole.counters().lines(), ignore));
            }
        }
        boolean generated = Generated.byName(path) || digest.generatedHeader();
        if (generated && options.excludeGenerated()) {
            return excluded(Exclusion.asGenerated(path, whole.counters().lines()));
        }
        IgnoredLines ignoring = new IgnoredLines(
                whole,
                directives.ignores(),
                reading.text().length() == 0 ? List.of() : options.ignoredLines(),
                reading.text());
        FileCoverage coverage = ignoring.apply(digest.functions());
        if (!coverage.hasAnythingToCover()) {
            return new Analysed(null, ignoring.exclusions(), warnings);
        }
        AnalysedFile file = new AnalysedFile(
                coverage,
                coverage.counters(),
                reading.source(),
                reading.lineCount(),
                FunctionJoin.of(coverage, ignoring.remaining(digest.functions())),
                directives.component().map(List::of).orElseGet(() -> components.of(path)),
                new SourceFacts(digest.coupling(), generated, unreported, digest.highlights()));
        return new Analysed(file, ignoring.exclusions(), warnings);
    }

    private static Analysed excluded(Exclusion wholeFile) {
        return new Analysed(null, List.of(wholeFile), List.of());
    }

    /** A source as it was read. The text is empty without a source, and may be if nothing needs it. */
    private record Reading(@Nullable SourceFile source, SourceText text, SourceDigest digest) {
        int lineCount() {
            return digest.highlights().lineCount();
        }
    }
}
