package dev.canopy;

import dev.canopy.api.Counter;
import dev.canopy.api.CoveredFile;
import dev.canopy.api.GateResult;
import dev.canopy.api.Hotspot;
import dev.canopy.api.Metric;
import dev.canopy.api.Warning;
import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.app.Publisher;
import dev.canopy.internal.app.Run;
import dev.canopy.internal.app.RunExportSource;
import dev.canopy.internal.export.Export;
import dev.canopy.internal.export.Exports;
import dev.canopy.internal.gate.Verdict;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A project's merged coverage, as {@link Canopy#load} found it. Use it from one thread at a time. */
public final class Coverage {
    private final Run run;
    private final Project project;

    Coverage(Run run) {
        this.run = run;
        this.project = run.project();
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
        return run.hotspots().next().stream()
                .map(next -> new Hotspot(next.path(), next.name(), next.line(), next.reason()))
                .toList();
    }

    /**
     * Applies the gates of canopy.yml and of the settings {@code min}, {@code max} and {@code max-drop}.
     *
     * @throws dev.canopy.api.CanopyException if no report carries what a gate measures
     */
    public List<GateResult> check() {
        return run.verdicts().stream()
                .map(verdict -> new GateResult(
                        verdict.rule(),
                        verdict.outcome() == Verdict.Outcome.FAILED,
                        verdict.figure() + (verdict.remedy().isEmpty() ? "" : "; " + verdict.remedy())))
                .toList();
    }

    /** Writes the site to the folder of the setting {@code out}, archives a snapshot, and returns the main page. */
    public Path writeSite() {
        return Publisher.publish(run);
    }

    /** Writes the coverage in one of the formats of {@code canopy export}, or a plug-in's. */
    public void export(String format, Path file) {
        Export export = Exports.named(format);
        RunExportSource source = new RunExportSource(run);
        source.check(export);
        export.write(source, run.settings().workingDirectory().resolve(file));
    }

    /** Returns the warnings so far. */
    public List<Warning> warnings() {
        return run.warnings();
    }
}
