package dev.canopy.internal.app;

import dev.canopy.api.CanopyException;
import dev.canopy.api.Metric;
import dev.canopy.api.Warning;
import dev.canopy.internal.analysis.AnalysisOptions;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.analysis.ProjectAnalyser;
import dev.canopy.internal.analysis.Snapshots;
import dev.canopy.internal.analysis.Trend;
import dev.canopy.internal.analysis.change.Baseline;
import dev.canopy.internal.analysis.change.Change;
import dev.canopy.internal.analysis.risk.Hotspots;
import dev.canopy.internal.config.AnalysisKeys;
import dev.canopy.internal.config.HistoryKeys;
import dev.canopy.internal.config.InputKeys;
import dev.canopy.internal.config.OutputKeys;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.gate.Debt;
import dev.canopy.internal.gate.GateEvaluator;
import dev.canopy.internal.gate.Verdict;
import dev.canopy.internal.git.Churn;
import dev.canopy.internal.git.ChurnLog;
import dev.canopy.internal.git.Git;
import dev.canopy.internal.git.Repository;
import dev.canopy.internal.git.Revision;
import dev.canopy.internal.history.Archive;
import dev.canopy.internal.history.Snapshot;
import dev.canopy.internal.load.LoadOptions;
import dev.canopy.internal.load.LoadedCoverage;
import dev.canopy.internal.load.ReportLoader;
import dev.canopy.internal.load.UnreportedSources;
import dev.canopy.internal.project.ProjectFiles;
import dev.canopy.internal.project.SourceFile;
import dev.canopy.internal.review.Review;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One look at a project's coverage. Each step runs when it is first needed, so a command pays only for what it shows. */
public final class Run {
    private final Settings settings;
    private final Host host;
    private final Instant reportsSince;
    private final @Nullable Run origin;
    private final Set<Warning> warnings = new LinkedHashSet<>();

    private final Lazy<ProjectFiles> files = new Lazy<>(this::openFiles);
    private final Lazy<LoadedCoverage> loaded = new Lazy<>(this::load);
    private final Lazy<Project> project = new Lazy<>(this::analyse);
    private final Lazy<Hotspots> hotspots = new Lazy<>(this::rank);
    private final Lazy<Churn> churn = new Lazy<>(this::readChurn);
    private final Lazy<Revision> revision = new Lazy<>(() -> new Provenance(this).revision());
    private final Lazy<Optional<Repository>> repository = new Lazy<>(() -> new Provenance(this).repository());
    private final Lazy<Archive> archive = new Lazy<>(this::openArchive);
    private final Lazy<Snapshot> snapshot = new Lazy<>(() -> Snapshots.of(project(), revision()));

    private final Lazy<Optional<Diff>> diff = new Lazy<>(() -> Diff.of(this));
    private final Lazy<Edits> edits = new Lazy<>(this::findEdits);
    private final Lazy<Optional<Baseline>> baseline = new Lazy<>(() -> new Baselines(this, diff.get()).find());
    private final Lazy<Optional<Change>> change = new Lazy<>(() -> diff.get().map(known -> known.withCoverage(this)));
    private final Lazy<List<Verdict>> verdicts = new Lazy<>(() -> Gates.apply(this));

    public Run(Settings settings, Host host) {
        this(settings, host, Instant.MIN);
    }

    /** A run that uses only the reports written since a moment. */
    public Run(Settings settings, Host host, Instant reportsSince) {
        this(settings, host, reportsSince, null);
    }

    private Run(Settings settings, Host host, Instant reportsSince, @Nullable Run origin) {
        this.origin = origin;
        this.settings = settings;
        this.host = host;
        this.reportsSince = reportsSince;
    }

    /** Another look at the same coverage, without reading it again. The settings may differ only in gates, change and snapshot. */
    public Run with(Settings more, Host otherHost) {
        return new Run(more, otherHost, reportsSince, this);
    }

    public Settings settings() {
        return settings;
    }

    public Host host() {
        return host;
    }

    public ProjectFiles files() {
        return files.get();
    }

    public Git git() {
        return new Git(files().root());
    }

    /** Starts to read git's history, which may take as long as all the rest, while the reports are read. */
    public void askGitAhead() {
        churn.startInBackground();
    }

    /** The merged reports, before any source is read. */
    public LoadedCoverage loaded() {
        return loaded.get();
    }

    public Project project() {
        return project.get();
    }

    public Hotspots hotspots() {
        return hotspots.get();
    }

    public Revision revision() {
        return revision.get();
    }

    public Archive archive() {
        return archive.get();
    }

