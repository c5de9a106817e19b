package dev.canopy.internal.mcp;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.analysis.risk.Hotspots;
import dev.canopy.internal.analysis.risk.RiskyFile;
import dev.canopy.internal.analysis.risk.RiskyFunction;
import dev.canopy.internal.app.Assessment;
import dev.canopy.internal.config.Keys;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.gate.Debt;
import dev.canopy.internal.gate.ThresholdPreset;
import dev.canopy.internal.history.Archive;
import dev.canopy.internal.history.Snapshot;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.model.Percent;
import dev.canopy.internal.text.HistoryWriter;
import dev.canopy.internal.text.OutputFormat;
import dev.canopy.internal.text.Paint;
import dev.canopy.internal.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Something that an agent can read without arguments, at {@code canopy://NAME}. */
record Resource(String name, String description, Function<Workspace, Answer> answer) {
    private static final int SNAPSHOTS_SHOWN = 50;

    static final List<Resource> ALL = List.of(
            new Resource(
                    "quick-wins", "Small files with large gaps: the cheapest coverage to gain.", Resource::quickWins),
            new Resource(
                    "debt", "Components below their targets, and functions over the CRAP threshold.", Resource::debt),
            new Resource("trend", "The latest snapshots of the history, oldest first.", Resource::trend),
            new Resource("thresholds", "Minimums for gates, suggested from today's figures.", Resource::thresholds),
            new Resource("configuration", "Each setting, and where its value came from.", Resource::configuration));

    private static Answer quickWins(Workspace workspace) {
        List<RiskyFile> files = workspace.assessment().hotspots().files(Hotspots.Order.QUICK_WINS);
        return Answer.of(Text.plural(files.size(), "quick win"), files, PlanningTools::describe);
    }

    private static Answer debt(Workspace workspace) {
        Assessment assessment = workspace.assessment();
        List<String> rows = new ArrayList<>();
        for (Debt debt : assessment.debts()) {
            rows.add("component " + debt.component() + ": " + Wording.figure(debt.lines()) + ", target "
                    + debt.target().toPlainString() + "%, " + Text.plural(debt.missing(), "line") + " to go");
        }
        List<RiskyFunction> risky = assessment.hotspots().functions().stream()
                .filter(function -> function.band() == RiskyFunction.Band.HIGH)
                .toList();
        risky.forEach(function -> rows.add(PlanningTools.describe(function)));
        return Answer.of(
                Text.plural(assessment.project().totals().lines().missed(), "missed line") + "; "
                        + Text.plural(risky.size(), "function") + " over the CRAP threshold",
                rows);
    }

    /** It needs no report: the history may be all that a fresh checkout has. */
    private static Answer trend(Workspace workspace) {
        Settings settings = workspace.settings();
        List<String> rows = new ArrayList<>();
        List<Snapshot> all =
                Archive.open(settings.options().history(), warning -> rows.add(Workspace.describe(warning)))
                        .entries()
                        .stream()
                        .map(Archive.StoredSnapshot::head)
                        .toList();
        if (all.isEmpty()) {
            return Answer.of("There is no snapshot yet. record_snapshot and `canopy report` each add one.", rows);
        }
        List<Snapshot> latest = all.subList(Math.max(0, all.size() - SNAPSHOTS_SHOWN), all.size());
        Metric headline = settings.options().headline(Counters.sum(latest, Snapshot::totals));
        new HistoryWriter(latest, headline)
                .table(OutputFormat.TEXT, Paint.NONE)
                .lines()
                .forEach(rows::add);
        return Answer.of("The latest " + latest.size() + " of " + Text.plural(all.size(), "snapshot"), rows);
    }

    private static Answer thresholds(Workspace workspace) {
        Project project = workspace.assessment().project();
        List<String> rows = new ArrayList<>();
        project.totals()
                .present()
                .forEach(metric ->
                        rows.add(suggested(metric.key(), project.totals().get(metric))));
        project.components().forEach((name, counters) -> {
            if (counters.has(Metric.LINES)) {
                rows.add(suggested("component " + name + ", lines", counters.lines()));
            }
        });
        return Answer.of("Suggested minimums, in percent. `canopy init --thresholds LEVEL` writes such gates.", rows);
    }

    private static String suggested(String subject, Counter today) {
        return Stream.of(ThresholdPreset.values())
                .map(preset -> preset.name().toLowerCase(Locale.ROOT) + " " + preset.minimumFor(today))
                .collect(Collectors.joining(", ", subject + " at " + Percent.text(today) + ": ", ""));
    }

    private static Answer configuration(Workspace workspace) {
        Settings settings = workspace.settings();
        return Answer.of(
                settings.configFile()
                        .map(file -> "Settings, with " + settings.shown(file))
                        .orElse("Settings; there is no canopy.yml"),
                Keys.describe(settings).stream()
                        .filter(entry -> !List.of("", "[]").contains(entry.value()))
                        .toList(),
                entry -> entry.name() + ": " + entry.value() + "  (" + entry.origin() + ")");
    }
}
