package dev.canopy.internal.cli.reportgenerator;

import dev.canopy.api.CanopyException;
import dev.canopy.internal.app.Assessment;
import dev.canopy.internal.app.step.Environment;
import dev.canopy.internal.app.step.Listener;
import dev.canopy.internal.config.AssemblyKeys;
import dev.canopy.internal.config.HistoryKeys;
import dev.canopy.internal.config.InputKeys;
import dev.canopy.internal.config.Key;
import dev.canopy.internal.config.RankingKeys;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.config.SiteKeys;
import dev.canopy.internal.history.ReportGeneratorHistory;
import dev.canopy.internal.history.Snapshot;
import dev.canopy.internal.io.ConfigValue;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Lazy;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.model.WarningCode;
import dev.canopy.internal.text.Wording;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** A run that was asked for in ReportGenerator's words. docs/migrating.md describes it. */
public final class ReportGeneratorMode {
    /** The exit status of every failure. */
    public static final int FAILED = 1;

    private static final int MOST_DECIMALS = 8;

    private final Arguments arguments;
    private final Path workingDirectory;
    private final List<ReportType> types;
    private final Thresholds thresholds;
    private final Quota quota;
    private final boolean folderForEachType;
    private final int mostHistoryFiles;

    private ReportGeneratorMode(List<String> words, Path workingDirectory) {
        this.workingDirectory = workingDirectory;
        this.arguments = new Arguments(words, workingDirectory);
        this.types = ReportType.chosen(arguments);
        this.thresholds = new Thresholds(arguments);
        this.quota = new Quota(Math.min(MOST_DECIMALS, count("settings:maximumDecimalPlacesForCoverageQuotas", 1)));
        this.folderForEachType = arguments.isOn("settings:createSubdirectoryForAllReportTypes");
        this.mostHistoryFiles = count("settings:maximumNumberOfHistoricCoverageFiles", 100);
    }

    /** Whether arguments that name no command are ReportGenerator's. With none at all, a .netconfig may hold them. */
    public static boolean isMeant(List<String> words, Path workingDirectory) {
        return words.isEmpty() ? !NetConfig.read(workingDirectory).isEmpty() : Arguments.areOwn(words);
    }

    /**
     * What a run that wrote its files has found.
     *
     * @param breaches a sentence for each threshold that was missed
     */
    public record Outcome(Settings settings, Assessment assessment, List<String> breaches) {}

    /** Takes ReportGenerator's words, and such of Canopy's own flags as say something else. */
    public static Outcome run(
            List<String> words,
            Map<Key<?>, ConfigValue> ownFlags,
            Environment environment,
            Listener terminal,
            Writer out)
            throws IOException {
        return new ReportGeneratorMode(words, environment.workingDirectory()).run(ownFlags, environment, terminal, out);
    }

    private Outcome run(Map<Key<?>, ConfigValue> ownFlags, Environment environment, Listener terminal, Writer out)
            throws IOException {
        Listener listener = arguments
                .value("verbosity")
                .map(given -> given.choice(Verbosity.class))
                .orElse(Verbosity.INFO)
                .applyTo(terminal);
        Map<Key<?>, ConfigValue> flags = flags();
        ownFlags.forEach((key, given) -> addOwn(key, given, flags));
        noteWhatIsLacking();
        arguments.warnings().forEach(listener::warn);
        require("reports", "-reports:coverage.xml");
        require("targetdir", "-targetdir:coverage-site");
        Settings settings = Settings.resolve(workingDirectory, flags);
        Assessment assessment = new Assessment(settings.options(), environment, listener, Instant.MIN);
        List<List<ClassPart>> parts = ClassPart.of(assessment);
        RiskScope risks = new RiskScope(parts, AssemblyKeys.ofHotspots(settings));
        Summary summary =
                Summary.of(assessment, parts, settings.find(SiteKeys.TITLE).orElse(""), quota);
        List<String> breaches = thresholds.breaches(assessment, risks, summary);
        if (settings.find(HistoryKeys.HISTORY).isEmpty()) {
            warnOfLackingHistory(assessment);
        }
        boolean keepsHistory = settings.find(HistoryKeys.HISTORY).isPresent()
                && settings.options().archives();
        Lazy<Delta> delta = new Lazy<>(() -> Delta.of(assessment, summary));
        write(assessment, new TargetFolder(assessment, summary, delta, risks, thresholds, out), keepsHistory);
        out.flush();
        listener.note(Wording.total(assessment.project().totals(), assessment.headline()));
        return new Outcome(settings, assessment, breaches);
    }

    private static void addOwn(Key<?> key, ConfigValue given, Map<Key<?>, ConfigValue> flags) {
        ConfigValue other = flags.putIfAbsent(key, given);
        if (other != null) {
            throw new Refusal(
                    ErrorCode.USAGE, given.place() + " says what " + other.place() + " says", "Give only one of them.");
        }
    }

    private void write(Assessment assessment, TargetFolder target, boolean keepsHistory) throws IOException {
        types.forEach(type -> target.check(type, folderOf(type, assessment)));

        if (keepsHistory) {
            importHistory(assessment);
        }
        // The site goes first: where letter case does not count, its summary.json must give way to Summary.json.
        for (ReportType type :
                types.stream().sorted(Comparator.comparing(ReportType::kind)).toList()) {
            target.write(type, folderOf(type, assessment));
            if (!type.file().isEmpty()) {
                assessment
                        .diagnostics()
                        .note("Wrote " + assessment.environment().shown(folderOf(type, assessment)) + "/"
                                + type.file());
            }
        }
        if (keepsHistory) {
            assessment.archive().store(assessment.snapshot());
        }
    }

