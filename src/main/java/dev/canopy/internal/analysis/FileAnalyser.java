package dev.canopy.internal.analysis;

import dev.canopy.api.Counter;
import dev.canopy.api.Warning;
import dev.canopy.internal.io.SourceText;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.load.Filters;
import dev.canopy.internal.load.LeftOut;
import dev.canopy.internal.load.LoadedFile;
import dev.canopy.internal.load.Rejection;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.FileCoverageBuilder;
import dev.canopy.internal.model.LineRange;
import dev.canopy.internal.model.WarningCode;
import dev.canopy.internal.project.Classification;
import dev.canopy.internal.project.Classifier;
import dev.canopy.internal.project.Role;
import dev.canopy.internal.project.SourceFile;
import dev.canopy.internal.syntax.GeneratedCode;
import dev.canopy.internal.syntax.SourceAnalysis;
import dev.canopy.internal.syntax.directive.Directives;
import dev.canopy.internal.syntax.directive.IgnoredRange;
import dev.canopy.internal.syntax.lex.Highlights;
import dev.canopy.internal.syntax.measure.SourceFunction;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Puts one file's coverage and its source together. */
final class FileAnalyser {
    /** @param file null if nothing of it counts */
    record FileAnalysis(@Nullable AnalysedFile file, List<LeftOut> exclusions, List<Warning> warnings) {}

    /**
     * @param report the name of a report that covers the file; empty if none does
     * @param edited whether its coverage was mapped onto a later edit
     */
    private record Provenance(String report, BuildPlace build, boolean edited) {}

    private static final FileAnalysis NOTHING = new FileAnalysis(null, List.of(), List.of());

    private final AnalysisOptions options;
    private final ComponentMatcher components;
    private final Classifier classifier;

    FileAnalyser(AnalysisOptions options, ComponentMatcher components, Classifier classifier) {
        this.classifier = classifier;
        this.options = options;
        this.components = components;
    }

    FileAnalysis reported(LoadedFile file, BuildPlace build, boolean edited) {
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
        return analyse(file.coverage(), parsed, new Provenance(file.report(), build, edited), warnings);
    }

    private static Warning stale(LoadedFile file, String evidence) {
        return WarningCode.REPORT_STALE.warning(file.report() + " does not fit " + file.path() + ": " + evidence + "\n"
                + "The figures are the report's, but marks may be on the wrong lines. Run the tests again.");
    }

    /** A file that no report mentions: none of its lines ran. */
    FileAnalysis unreported(SourceFile source) {
        ParsedSource parsed =
                ParsedSource.of(source.path(), source, source.read().orElse(SourceText.EMPTY));
        Classification role = roleOf(source.path(), parsed.syntax());
        if (!role.isProduct()) {
            return excluded(LeftOut.of(LeftOut.Kind.UNREPORTED_FILE, source.path(), "", role.describe()));
        }
        FileCoverageBuilder estimate = new FileCoverageBuilder(source.path());
        for (int line : parsed.syntax().executableLines()) {
            estimate.line(line, 0);
        }
        List<LineRange> tests = parsed.syntax().inlineTests();
        FileCoverage coverage = estimate.build().retain(line -> tests.stream().noneMatch(test -> test.contains(line)));
        Provenance provenance = new Provenance("", new BuildPlace(classifier.moduleOf(source), false), false);
        return coverage.hasAnythingToCover() ? analyse(coverage, parsed, provenance, new ArrayList<>()) : NOTHING;
    }

