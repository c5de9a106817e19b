package dev.canopy;

import dev.canopy.api.Counter;
import dev.canopy.api.CoveredFile;
import dev.canopy.api.GateResult;
import dev.canopy.api.Hotspot;
import dev.canopy.api.Metric;
import dev.canopy.api.Warning;
import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.app.Assessment;
import dev.canopy.internal.app.CheckGates;
import dev.canopy.internal.app.ExportCoverage;
import dev.canopy.internal.app.WriteSite;
import dev.canopy.internal.export.Exports;
import dev.canopy.internal.gate.Verdict;
import dev.canopy.internal.text.VerdictWording;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A project's merged coverage, as {@link Canopy#load} found it. Use it from one thread at a time. */
public final class Coverage {
    private final Assessment assessment;
    private final Project project;

    Coverage(Assessment assessment) {
        this.assessment = assessment;
        this.project = assessment.project();
    }

    /** Returns the project's figure for a metric, which is empty if no report carries that. */
    public Counter total(Metric metric) {
        return project.totals().get(metric);
    }

    /** Returns every file that has something to cover, sorted by path. */
    public List<CoveredFile> files() {
        return project.files().stream().map(AnalysedFile::view).toList();
    }

    /** Returns the file at a path relative to the root. */
    public Optional<CoveredFile> file(String path) {
        return project.file(path).map(AnalysedFile::view);
    }

    /** Returns what to test next, the most pressing first. */
    public List<Hotspot> hotspots() {
        return assessment.hotspots().next().stream()
                .map(next -> new Hotspot(next.path(), next.name(), next.line(), next.reason()))
                .toList();
    }

    /**
     * Applies the gates of canopy.yml and of the settings {@code min}, {@code max} and {@code max-drop}.
     *
     * @throws dev.canopy.api.CanopyException if no report carries what a gate measures
     */
    public List<GateResult> check() {
        return CheckGates.runIfAny(assessment).stream()
                .map(VerdictWording::new)
                .map(words -> new GateResult(
                        words.rule(), words.verdict().outcome() == Verdict.Outcome.FAILED, words.figureAndRemedy()))
                .toList();
    }

    /** Writes the site to the folder of the setting {@code out}, archives a snapshot, and returns the main page. */
    public Path writeSite() {
        return WriteSite.run(assessment);
    }

    /** Writes the coverage in one of the formats of {@code canopy export}, or a plug-in's. It refuses to replace a report that was read. */
    public void export(String format, Path file) {
        ExportCoverage.prepare(assessment, Exports.named(format))
                .writeFile(assessment.environment().workingDirectory().resolve(file));
    }

    /** Returns the warnings so far. */
    public List<Warning> warnings() {
        return assessment.diagnostics().warnings();
    }
}
