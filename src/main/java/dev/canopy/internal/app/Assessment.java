package dev.canopy.internal.app;

import dev.canopy.api.Metric;
import dev.canopy.api.Warning;
import dev.canopy.internal.analysis.ComponentMatcher;
import dev.canopy.internal.analysis.Lineage;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.analysis.Snapshots;
import dev.canopy.internal.analysis.Trend;
import dev.canopy.internal.analysis.change.Baseline;
import dev.canopy.internal.analysis.change.Change;
import dev.canopy.internal.analysis.change.Move;
import dev.canopy.internal.analysis.change.MoveAnalyser;
import dev.canopy.internal.analysis.risk.Hotspots;
import dev.canopy.internal.analysis.risk.RiskyFile;
import dev.canopy.internal.analysis.risk.TestFiles;
import dev.canopy.internal.app.step.BaselineChooser;
import dev.canopy.internal.app.step.BaselineFinder;
import dev.canopy.internal.app.step.Diagnostics;
import dev.canopy.internal.app.step.Diff;
import dev.canopy.internal.app.step.DiffFinder;
import dev.canopy.internal.app.step.Edits;
import dev.canopy.internal.app.step.Environment;
import dev.canopy.internal.app.step.GateRunner;
import dev.canopy.internal.app.step.Listener;
import dev.canopy.internal.app.step.MeasureOptions;
import dev.canopy.internal.app.step.Measurement;
import dev.canopy.internal.app.step.ProjectLoader;
import dev.canopy.internal.app.step.ScopeFinder;
import dev.canopy.internal.app.step.SnapshotComparer;
import dev.canopy.internal.gate.Debt;
import dev.canopy.internal.gate.Gate;
import dev.canopy.internal.gate.GateEvaluator;
import dev.canopy.internal.gate.Verdict;
import dev.canopy.internal.git.Ancestry;
import dev.canopy.internal.git.CodeHistory;
import dev.canopy.internal.git.Git;
import dev.canopy.internal.git.GitHistory;
import dev.canopy.internal.git.Repository;
import dev.canopy.internal.git.Revision;
import dev.canopy.internal.history.Archive;
import dev.canopy.internal.history.RunScope;
import dev.canopy.internal.history.Snapshot;
import dev.canopy.internal.io.ConfigValue;
import dev.canopy.internal.io.Lazy;
import dev.canopy.internal.load.LoadedCoverage;
import dev.canopy.internal.review.Review;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Connects the steps for one look at a project's coverage. Each runs when its result is first needed, so a command pays
 * only for what it shows. No step is given this object.
 */
public final class Assessment {
    private final Options options;
    private final Environment environment;
    private final Diagnostics diagnostics;
    private final Instant reportsSince;
    private final @Nullable Assessment earlier;
    private final Git git;

    private final Lazy<ProjectLoader> loader = new Lazy<>(this::openProject);
    private final Lazy<LoadedCoverage> loaded = new Lazy<>(this::load);
    private final Lazy<Edits> edits = new Lazy<>(this::findEdits);
    private final Lazy<Project> project = new Lazy<>(this::analyse);
    private final Lazy<Revision> revision = new Lazy<>(this::findRevision);
    private final Lazy<Optional<Repository>> repository = new Lazy<>(this::findRepository);
    private final Lazy<CodeHistory> history = new Lazy<>(this::openHistory);
    private final Lazy<Hotspots> hotspots = new Lazy<>(() -> rank(project()));
    private final Lazy<Archive> archive = new Lazy<>(this::openArchive);
    private final Lazy<Snapshot> snapshot = new Lazy<>(this::takeSnapshot);
    private final Lazy<RunScope> scope = new Lazy<>(() -> scopeFinder().find(revision()));
    private final Lazy<Ancestry> ancestry = new Lazy<>(this::readAncestry);
    private final Lazy<Optional<Diff>> diff = new Lazy<>(this::findDiff);
    private final Lazy<Optional<Baseline>> baseline = new Lazy<>(this::findBaseline);
    private final Lazy<Optional<Change>> change = new Lazy<>(() -> diff.get().map(this::withCoverage));
    private final Lazy<List<Verdict>> verdicts = new Lazy<>(this::judge);

