package dev.canopy.internal.config;

import dev.canopy.api.CanopyException;
import dev.canopy.api.Warning;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.io.AtomicFile;
import dev.canopy.internal.model.WarningCode;
import dev.canopy.internal.model.Watermarks;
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
    public static final Key<String> TITLE =
            Key.single("title", "TEXT", "The site's name. Default: the name of the root.", ConfigValue::text);
    public static final Key<Path> INTRO = Key.single("intro", "FILE", "Markdown for the overview.", ConfigValue::path);
    public static final Key<List<Map.Entry<String, Path>>> NOTES = Key.repeated(
            "notes",
            "DIR=FILE",
            "Markdown for a folder's page.",
            given -> given.pairs("DIR=FILE", (folder, file) -> Map.entry(folderOf(folder), file.path())));
    public static final Key<Path> LOGO = Key.single("logo", "FILE", "An image for the header.", ConfigValue::path);
    public static final Key<Path> STYLESHEET =
            Key.single("stylesheet", "FILE", "CSS to add to the built-in styles.", ConfigValue::path);
    public static final Key<Path> TEMPLATES =
            Key.single("templates", "DIR", "Templates and assets that replace the built-in ones.", ConfigValue::path);
    public static final Key<Watermarks> WATERMARKS = Key.single(
                    "watermarks", "LOW,HIGH", "Coverage is low below LOW and high from HIGH.", SiteKeys::watermarks)
            .orElse("50,80");
    public static final Key<Boolean> NO_SOURCE = Key.toggle("no-source", "Publish the figures without the code.");
    public static final Key<Boolean> SINGLE_FILE = Key.toggle(
            "single-file",
            "Put every page into one self-contained file: --out if it ends in .html, else index.html there.");
    public static final Key<Boolean> FORCE =
            Key.toggle("force", "Overwrite files in the site's folder that Canopy did not write.");

    public static final Key<BadgeStyle> BADGE_STYLE = Key.single(
                    "badge-style",
                    "STYLE",
                    "One of flat, flat-square, plastic, for-the-badge, social.",
                    given -> given.choice(BadgeStyle.class))
            .orElse("flat");
    public static final Key<String> BADGE_LABEL =
            Key.single("badge-label", "TEXT", "The words on the badge of the headline figure.", ConfigValue::text);
    public static final Key<ColourSteps> BADGE_STEPS = Key.single(
                    "badge-steps",
                    "STEPS",
                    "The percentages at which a badge changes colour; one may name its colour, as in 90=blue.",
                    SiteKeys::steps)
            .orElse("95,90,80,70,60");

    public static final List<Key<?>> BADGE_FLAGS = List.of(BADGE_STYLE, BADGE_LABEL, BADGE_STEPS);

    static final List<Key<?>> IN_FILE = Key.join(
            List.of(TITLE, INTRO, NOTES, LOGO, STYLESHEET, TEMPLATES, WATERMARKS, NO_SOURCE, SINGLE_FILE), BADGE_FLAGS);

    /** The flags of a command that writes the site. Only a flag, never a file, can ask to overwrite. */
    public static final List<Key<?>> FLAGS = Key.join(List.of(HistoryKeys.OUT, FORCE, OutputKeys.HEADLINE), IN_FILE);

    private SiteKeys() {}

    public static SiteOptions options(Settings settings, Map<String, AtomicFile.Content> extraFiles) {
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
                settings.get(OutputKeys.HEADLINE),
                notes);
        return new SiteOptions(
                settings.get(HistoryKeys.OUT),
                settings.get(FORCE),
                settings.get(SINGLE_FILE),
                !settings.get(NO_SOURCE),
                appearance,
                badges(settings),
                extraFiles);
    }

    /** Whether the site is one file that has no folder of its own. */
    public static boolean isLoneFile(Settings settings) {
        return SiteOptions.namesTheFile(settings.get(HistoryKeys.OUT), settings.get(SINGLE_FILE));
    }

    public static BadgeOptions badges(Settings settings) {
        return new BadgeOptions(
                settings.get(BADGE_STYLE), settings.find(BADGE_LABEL).orElse(null), settings.get(BADGE_STEPS));
    }

    /** A warning for each note whose folder has no page. */
    public static List<Warning> unusedNotes(Settings settings, Project project) {
        return settings.get(NOTES).stream()
                .map(Map.Entry::getKey)
                .filter(folder -> !folder.isEmpty())
                .filter(folder ->
                        project.files().stream().noneMatch(file -> file.path().startsWith(folder + "/")))
                .map(folder -> WarningCode.NOTE_UNUSED.warning(
                        "the note for " + folder + " is not shown, because no covered file lies in that folder. "
                                + "Give the folder's path from the root."))
                .toList();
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
