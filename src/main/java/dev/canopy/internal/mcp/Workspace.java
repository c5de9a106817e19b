package dev.canopy.internal.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.canopy.api.CanopyException;
import dev.canopy.api.Warning;
import dev.canopy.internal.app.Assessment;
import dev.canopy.internal.app.BuildTool;
import dev.canopy.internal.app.step.Environment;
import dev.canopy.internal.app.step.Listener;
import dev.canopy.internal.config.HistoryKeys;
import dev.canopy.internal.config.Key;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.git.Git;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.load.LoadedCoverage;
import dev.canopy.internal.load.LoadedFile;
import dev.canopy.internal.model.WarningCode;
import dev.canopy.internal.project.SourceFile;
import dev.canopy.internal.text.Wording;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps the project's coverage loaded between questions, and drops it when something that it came from changes. */
final class Workspace {
    /** The plain assessment, and two with flags of their own. */
    private static final int MOST_KEPT = 3;

    private static final int WARNINGS_SHOWN = 3;

    /** What an assessment was made for: the flags that a tool added, the commit that its base named, and its patch. */
    private record Purpose(Map<Key<?>, List<String>> flags, Optional<String> baseCommit, String patch) {}

    private record Kept(Assessment assessment, List<String> newerSources) {}

    private final Map<String, String> variables;
    private final Roots roots;
    private final Map<Purpose, Kept> assessments = new LinkedHashMap<>();

    private Settings settings;
    private @Nullable Watch watch;
    private @Nullable Kept lastUsed;

    Workspace(Settings flags, Map<String, String> variables) {
        this.variables = variables;
        this.settings = configuredIfPossible(flags);
        this.roots = new Roots(settings);
    }

    private static Settings configuredIfPossible(Settings flags) {
        try {
            return flags.reloaded();
        } catch (CanopyException toldAtTheFirstQuestion) {
            return flags;
        }
    }

    /** Comes before each answer. */
    void refresh() {
        lastUsed = null;
        if (watch == null || watch.seesChange()) {
            forget();
            settings = roots.checked(settings.reloaded());
            watch = new Watch(settings);
        }
    }

    void forget() {
        watch = null;
        lastUsed = null;
        assessments.clear();
    }

    Settings settings() {
        return settings;
    }

    Assessment assessment() {
        return assessment(Map.of(), "");
    }

    /** An assessment as if more flags had been given; {@code patch} is its standard input. Its project is loaded. */
    Assessment assessment(Map<Key<?>, List<String>> flags, String patch) {
        Settings extended = settings;
        for (Map.Entry<Key<?>, List<String>> flag : flags.entrySet()) {
            extended = extended.with(flag.getKey(), flag.getValue().toArray(String[]::new));
        }
        Optional<String> baseCommit = extended.find(HistoryKeys.BASE)
                .flatMap(base -> git().commitId(base).or(() -> git().commitId("origin/" + base)));
        Purpose purpose = new Purpose(flags, baseCommit, patch);
        Kept kept = assessments.remove(purpose);
        if (kept == null) {
            // The process's own input carries the protocol, and warnings reach the agent with the answers.
            Environment environment = new Environment(
                    settings.workingDirectory(), variables, new ByteArrayInputStream(patch.getBytes(UTF_8)));
            kept = load(
                    flags.isEmpty()
                            ? new Assessment(extended.options(), environment, Listener.SILENT, Instant.MIN)
                            : assessment().again(extended.options(), environment));
            if (assessments.size() == MOST_KEPT) {
                assessments.remove(assessments.keySet().iterator().next());
            }
        }
        assessments.put(purpose, kept);
        lastUsed = kept;
        return kept.assessment();
    }

    /** What the agent must know about the data behind the answer that is being given. */
    List<String> notes() {
        if (lastUsed == null) {
            return List.of();
        }
        List<String> notes = new ArrayList<>();
        List<String> newer = lastUsed.newerSources();
        if (!newer.isEmpty()) {
            notes.add(
                    "STALE: the coverage is older than the source. Run the tests again for true figures. Changed since: "
                            + Wording.ranges(newer, 3));
        }
        lastUsed.assessment().diagnostics().stopIfStrict();
        List<Warning> warnings = lastUsed.assessment().diagnostics().warnings().stream()
                // The note above says the same, without naming a flag.
                .filter(warning -> WarningCode.of(warning) != WarningCode.SOURCE_EDITED)
                .toList();
        warnings.stream().limit(WARNINGS_SHOWN).map(Workspace::describe).forEach(notes::add);
        if (warnings.size() > WARNINGS_SHOWN) {
            notes.add(
                    Text.plural(warnings.size() - WARNINGS_SHOWN, "more warning") + "; `canopy summary` prints them.");
        }
        return List.copyOf(notes);
    }

    static String describe(Warning warning) {
        return "warning[" + warning.code() + "]: " + warning.message().replace('\n', ' ');
    }

    private Kept load(Assessment assessment) {
        Watch watched = requireNonNull(watch);
        LoadedCoverage loaded = reportsOf(assessment);
        loaded.reportFiles().forEach(watched::add);
        // A new report beside one that lies outside the root shows only in its folder's time.
        loaded.reportFiles().stream()
                .filter(report -> !roots.contain(report))
                .flatMap(report -> Stream.ofNullable(report.getParent()))
                .forEach(watched::add);
        List<String> newer = new ArrayList<>();
        for (LoadedFile file : loaded.files()) {
            SourceFile source = file.source();
            if (source != null) {
                watched.add(source.file());
                if (source.file().toFile().lastModified() > file.measured().toEpochMilli()) {
                    newer.add(file.path());
                }
            }
        }
        assessment.project();
        return new Kept(assessment, newer);
    }

    private static LoadedCoverage reportsOf(Assessment assessment) {
        try {
            return assessment.loaded();
        } catch (CanopyException noCoverage) {
            Path root = assessment.options().measure().root();
            String commands = BuildTool.in(root).stream()
                    .map(tool -> "\n" + tool.title() + " writes a report with: " + tool.command(root))
                    .collect(Collectors.joining());
            throw new Refusal(
                    ErrorCode.NO_REPORTS,
                    noCoverage.getMessage() + commands + "\n",
                    "Then ask again; no restart is needed.");
        }
    }

    private Git git() {
        return new Git(settings.root());
    }
}
