package dev.canopy.internal.config;

import dev.canopy.api.CanopyException;
import dev.canopy.api.Metric;
import dev.canopy.internal.config.Key.Shape;
import dev.canopy.internal.export.Export;
import dev.canopy.internal.export.Exports;
import dev.canopy.internal.io.ConfigValue;
import dev.canopy.internal.model.Watermarks;
import dev.canopy.internal.project.PrivateFiles;
import dev.canopy.internal.site.SiteOptions;
import dev.canopy.internal.site.badge.BadgeOptions;
import dev.canopy.internal.site.badge.BadgeStyle;
import dev.canopy.internal.site.badge.ColourSteps;
import dev.canopy.internal.site.page.Appearance;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The settings of the site and its badges. */
public final class SiteKeys {
    public static final KeyGroup SITE = new KeyGroup("The site");

    static final String USUAL_FOLDER = "coverage-site";

    public static final Key<Path> OUT = SITE.add(Key.single("out", "DIR", "The site's folder.", ConfigValue::path)
            .orElse(USUAL_FOLDER)
            .inFile(Shape.TEXT));
    public static final Key<Metric> HEADLINE = SITE.add(Key.choice(
                    "headline",
                    "METRIC",
                    "The figure to lead with; combined is lines and branches together.",
                    List.of(Metric.values()))
            .orElse("lines")
            .inFile(Shape.CHOICE));
    public static final Key<String> TITLE =
            SITE.add(Key.single("title", "TEXT", "The site's name. Default: the name of the root.", ConfigValue::text)
                    .inFile(Shape.TEXT));
    public static final Key<Path> INTRO =
            SITE.add(Key.single("intro", "FILE", "Markdown for the overview.", ConfigValue::path)
                    .inFile(Shape.TEXT));
    public static final Key<List<Map.Entry<String, Path>>> NOTES = SITE.add(Key.repeated(
                    "notes",
                    "DIR=FILE",
                    "Markdown for a folder's page.",
                    given -> given.pairs("DIR=FILE", (folder, file) -> Map.entry(folderOf(folder), file.path())))
            .inFile(Shape.PAIRS));
    public static final Key<Path> LOGO =
            SITE.add(Key.single("logo", "FILE", "An image for the header.", ConfigValue::path)
                    .inFile(Shape.TEXT));
    public static final Key<Path> STYLESHEET =
            SITE.add(Key.single("stylesheet", "FILE", "CSS to add to the built-in styles.", ConfigValue::path)
                    .inFile(Shape.TEXT));
    public static final Key<Path> TEMPLATES = SITE.add(
            Key.single("templates", "DIR", "Templates and assets that replace the built-in ones.", ConfigValue::path)
                    .inFile(Shape.TEXT));
    public static final Key<Watermarks> WATERMARKS = SITE.add(
            Key.single("watermarks", "LOW,HIGH", "Coverage is low below LOW and high from HIGH.", SiteKeys::watermarks)
                    .orElse("50,80")
                    .inFile(Shape.WORDS));
    public static final Key<Boolean> NO_SOURCE = SITE.add(
            Key.toggle("no-source", "Publish the figures without the code.").inFile(Shape.SWITCH));
    public static final Key<Boolean> SINGLE_FILE = SITE.add(Key.toggle(
                    "single-file",
                    "Put every page into one self-contained file: --out if it ends in .html, else index.html there.")
            .inFile(Shape.SWITCH));
    public static final Key<List<Export>> EXPORT = SITE.add(Key.repeated(
                    "export",
                    "FORMATS",
                    "Write these beside the site too, as in cobertura,lcov. `canopy export --help` lists them.",
                    given -> given.words(word -> Exports.named(word.choice(Exports.names()))))
            .inFile(Shape.WORDS));
    public static final Key<Boolean> NO_SNAPSHOT =
            SITE.add(Key.toggle("no-snapshot", "Show the history, but do not add this run to it.")
                    .inFile(Shape.SWITCH));

    /** Only a flag, never a file, can ask to overwrite. */
    public static final Key<Boolean> FORCE =
            SITE.add(Key.toggle("force", "Overwrite files in the site's folder that Canopy did not write."));

    public static final KeyGroup BADGES = new KeyGroup("Badges");

    public static final Key<BadgeStyle> BADGE_STYLE = BADGES.add(Key.choice(
                    "badge-style",
                    "STYLE",
                    "One of flat, flat-square, plastic, for-the-badge, social.",
                    List.of(BadgeStyle.values()))
            .orElse("flat")
            .inFile(Shape.CHOICE));
    public static final Key<String> BADGE_LABEL = BADGES.add(
            Key.single("badge-label", "TEXT", "The words on the badge of the headline figure.", ConfigValue::text)
                    .inFile(Shape.TEXT));
    public static final Key<ColourSteps> BADGE_STEPS = BADGES.add(Key.single(
                    "badge-steps",
                    "STEPS",
                    "The percentages at which a badge changes colour; one may name its colour, as in 90=blue.",
                    SiteKeys::steps)
            .orElse("95,90,80,70,60")
            .inFile(Shape.WORDS));

    private SiteKeys() {}

    static SiteOptions options(Settings settings) {
        Map<String, Path> notes = new TreeMap<>();
        settings.get(NOTES).forEach(note -> notes.put(note.getKey(), note.getValue()));
        Path rootName = settings.root().toAbsolutePath().normalize().getFileName();
        Appearance appearance = new Appearance(
                settings.find(TITLE)
                        .filter(title -> !title.isBlank())
                        .orElse(rootName == null ? "Coverage" : rootName.toString()),
                settings.find(INTRO).orElse(null),
                settings.find(LOGO).orElse(null),
                settings.find(STYLESHEET).orElse(null),
                settings.find(TEMPLATES).orElse(null),
                settings.get(WATERMARKS),
                settings.get(HEADLINE),
                notes,
                new PrivateFiles(settings.root()));
        return new SiteOptions(
                settings.get(OUT),
                settings.get(FORCE),
                settings.get(SINGLE_FILE),
                !settings.get(NO_SOURCE),
                appearance,
                new BadgeOptions(
                        settings.get(BADGE_STYLE), settings.find(BADGE_LABEL).orElse(null), settings.get(BADGE_STEPS)),
                Map.of());
    }

    /** Whether the site is one file that has no folder of its own. */
    static boolean isLoneFile(Settings settings) {
        return SiteOptions.namesTheFile(settings.get(OUT), settings.get(SINGLE_FILE));
    }

    private static String folderOf(ConfigValue folder) {
        return folder.text().replace('\\', '/').replaceAll("^\\.(/|$)|/+$", "");
    }

    private static Watermarks watermarks(ConfigValue given) {
        List<BigDecimal> marks = given.words(ConfigValue::percent);
        if (marks.size() != 2 || marks.get(0).compareTo(marks.get(1)) > 0) {
            throw given.fault("expected two percentages, the lower first, such as 50,80, but found " + given);
        }
        return new Watermarks(marks.get(0).doubleValue(), marks.get(1).doubleValue());
    }

    private static ColourSteps steps(ConfigValue given) {
        List<String> steps = given.words(ConfigValue::text);
        try {
            return ColourSteps.parse(steps);
        } catch (CanopyException wrong) {
            throw given.fault(String.valueOf(wrong.getMessage()));
        }
    }
}