    private Path folderOf(ReportType type, Assessment assessment) {
        Path target = assessment.options().site().out();
        return folderForEachType ? target.resolve(type.name()) : target;
    }

    /** Each old file becomes a snapshot beside it, and is itself left as it is. */
    private void importHistory(Assessment assessment) {
        List<Path> files = ReportGeneratorHistory.filesIn(assessment.options().history());
        for (Path file : files.subList(Math.max(0, files.size() - mostHistoryFiles), files.size())) {
            Snapshot snapshot;
            try {
                snapshot = ReportGeneratorHistory.read(file, "");
            } catch (CanopyException damaged) {
                assessment
                        .diagnostics()
                        .warn(WarningCode.SNAPSHOT_DAMAGED.warning(damaged.getMessage() + ". It is left as it is."));
                continue;
            }
            assessment.archive().storeIfNew(snapshot);
        }
    }

    /** The arguments as Canopy's own flags. */
    private Map<Key<?>, ConfigValue> flags() {
        Map<Key<?>, ConfigValue> flags = new HashMap<>();
        BiConsumer<Key<?>, String> single =
                (key, name) -> arguments.value(name).ifPresent(given -> flags.put(key, given));
        BiConsumer<Key<?>, String> list = (key, name) -> arguments
                .value(name)
                .ifPresent(given ->
                        flags.put(key, ConfigValue.list(given.place(), workingDirectory, arguments.items(name))));
        list.accept(InputKeys.REPORTS, "reports");
        list.accept(InputKeys.SOURCE, "sourcedirs");
        AssemblyKeys.FILTERS.forEach(key -> list.accept(key, key.name()));
        single.accept(SiteKeys.OUT, "targetdir");
        single.accept(HistoryKeys.HISTORY, "historydir");
        single.accept(HistoryKeys.TAG, "tag");
        single.accept(SiteKeys.TITLE, "title");
        arguments
                .setting("settings:defaultAssemblyName")
                .ifPresent(given -> flags.put(AssemblyKeys.DEFAULT_ASSEMBLY, given));
        arguments
                .setting("riskHotspotsAnalysisThresholds:metricThresholdForCrapScore")
                .ifPresent(given -> flags.put(RankingKeys.CRAP_THRESHOLD, given));
        // ReportGenerator goes on without a report that is missing or unreadable, as long as another is left.
        flags.put(InputKeys.KEEP_GOING, Settings.flag(InputKeys.KEEP_GOING, workingDirectory, List.of("true")));
        // It is often started in a test project's folder, beside the code that was measured.
        flags.put(
                AssemblyKeys.REPOSITORY_SOURCES,
                Settings.flag(AssemblyKeys.REPOSITORY_SOURCES, workingDirectory, List.of("true")));
        return flags;
    }

    private void noteWhatIsLacking() {
        arguments
                .value("plugins")
                .ifPresent(
                        given -> arguments.lack(given.place() + " has no effect: Canopy cannot load .NET plug-ins."));
        arguments
                .value("license")
                .ifPresent(given -> arguments.lack(given.place() + " has no effect: Canopy needs no licence key."));
        Stream.of(
                        arguments.setting("settings:disableRiskHotspots").filter(ConfigValue::isTrue),
                        arguments.setting("riskHotspotsAnalysisThresholds:metricThresholdForCyclomaticComplexity"),
                        arguments.setting("riskHotspotsAnalysisThresholds:metricThresholdForNPathComplexity"))
                .flatMap(Optional::stream)
                .forEach(given -> arguments.lack(given.place()
                        + " bears on the maximum thresholds and Summary.md only, not on the site's list of hotspots."));
        Map<String, ReportType> writers = new HashMap<>();
        for (ReportType type :
                types.stream().sorted(Comparator.comparing(ReportType::kind)).toList()) {
            ReportType earlier = writers.put(type.file(), type);
            if (earlier != null && earlier.kind() != type.kind() && !folderForEachType) {
                arguments.lack(type.name() + " replaces the " + type.file() + " of " + earlier.name()
                        + ". To keep both, pass settings:createSubdirectoryForAllReportTypes=true.");
            }
        }
    }

    private void warnOfLackingHistory(Assessment assessment) {
        for (ReportType type : types.stream().filter(ReportType::needsHistory).toList()) {
            assessment
                    .diagnostics()
                    .warn(
                            WarningCode.REPORTGENERATOR_ARGUMENT.warning(
                                    type.name()
                                            + " needs earlier runs, and none are kept. Add -historydir:DIR, and keep that folder from run to run."));
        }
    }

    private void require(String key, String example) {
        if (arguments.items(key).isEmpty()) {
            throw new Refusal(
                    ErrorCode.USAGE, "-" + key + " is missing", "Give it as in " + example + ", or in .netconfig.");
        }
    }

    private int count(String setting, int otherwise) {
        return arguments.setting(setting).map(ConfigValue::count).orElse(otherwise);
    }
}
