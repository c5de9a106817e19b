package dev.canopy.internal.app;

import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.analysis.change.Change;
import dev.canopy.internal.analysis.risk.RiskOptions;
import dev.canopy.internal.export.Export;
import dev.canopy.internal.export.ExportSource;
import dev.canopy.internal.export.Losses;
import dev.canopy.internal.export.Placement;
import dev.canopy.internal.format.Formats;
import dev.canopy.internal.format.input.ReportInput;
import dev.canopy.internal.git.CiEnvironment;
import dev.canopy.internal.git.Repository;
import dev.canopy.internal.git.Revision;
import dev.canopy.internal.load.LoadedFile;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.project.ProjectFiles;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Writes the coverage in another format. Only the steps that the format asks for are taken. */
public final class ExportCoverage implements ExportSource {
    private final Assessment assessment;
    private final Export export;

    private ExportCoverage(Assessment assessment, Export export) {
        this.assessment = assessment;
        this.export = export;
    }

    /** Warns of what the format would lose, which stops a strict run before anything is written. */
    public static ExportCoverage prepare(Assessment assessment, Export export) {
        ExportCoverage prepared = new ExportCoverage(assessment, export);
        Losses losses = export.losses(prepared);
        losses.warnings().forEach(assessment.diagnostics()::warn);
        losses.notes().forEach(assessment.diagnostics()::note);
        assessment.diagnostics().stopIfStrict();
        return prepared;
    }

    public void writeText(Writer out) throws IOException {
        export.write(this, out);
    }

    void writeBytes(OutputStream out) throws IOException {
        export.write(this, out);
    }

    /** Only an export that loses nothing may take the place of a report that it was made from, and only of an earlier export. */
    public void writeFile(Path file) {
        boolean lossless = export.name().equals("canopy")
                && assessment.options().measure().load().filters().isEmpty();
        InputGuard guard = new InputGuard(assessment);
        export.write(
                this,
                lossless && isCanopyExport(file) ? guard.requireFreeButForReports(file) : guard.requireFree(file));
    }

    private static boolean isCanopyExport(Path file) {
        return Files.isRegularFile(file)
                && Formats.recognise(ReportInput.of(file, file.toString()))
                        .filter(format -> format.name().equals("canopy"))
                        .isPresent();
    }

    @Override
    public List<FileCoverage> measured() {
        return assessment.loaded().files().stream().map(LoadedFile::coverage).toList();
    }

    @Override
    public Project project() {
        return assessment.project();
    }

    @Override
    public Revision revision() {
        return assessment.revision();
    }

    @Override
    public Placement placement() {
        return new Placement(
                ProjectFiles.real(assessment.options().measure().root()),
                assessment.git().folderInRepository().orElse(""),
                new CiEnvironment(assessment.environment().variables()).host() == Repository.Forge.GITLAB);
    }

    @Override
    public Optional<Change> change() {
        return assessment.change();
    }

    @Override
    public RiskOptions riskOptions() {
        return assessment.options().risk();
    }
}