    public Snapshot snapshot() {
        return snapshot.get();
    }

    public Metric headline() {
        return OutputKeys.headline(settings, project().totals());
    }

    public Optional<Repository> repository() {
        return repository.get();
    }

    /** The change under review, if there is one. */
    public Optional<Change> change() {
        return warned(change.get(), List.of());
    }

    /** The change; with a baseline alone, an empty one, which still shows how the figures moved. */
    public Change changeOrComparison() {
        if (change().isEmpty() && settings.find(HistoryKeys.BASELINE).isEmpty()) {
            throw new CanopyException(
                    "there is no change to review. Pass --base REF, such as --base main, or --patch FILE.");
        }
        return change().orElseGet(() -> new Diff(baseline().orElseThrow().name(), "", List.of()).withCoverage(this));
    }

    public Optional<Baseline> baseline() {
        return baseline.get();
    }

    public List<Verdict> verdicts() {
        return verdicts.get();
    }

    public List<Debt> debts() {
        return GateEvaluator.debts(project(), settings.get(InputKeys.COMPONENTS));
    }

    /** Everything, for the site. */
    public Review review() {
        // First, because the analysis raises warnings, which a background thread must not.
        project();
        hotspots.startInBackground();
        return review(trend());
    }

    public Trend trend() {
        Snapshot current = snapshot();
        return Snapshots.trend(archive(), current);
    }

    /** As {@link #review()}, without reading the archive's recent snapshots. */
    public Review reviewWithoutTrend() {
        return review(Trend.NONE);
    }

    private Review review(Trend trend) {
        return new Review(
                project(),
                revision(),
                repository().orElse(null),
                trend,
                baseline().orElse(null),
                change().orElse(null),
                verdicts(),
                debts(),
                warnings(),
                hotspots());
    }

    Edits edits() {
        return edits.get();
    }

    private Edits findEdits() {
        return Edits.of(this, HistoryKeys.estimates(settings));
    }

    public synchronized void warn(Warning warning) {
        if (warnings.add(warning)) {
            host.warn(warning);
        }
    }

    /** The warnings so far. A command asks for them before it writes anything, which is where --strict stops it. */
    public synchronized List<Warning> warnings() {
        if (!warnings.isEmpty() && settings.get(InputKeys.STRICT)) {
            throw new CanopyException("stopped, because --strict makes a warning an error: "
                    + warnings.stream().map(Warning::code).distinct().collect(Collectors.joining(", ")));
        }
        return List.copyOf(warnings);
    }

    private <T> T warned(T result, List<Warning> raised) {
        raised.forEach(this::warn);
        warnings();
        return result;
    }

    private ProjectFiles openFiles() {
        return new ProjectFiles(
                settings.root(), settings.get(InputKeys.SOURCE), settings.get(InputKeys.SOURCE_ENCODING));
    }

    private LoadedCoverage load() {
        if (origin != null) {
            return warned(origin.loaded(), origin.loaded().warnings());
        }
        if (settings.get(AnalysisKeys.NO_COVERAGE)) {
            return new LoadedCoverage(List.of(), List.of(), List.of(), List.of(), Set.of(), List.of());
        }
        LoadOptions options = InputKeys.loadOptions(settings).writtenSince(reportsSince);
        LoadedCoverage result = ReportLoader.load(files(), options, host.standardInput(), host);
        Notes.ofReports(result.reports(), options.reports().isEmpty()).forEach(host::note);
        return warned(result, result.warnings());
    }

    private Project analyse() {
        if (origin != null && edits().estimates().equals(origin.edits().estimates())) {
            return warned(origin.project(), origin.project().warnings());
        }
        AnalysisOptions options = AnalysisKeys.analysisOptions(settings);
        loaded();
        List<SourceFile> unreported = settings.get(AnalysisKeys.ALL) || settings.get(AnalysisKeys.NO_COVERAGE)
                ? UnreportedSources.find(
                        files(), loaded(), InputKeys.loadOptions(settings).filters())
                : List.of();
        Project result = new ProjectAnalyser(options).analyse(edits().loaded(), unreported, edits().estimates(), host);
        return warned(result, result.warnings());
    }

    private Hotspots rank() {
        return Hotspots.of(project(), churn.get(), AnalysisKeys.riskOptions(settings));
    }

    private Churn readChurn() {
        return ChurnLog.read(git(), settings.get(AnalysisKeys.SINCE), revision().date());
    }

    private Archive openArchive() {
        return Archive.open(HistoryKeys.historyFolder(settings), this::warn);
    }
}