    /** Reports that are older than {@code reportsSince} are not used. */
    public Assessment(Options options, Environment environment, Listener listener, Instant reportsSince) {
        this(options, environment, listener, reportsSince, null);
    }

    private Assessment(
            Options options,
            Environment environment,
            Listener listener,
            Instant reportsSince,
            @Nullable Assessment earlier) {
        this.options = options;
        this.environment = environment;
        this.diagnostics = new Diagnostics(listener, options.strict());
        this.reportsSince = reportsSince;
        this.earlier = earlier;
        this.git = new Git(options.measure().root());
    }

    /** Another, silent look at the same reports, without reading them again. The options must not differ in what is read. */
    public Assessment again(Options other, Environment otherEnvironment) {
        return new Assessment(other, otherEnvironment, Listener.SILENT, reportsSince, this);
    }

    /** As {@link #again(Options, Environment)}, but its new warnings are told. */
    public Assessment again(Options other) {
        return new Assessment(other, environment, diagnostics, reportsSince, this);
    }

    public Options options() {
        return options;
    }

    public Environment environment() {
        return environment;
    }

    public Diagnostics diagnostics() {
        return diagnostics;
    }

    public Git git() {
        return git;
    }

    /** The merged reports, before any source is read. */
    public LoadedCoverage loaded() {
        return loaded.get();
    }

    /** Returns a file that is about to be written, unless it is one of the inputs. */
    public Path requireNoInput(Path file) {
        return new InputGuard(this).requireFree(file);
    }

    public Project project() {
        return project.get();
    }

    public Metric headline() {
        return options.headline(project().totals());
    }

    public Hotspots hotspots() {
        return hotspots.get();
    }

    /** Ranks a part of the project, such as one label's coverage. */
    public Hotspots rank(Project part) {
        return Hotspots.of(part, history.get(), TestFiles.of(loader.get().files()), options.risk());
    }

    public Revision revision() {
        return revision.get();
    }

    public Archive archive() {
        return archive.get().afterWarnings();
    }

    public Snapshot snapshot() {
        return snapshot.get();
    }

    public Trend trend() {
        Snapshot current = snapshot();
        return new Lineage(archive(), current, ancestry.get()).trend();
    }

    public RunScope scope() {
        return scope.get();
    }

    /** Adds this run to the archive, with its lines, and returns the snapshot's file. */
    public Path archiveSnapshot() {
        // The lines take over their past from the nearest ancestor, whatever else the user compares them with.
        Optional<Move> sinceAncestor =
                options.change().baseline() == null ? baseline().map(Baseline::move) : Optional.empty();
        return archive()
                .store(snapshot(), sinceAncestor.map(Move::detail).orElseGet(() -> MoveAnalyser.detailOf(project())));
    }

    /** The change under review, if there is one. */
    public Optional<Change> change() {
        return afterWarnings(change.get(), List.of());
    }

    public Optional<Baseline> baseline() {
        return baseline.get();
    }

    public List<Verdict> verdicts() {
        return verdicts.get();
    }

    public List<Debt> debts() {
        return Debt.of(project(), options.measure().analysis().components());
    }

    /** Everything that an output may show. Only the site needs a trend, which costs a read of the archive. */
    public Review review(Trend trend) {
        Project measured = project();
        Revision measuredAt = revision();
        Optional<Repository> linkedTo = repository.get();
        Optional<Baseline> comparedWith = baseline();
        Optional<Change> reviewed = change();
        List<Verdict> judged = verdicts();
        diagnostics.stopIfStrict();
        return new Review(
                measured,
                measuredAt,
                linkedTo.orElse(null),
                trend,
                comparedWith.orElse(null),
                reviewed.orElse(null),
                judged,
                debts(),
                diagnostics.warnings(),
                hotspots());
    }

    /** Git's log and a long archive may take as long as all the rest, so they can be read while the reports are. */
    void readHistoryAhead() {
        new Lazy<>(() -> history.get().churn()).startInBackground();
        archive.startInBackground();
    }

    /** The analysis comes first, because it raises warnings, which a background thread must not. */
    void rankAhead() {
        project();
        new Lazy<>(() -> hotspots().next()).startInBackground();
    }

