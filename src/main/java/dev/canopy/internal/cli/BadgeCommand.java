package dev.canopy.internal.cli;

import dev.canopy.api.Metric;
import dev.canopy.internal.app.Assessment;
import dev.canopy.internal.app.MakeBadge;
import dev.canopy.internal.config.HistoryKeys;
import dev.canopy.internal.config.Key;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.config.SiteKeys;
import dev.canopy.internal.io.AtomicFile;
import dev.canopy.internal.io.ConfigValue;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.site.SiteOptions;
import dev.canopy.internal.site.badge.Badge;
import dev.canopy.internal.site.html.Templates;
import dev.canopy.internal.site.html.Theme;
import dev.canopy.internal.text.OutputFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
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
    private static final Key<String> MODULE =
            Key.single("only-module", "NAME", "Show one module or assembly instead of the project.", ConfigValue::text);
    private static final Key<String> LABEL =
            Key.single("only-label", "NAME", "Show only one label's coverage.", ConfigValue::text);
    private static final Key<Boolean> TREND = Key.toggle("trend", "Add a sparkline from the history.");
    private static final Key<OutputFormat> FORMAT = Key.choice(
            "format",
            "FORMAT",
            "svg, or json for a shields.io endpoint. Default: json if --out ends in .json, else svg.",
            List.of(OutputFormat.SVG, OutputFormat.JSON));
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
                List.of(OUT, FORMAT, METRIC, COMPONENT, MODULE, LABEL, TREND, TestRunner.RUN, Converter.CONVERT),
                SiteKeys.BADGES.flags(),
                List.of(SiteKeys.HEADLINE, SiteKeys.TEMPLATES),
                HistoryKeys.COMPARING.flags(),
                HistoryKeys.REVISION.flags());
    }

    @Override
    public int run(Settings settings, Terminal terminal) throws IOException {
        Assessment assessment = TestRunner.thenAssess(settings, terminal);
        Badge badge = badge(assessment, settings);
        SiteOptions site = settings.options().site();
        Optional<Path> file = settings.get(OUT);
        boolean namedJson =
                file.filter(path -> path.toString().endsWith(".json")).isPresent();
        OutputFormat format = settings.find(FORMAT).orElse(namedJson ? OutputFormat.JSON : OutputFormat.SVG);
        String text = format == OutputFormat.JSON
                ? badge.endpoint(site.badges())
                : badge.svg(
                        site.badges(),
                        new Templates(new Theme(
                                site.appearance().templates(), site.appearance().privateFiles())));
        assessment.diagnostics().stopIfStrict();
        if (file.isPresent()) {
            AtomicFile.write(assessment.requireNoInput(file.get()), text);
        } else {
            terminal.print(text);
        }
        return DONE;
    }

    private static Badge badge(Assessment assessment, Settings settings) {
        MakeBadge make = new MakeBadge(
                assessment,
                settings.find(SiteKeys.BADGE_LABEL).filter(label -> settings.hasFlag(SiteKeys.BADGE_LABEL)));
        Optional<String> metric = settings.find(METRIC);
        MakeBadge.Subject subject = new MakeBadge.Subject(
                settings.find(COMPONENT).orElse(""),
                settings.find(MODULE).orElse(""),
                settings.find(LABEL).orElse(""));
        if (!metric.equals(Optional.of(PATCH))) {
            return make.ofMetric(
                    metric.map(key -> Metric.valueOf(key.toUpperCase(Locale.ROOT))), subject, settings.get(TREND));
        }
        if (settings.get(TREND) || !subject.names().isEmpty()) {
            throw new Refusal(
                    ErrorCode.USAGE,
                    "--metric patch goes with neither --trend nor --only-component, --only-module or --only-label");
        }
        return make.ofPatch();
    }
}
