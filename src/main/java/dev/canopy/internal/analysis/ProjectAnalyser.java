package dev.canopy.internal.analysis;

import dev.canopy.api.Warning;
import dev.canopy.internal.io.Parallel;
import dev.canopy.internal.io.Progress;
import dev.canopy.internal.load.LoadedCoverage;
import dev.canopy.internal.model.Warnings;
import dev.canopy.internal.project.SourceFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Reads each source once, on all cores, and turns merged coverage into a {@link Project}. */
public final class ProjectAnalyser {
    private final ComponentMatcher components;
    private final FileAnalyser analyser;

    public ProjectAnalyser(AnalysisOptions options) {
        this.components = new ComponentMatcher(options.components());
        this.analyser = new FileAnalyser(options, components);
    }

    /** @param unreported sources to count at 0% although no report mentions them */
    public Project analyse(
            LoadedCoverage loaded,
            List<SourceFile> unreported,
            Map<String, EditEstimate> estimates,
            Progress progress) {
        Runnable step = progress.steps("Reading sources", loaded.files().size() + unreported.size());
        List<FileAnalyser.FileAnalysis> analysed = new ArrayList<>(Parallel.map(loaded.files(), file -> {
            step.run();
            return analyser.reported(file);
        }));
        analysed.addAll(Parallel.map(unreported, source -> {
            step.run();
            return analyser.unreported(source);
        }));
        List<AnalysedFile> files = new ArrayList<>();
        List<Exclusion> exclusions = new ArrayList<>();
        List<Warning> raised = new ArrayList<>();
        for (FileAnalyser.FileAnalysis result : analysed) {
            if (result.file() != null) {
                files.add(result.file());
            }
            exclusions.addAll(result.exclusions());
            raised.addAll(result.warnings());
        }
        for (String path : loaded.filteredOut()) {
            exclusions.add(Exclusion.byFilter(path));
        }
        files.sort(Comparator.comparing(AnalysedFile::path));
        exclusions.sort(Comparator.comparing(Exclusion::path));
        List<Warning> warnings = new ArrayList<>(loaded.warnings());
        warnings.addAll(Warnings.condense(raised));
        warnings.addAll(components.warnings(files));
        return Project.of(files, estimates, loaded.reports(), warnings).excluding(exclusions);
    }
}