    Change withCoverage(Diff found) {
        return found.withCoverage(measurement(), options.measure().load().filters());
    }

    GateRunner gateRunner() {
        return new GateRunner(options.gates(), environment, diagnostics);
    }

    private ProjectLoader openProject() {
        MeasureOptions measure = options.measure();
        return new ProjectLoader(measure, measure.openFiles(), diagnostics);
    }

    private LoadedCoverage load() {
        LoadedCoverage result =
                earlier != null ? earlier.loaded() : loader.get().load(environment.standardInput(), reportsSince);
        return afterWarnings(result, result.warnings());
    }

    private Edits findEdits() {
        return Edits.find(loaded().withoutFalseMisses(), git, options.measure().estimates(), diagnostics);
    }

    private Project analyse() {
        Project result = earlier != null
                        && edits.get().estimates().equals(earlier.edits.get().estimates())
                ? earlier.project()
                : loader.get().analyse(loaded(), edits.get());
        return afterWarnings(result, result.warnings());
    }

    private Measurement measurement() {
        return new Measurement(loader.get().files(), edits.get().loaded(), project());
    }

    private Revision findRevision() {
        return options.revision().revision(git, environment);
    }

    private Optional<Repository> findRepository() {
        return options.revision().findRepository(git, environment);
    }

    private CodeHistory openHistory() {
        return new GitHistory(git, options.churnPeriod(), revision().date());
    }

    private Archive openArchive() {
        return Archive.openQuietly(options.history(), diagnostics::warn);
    }

    private ScopeFinder scopeFinder() {
        return new ScopeFinder(options.revision(), measurement(), git);
    }

    private Snapshot takeSnapshot() {
        return scopeFinder()
                .markIfPartial(
                        Snapshots.of(project(), revision())
                                .of(scope(), options.revision().refKind(environment)),
                        archive());
    }

    private Ancestry readAncestry() {
        return archive().entries().isEmpty()
                ? Ancestry.UNKNOWN
                : Ancestry.of(git, revision().commit());
    }

    private Optional<Diff> findDiff() {
        return new DiffFinder(options.change(), loader.get().files(), loaded(), environment, diagnostics)
                .find(options.measure().load(), options.gates().gates().stream().anyMatch(Gate::needsChange));
    }

    private Optional<Baseline> findBaseline() {
        Optional<Diff> found = diff.get();
        ConfigValue named = options.change().baseline();
        if (named == null && archive().entries().isEmpty()) {
            return Optional.empty();
        }
        BaselineFinder finder = new BaselineFinder(archive(), snapshot(), git, environment.isCi(), diagnostics);
        SnapshotComparer comparer = new SnapshotComparer(
                measurement(),
                snapshot(),
                new ComponentMatcher(options.measure().analysis().components()),
                git,
                diagnostics,
                options.gates().gates().stream().anyMatch(Gate::needsBaseline));
        return new BaselineChooser(finder, comparer, options.measure(), environment).choose(named, found, ancestry);
    }

    /** The change, the baseline and the ranking are worked out only if a gate needs them. */
    private List<Verdict> judge() {
        List<Gate> gates = gateRunner().gather(project(), scope);
        boolean compares =
                gates.stream().anyMatch(Gate::needsBaseline) || options.gates().ignoresUnstable();
        boolean reviews = compares || gates.stream().anyMatch(Gate::needsChange);
        Lazy<Map<String, Double>> risks =
                new Lazy<>(() -> hotspots().scored().collect(Collectors.toMap(RiskyFile::path, RiskyFile::risk)));
        GateEvaluator evaluator = new GateEvaluator(
                project(),
                reviews ? change().orElse(null) : null,
                compares ? baseline().orElse(null) : null,
                file -> risks.get().getOrDefault(file.path(), 0.0),
                LocalDate.now(ZoneOffset.UTC),
                options.gates().ignoresUnstable());
        return gateRunner().apply(gates, evaluator);
    }

    private <T> T afterWarnings(T result, List<Warning> raised) {
        raised.forEach(diagnostics::warn);
        diagnostics.stopIfStrict();
        return result;
    }
}