    private FileAnalysis analyse(
            FileCoverage whole, ParsedSource parsed, Provenance provenance, List<Warning> warnings) {
        String path = whole.path();
        SourceAnalysis syntax = parsed.syntax();
        Directives directives = syntax.directives(options.otherMarkers());
        directives.problems().forEach(problem -> warnings.add(misplaced(path, problem)));
        Classification role = roleOf(path, syntax);
        boolean generated = role.stated()
                ? role.role() == Role.GENERATED
                : GeneratedCode.byName(path) || syntax.hasGeneratedHeader();
        Optional<Rejection> rejection = whyNoneOfItCounts(directives, role, generated);
        if (rejection.isPresent()) {
            return excluded(whole, rejection.get());
        }
        IgnoredLines ignoring = new IgnoredLines(
                whole,
                withInlineTests(directives.ignores(), syntax),
                parsed.text().length() == 0 ? List.of() : options.ignoredLines(),
                parsed.text());
        List<SourceFunction> found = syntax.functions();
        List<LeftOut> exclusions = new ArrayList<>(ignoring.exclusions());
        exclusions.addAll(ProducerExclusions.of(whole, exclusions));
        FileCoverage coverage = withoutExceptionBranches(ignoring.apply(found), exclusions);
        if (!coverage.hasAnythingToCover()) {
            return new FileAnalysis(null, exclusions, warnings);
        }
        List<SourceFunction> counted = ignoring.remaining(found);
        BitSet altered = ignoring.touched();
        altered.set(0, provenance.edited() ? parsed.lineCount() + 1 : 0);
        AnalysedFile file = new AnalysedFile(
                coverage,
                coverage.counters(),
                parsed.source(),
                parsed.lineCount(),
                FunctionFigures.of(coverage, counted, altered),
                directives.component().map(List::of).orElseGet(() -> components.of(path)),
                new SourceFacts(
                        syntax.coupling(),
                        role.role(),
                        generated,
                        syntax.inlineTests(),
                        provenance.report().isEmpty(),
                        parsed.highlights(),
                        counted,
                        parsed.checksum(),
                        provenance.report(),
                        altered,
                        provenance.build()));
        return new FileAnalysis(file, exclusions, warnings);
    }

    private FileCoverage withoutExceptionBranches(FileCoverage coverage, List<LeftOut> exclusions) {
        if (!options.excludeExceptionBranches()) {
            return coverage;
        }
        FileCoverage kept = coverage.withoutExceptionBranches();
        Counter before = coverage.branches().counter();
        Counter after = kept.branches().counter();
        if (!after.equals(before)) {
            String what = Text.plural(before.total() - after.total(), "exception branch") + ", "
                    + Text.grouped(before.covered() - after.covered()) + " taken";
            exclusions.add(LeftOut.of(LeftOut.Kind.PART_OF_FILE, coverage.path(), "exclude-exception-branches", what));
        }
        return kept;
    }

    private Optional<Rejection> whyNoneOfItCounts(Directives directives, Classification role, boolean generated) {
        for (IgnoredRange ignore : directives.ignores()) {
            if (ignore.reach() == IgnoredRange.Reach.FILE) {
                return Optional.of(new Rejection(ignore.marker(), ignore.reason()));
            }
        }
        return generated && options.excludeGenerated()
                ? Optional.of(new Rejection("exclude-generated", "generated code"))
                : Filters.rejects(role, options.roles());
    }

    private Classification roleOf(String path, SourceAnalysis syntax) {
        Classification byPath = classifier.of(path);
        return byPath.isProduct() && !byPath.stated() && syntax.hasGeneratedHeader()
                ? new Classification(Role.GENERATED, "its header says so")
                : byPath;
    }

    /** Where tests do not count, those among the product's code go as ignored lines do. */
    private List<IgnoredRange> withInlineTests(List<IgnoredRange> ignores, SourceAnalysis syntax) {
        if (options.roles().isEmpty() || options.roles().contains(Role.TEST)) {
            return ignores;
        }
        return Stream.concat(
                        ignores.stream(),
                        syntax.inlineTests().stream()
                                .map(test -> new IgnoredRange(
                                        IgnoredRange.Reach.LINES, test.first(), test.last(), "only", "test code")))
                .toList();
    }

    private static Warning misplaced(String path, Directives.Problem comment) {
        return WarningCode.IGNORE_COMMENT.warning(path + ":" + comment.line() + ": " + comment.message());
    }

    private static FileAnalysis excluded(FileCoverage whole, Rejection why) {
        return excluded(LeftOut.file(whole.path(), whole.counters().lines(), why.setting(), why.reason()));
    }

    private static FileAnalysis excluded(LeftOut wholeFile) {
        return new FileAnalysis(null, List.of(wholeFile), List.of());
    }

    /** A source with its syntax. Where the source was not found or cannot be read, the text is empty. */
    private record ParsedSource(
            @Nullable SourceFile source, SourceText text, SourceAnalysis syntax, Highlights highlights) {
        static ParsedSource of(String path, @Nullable SourceFile source, SourceText text) {
            SourceAnalysis syntax = SourceAnalysis.ofFile(path, text);
            return new ParsedSource(source, text, syntax, syntax.highlights());
        }

        long checksum() {
            CRC32 checksum = new CRC32();
            checksum.update(text.bytes(), 0, text.length());
            return checksum.getValue();
        }

        int lineCount() {
            return highlights.lineCount();
        }
    }
}
