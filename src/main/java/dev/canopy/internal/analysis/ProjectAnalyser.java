package dev.canopy.internal.analysis;

import dev.canopy.api.Warning;
import dev.canopy.internal.io.Parallel;
import dev.canopy.internal.io.Progress;
import dev.canopy.internal.load.LeftOut;
import dev.canopy.internal.load.LoadedCoverage;
import dev.canopy.internal.load.UnreportedSources;
import dev.canopy.internal.model.Warnings;
import dev.canopy.internal.project.Classifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Reads each source once, on all cores, and turns merged coverage into a {@link Project}. */
public final class ProjectAnalyser {
    private final ComponentMatcher components;
    private final FileAnalyser analyser;
    private final Classifier classifier;

    public ProjectAnalyser(AnalysisOptions options, Classifier classifier) {
        this.components = new ComponentMatcher(options.components());
        this.classifier = classifier;
        this.analyser = new FileAnalyser(options, components, classifier);
    }

    /** @param unreported sources to count at 0% although no report mentions them */
    public Project analyse(
            LoadedCoverage loaded,
            UnreportedSources unreported,
            Map<String, EditEstimate> estimates,
            Progress progress) {
        Runnable step = progress.steps(
                "Reading sources", loaded.files().size() + unreported.product().size());
        Map<String, BuildPlace> places = BuildPlace.of(loaded.files(), classifier);
        List<FileAnalyser.FileAnalysis> analysed = new ArrayList<>(Parallel.map(loaded.files(), file -> {
            step.run();
            return analyser.reported(
                    file, places.getOrDefault(file.path(), BuildPlace.NONE), estimates.containsKey(file.path()));
        }));
        analysed.addAll(Parallel.map(unreported.product(), source -> {
            step.run();
            return analyser.unreported(source);
        }));
        List<AnalysedFile> files = new ArrayList<>();
        List<LeftOut> exclusions = new ArrayList<>();
        List<Warning> raised = new ArrayList<>();
        for (FileAnalyser.FileAnalysis result : analysed) {
            if (result.file() != null) {
                files.add(result.file());
            }
            exclusions.addAll(result.exclusions());
            raised.addAll(result.warnings());
        }
        exclusions.addAll(loaded.leftOut());
        exclusions.addAll(unreported.passedOver());
        files.sort(Comparator.comparing(AnalysedFile::path));
        exclusions.sort(LeftOut.BY_PATH);
        List<Warning> warnings = new ArrayList<>(loaded.warnings());
        warnings.addAll(Warnings.condense(raised));
        warnings.addAll(components.warnings(files));
        return Project.of(files, estimates, loaded.reports(), warnings).with(exclusions, loaded.tests());
    }
}
