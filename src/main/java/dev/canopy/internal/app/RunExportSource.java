package dev.canopy.internal.app;

import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.analysis.change.Change;
import dev.canopy.internal.config.AnalysisKeys;
import dev.canopy.internal.export.Export;
import dev.canopy.internal.export.ExportSource;
import dev.canopy.internal.git.Revision;
import dev.canopy.internal.load.LoadedFile;
import dev.canopy.internal.model.FileCoverage;
import java.util.List;
import java.util.Optional;

/** Answers an export from a run, which takes only the steps that the export asks for. */
public record RunExportSource(Run run) implements ExportSource {
    /** Raises what the export would lose, and stops a strict run before anything is written. */
    public void check(Export export) {
        export.warning(this).ifPresent(run::warn);
        run.warnings();
    }

    @Override
    public List<FileCoverage> measured() {
        return run.loaded().files().stream().map(LoadedFile::coverage).toList();
    }

    @Override
    public Project project() {
        return run.project();
    }

    @Override
    public Revision revision() {
        return run.revision();
    }

    @Override
    public Optional<Change> change() {
        return run.change();
    }

    @Override
    public boolean ranksGenerated() {
        return run.settings().get(AnalysisKeys.RANK_GENERATED);
    }

    @Override
    public double crapThreshold() {
        return run.settings().get(AnalysisKeys.CRAP_THRESHOLD).doubleValue();
    }
}
