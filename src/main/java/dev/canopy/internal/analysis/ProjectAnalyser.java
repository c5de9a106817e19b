package dev.canopy.internal.analysis;

import dev.canopy.api.Counter;
import dev.canopy.api.Warning;
import dev.canopy.internal.io.Parallel;
import dev.canopy.internal.io.Progress;
import dev.canopy.internal.load.Loaded;
import dev.canopy.internal.load.LoadedFile;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.FunctionCoverage;
import dev.canopy.internal.model.Warnings;
import dev.canopy.internal.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads each source once, on all cores, and turns merged coverage into a {@link Project}. */
public final class ProjectAnalyser {
    private record Analysed(FileReport file, List<Warning> warnings) {}

    private final Components components;

    public ProjectAnalyser(AnalysisOptions options) {
        this.components = new Components(options.components());
    }

    public Project analyse(Loaded loaded, Map<String, Estimate> estimates, Progress progress) {
        Runnable step = progress.steps("Reading sources", loaded.files().size());
        List<Analysed> analysed = Parallel.map(loaded.files(), file -> {
            step.run();
            return analyse(file);
        });
        List<FileReport> files = analysed.stream().map(Analysed::file).toList();
        List<Warning> warnings = new ArrayList<>(loaded.warnings());
        warnings.addAll(Warnings.condense(
                analysed.stream().flatMap(file -> file.warnings().stream()).toList()));
        warnings.addAll(components.warnings(files));
        return Project.of(files, estimates, loaded.reports(), warnings);
    }

    private Analysed analyse(LoadedFile file) {
        FileCoverage coverage = file.coverage();
        SourceFile source = file.source();
        List<Warning> warnings = new ArrayList<>();
        Optional<String> text = source == null ? Optional.empty() : source.text();
        int sourceLines = text.map(SourceFile::countLines).orElse(0);
        if (source != null && text.isEmpty()) {
            warnings.add(new Warning(
                    "source-unreadable",
                    file.path() + " cannot be read, or is over " + (SourceFile.MAX_BYTES >> 20)
                            + " MB, so it has figures but no listing"));
        } else if (source != null) {
            Staleness.sign(coverage, source, text.get(), sourceLines)
                    .ifPresent(sign -> warnings.add(new Warning(
                            "report-stale",
                            file.report() + " does not fit " + file.path() + ": " + sign
                                    + "\n"
                                    + "The figures are the report's, but marks may be on the wrong"
                                    + " lines. Run the tests again.")));
        }
        List<FunctionReport> functions = coverage.functions().list().stream()
                .map(function -> report(function, coverage))
                .toList();
        return new Analysed(
                new FileReport(
                        coverage, coverage.counters(), source, sourceLines, functions, components.of(file.path())),
                warnings);
    }

    private static FunctionReport report(FunctionCoverage function, FileCoverage coverage) {
        Counter lines = function.lines().isEmpty() && function.line() > 0
                ? coverage.lines().counter(function.line(), function.endLine())
                : function.lines();
        return new FunctionReport(
                function.name(),
                function.line(),
                function.endLine(),
                function.hits(),
                lines,
                function.complexity(),
                -1,
                function.npath());
    }
}
