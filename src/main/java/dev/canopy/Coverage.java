package dev.canopy;

import dev.canopy.api.Counter;
import dev.canopy.api.CoveredFile;
import dev.canopy.api.CoveredFunction;
import dev.canopy.api.GateResult;
import dev.canopy.api.Hotspot;
import dev.canopy.api.Metric;
import dev.canopy.api.Warning;
import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.analysis.change.Change;
import dev.canopy.internal.app.Assessment;
import dev.canopy.internal.app.CheckGates;
import dev.canopy.internal.app.ExportCoverage;
import dev.canopy.internal.app.GitHubStep;
import dev.canopy.internal.app.WriteSite;
import dev.canopy.internal.app.publish.Publication;
import dev.canopy.internal.app.publish.PublishOptions;
import dev.canopy.internal.app.publish.Publisher;
import dev.canopy.internal.export.Exports;
import dev.canopy.internal.io.FileFaults;
import dev.canopy.internal.text.VerdictWording;
import dev.canopy.internal.text.Wording;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** A project's merged coverage, as {@link Canopy#load} found it. Use it from one thread at a time. */
public final class Coverage {
    private final Assessment assessment;
    private final Project project;

    private final PublishOptions publishing;
    private final ListenerAdapter listener;

    Coverage(Assessment assessment, PublishOptions publishing, ListenerAdapter listener) {
        this.publishing = publishing;
        this.listener = listener;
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

    /** Returns the figure of the changed lines; absent unless the setting {@code base} or {@code patch}, or the CI, gives a change. */
    public Optional<Counter> patch(Metric metric) {
        assessment.change().ifPresent(Change::requirePlaced);
        return assessment.change().map(change -> change.totals().get(metric));
    }

    /** Returns the functions of every file, in the order of {@link #files}. */
    public List<CoveredFunction> functions() {
        return project.files().stream()
                .flatMap(file -> file.functions().stream()
                        .map(function -> new CoveredFunction(
                                file.path(),
                                function.name(),
                                function.line(),
                                function.lines(),
                                function.branches(),
                                function.complexity(),
                                function.hasCrap() ? OptionalDouble.of(function.crap()) : OptionalDouble.empty())))
                .toList();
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
        return verdicts().stream()
                .map(verdict ->
                        new GateResult(verdict.rule(), verdict.outcome() == Verdict.Outcome.FAILED, verdict.figure()))
                .toList();
    }

    /** As {@link #check}, with each verdict's numbers. */
    public List<Verdict> verdicts() {
        return verdictsOf(assessment);
    }

    /**
     * Does what {@code canopy publish} does, with the settings of that command. A failed gate does not throw.
     *
     * @throws dev.canopy.api.CanopyException if the remote cannot be read, or refuses a site or snapshot
     */
    public Published publish() {
        try (Publisher publisher =
                new Publisher(assessment.options(), publishing, assessment.environment(), listener)) {
            Optional<String> removal = publisher.removeClosedPreview();
            return removal.isPresent()
                    ? new Published(removal.get().strip(), Optional.empty(), List.of())
                    : published(publisher.publish(assessment));
        } catch (IOException e) {
            throw FileFaults.cannotWrite("a temporary folder", e);
        }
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

    /** Returns the headline figure as the command line prints it, such as "Total coverage: 71.9% of lines (41 of 57)". */
    @Override
    public String toString() {
        return Wording.total(project.totals(), assessment.headline());
    }

    private Published published(Publication publication) {
        GitHubStep step = new GitHubStep(assessment.environment(), listener);
        if (step.takesASummary() && !publishing.dryRun()) {
            step.write(GitHubStep.writerOf(publication.assessment()), publication.markdownLink(), false);
        }
        if (publication.failure().isPresent()) {
            throw publication.failure().get();
        }
        return new Published(publication.text().strip(), publication.link(), verdictsOf(publication.assessment()));
    }

    private static List<Verdict> verdictsOf(Assessment judged) {
        return CheckGates.runIfAny(judged).stream()
                .map(VerdictWording::new)
                .map(Verdict::new)
                .toList();
    }
}
