package dev.canopy.internal.cli;

import dev.canopy.api.CanopyException;
import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.SnapshotFigures;
import dev.canopy.internal.analysis.change.Change;
import dev.canopy.internal.app.Run;
import dev.canopy.internal.config.ConfigValue;
import dev.canopy.internal.config.HistoryKeys;
import dev.canopy.internal.config.Key;
import dev.canopy.internal.config.OutputKeys;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.config.SiteKeys;
import dev.canopy.internal.history.Snapshot;
import dev.canopy.internal.io.AtomicFile;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.site.badge.Badge;
import dev.canopy.internal.site.badge.BadgeOptions;
import dev.canopy.internal.site.html.Templates;
import dev.canopy.internal.site.html.Theme;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** {@code canopy badge}. */
final class BadgeCommand implements Command {
    private static final String PATCH = "patch";

    private static final Key<String> METRIC = Key.single(
            "metric",
            "METRIC",
            "A metric such as branches, or patch for the changed lines. Default: the headline figure.",
            given -> given.choice(Stream.concat(Arrays.stream(Metric.values()).map(Metric::key), Stream.of(PATCH))
                    .toList()));
    private static final Key<String> COMPONENT =
            Key.single("only-component", "NAME", "Show one component instead of the project.", ConfigValue::text);
    private static final Key<Boolean> TREND = Key.toggle("trend", "Add a sparkline from the history.");
    private static final Key<String> FORMAT = Key.single(
            "format",
            "FORMAT",
            "svg, or json for a shields.io endpoint. Default: json if --out ends in .json, else svg.",
            given -> given.choice(List.of("svg", "json")));
    private static final Key<Optional<Path>> OUT = Key.single(
                    "out", "FILE", "Where to write; - is standard output.", ConfigValue::pathUnlessDash)
            .orElse("-");

    @Override
    public String summary() {
        return "Write one badge.";
    }

    @Override
    public List<String> details() {
        return List.of(
                "  canopy badge --out coverage.svg",
                "  canopy badge --metric branches --only-component web --badge-style flat-square",
                "  canopy badge --metric patch --base main --format json");
    }

    @Override
    public List<Key<?>> flags() {
        return Key.join(
                List.of(OUT, FORMAT, METRIC, COMPONENT, TREND),
                SiteKeys.BADGE_FLAGS,
                List.of(OutputKeys.HEADLINE, SiteKeys.TEMPLATES),
                HistoryKeys.CHANGE_FLAGS,
                HistoryKeys.REVISION_FLAGS);
    }

    @Override
    public int run(Settings settings, Terminal terminal) throws IOException {
        Run run = new Run(settings, terminal);
        Badge badge = settings.find(METRIC).equals(Optional.of(PATCH)) ? ofPatch(run) : ofMetric(run);
        BadgeOptions options = SiteKeys.badges(settings);
        Optional<Path> file = settings.get(OUT);
        boolean json = settings.find(FORMAT)
                .map("json"::equals)
                .orElseGet(() ->
                        file.map(path -> path.toString().endsWith(".json")).orElse(false));
        String text = json
                ? badge.endpoint(options)
                : badge.svg(
                        options,
                        new Templates(
                                new Theme(settings.find(SiteKeys.TEMPLATES).orElse(null))));
        run.warnings();
        if (file.isPresent()) {
            AtomicFile.write(file.get(), text);
        } else {
            terminal.print(text);
        }
        return DONE;
    }

    private static Badge ofPatch(Run run) {
        Settings settings = run.settings();
        if (settings.get(TREND) || settings.hasFlag(COMPONENT)) {
            throw new CanopyException("--metric patch goes with neither --trend nor --only-component");
        }
        Change change = run.change()
                .orElseThrow(
                        () -> new CanopyException("--metric patch needs a change: pass --base REF or --patch FILE"));
        return new Badge(
                label(settings, Badge.PATCH_LABEL, false), change.totals().lines());
    }

    private static Badge ofMetric(Run run) {
        Settings settings = run.settings();
        Optional<String> component = settings.find(COMPONENT);
        Optional<Metric> chosen = settings.find(METRIC).map(key -> Metric.valueOf(key.toUpperCase(Locale.ROOT)));
        Metric metric = chosen.orElseGet(run::headline);
        Map<String, Counters> components = run.project().components();
        if (component.isPresent() && !components.containsKey(component.get())) {
            throw new CanopyException("no component called " + component.get() + " has files; "
                    + (components.isEmpty()
                            ? "name components in canopy.yml"
                            : "choose from " + String.join(", ", components.keySet())));
        }
        Function<Snapshot, Counter> figureOf = snapshot -> component
                .map(name -> snapshot.components().getOrDefault(name, Counters.EMPTY))
                .orElse(snapshot.totals())
                .get(metric);
        Counter counter =
                component.map(components::get).orElse(run.project().totals()).get(metric);
        if (counter.isEmpty()) {
            throw new CanopyException("no report carries " + metric.key() + " for " + component.orElse("this project")
                    + "; choose another --metric");
        }
        List<Counter> trend = settings.get(TREND)
                ? run.trend().recent().stream()
                        .map(SnapshotFigures::snapshot)
                        .map(figureOf)
                        .toList()
                : List.of();
        String words = chosen.map(Badge::labelOf).orElse(Badge.HEADLINE_LABEL);
        String usual = component.map(name -> name + " " + words).orElse(words);
        return new Badge(label(settings, usual, component.isEmpty() && metric == run.headline()), counter, trend);
    }

    /** The flag names any badge; canopy.yml only that of the headline figure. */
    private static String label(Settings settings, String usual, boolean headline) {
        return headline || settings.hasFlag(SiteKeys.BADGE_LABEL)
                ? settings.find(SiteKeys.BADGE_LABEL).orElse(usual)
                : usual;
    }
}
