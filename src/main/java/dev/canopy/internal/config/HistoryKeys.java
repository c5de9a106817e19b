package dev.canopy.internal.config;

import dev.canopy.internal.app.step.ChangeOptions;
import dev.canopy.internal.app.step.RevisionOptions;
import dev.canopy.internal.config.Key.Shape;
import dev.canopy.internal.io.ConfigValue;
import java.nio.file.Path;
import java.time.Instant;

/** The settings that name a run, place its archive, and say what it is compared with. */
public final class HistoryKeys {
    public static final KeyGroup COMPARING = new KeyGroup("What to compare with");

    public static final Key<String> BASE = COMPARING.add(Key.single(
                    "base",
                    "REF",
                    "Review the work since the merge base with REF, uncommitted work included. Default: a pull request's"
                            + " target.",
                    ConfigValue::text)
            .inFile(Shape.TEXT));
    public static final Key<Path> PATCH =
            COMPARING.add(Key.single("patch", "FILE", "Review the change in this unified diff.", ConfigValue::path));
    public static final Key<Boolean> STAGED = COMPARING.add(
            Key.toggle("staged", "Review what is staged for the next commit; with --base, all the work up to that."));
    public static final Key<Boolean> IGNORE_WHITESPACE = COMPARING.add(
            Key.toggle("ignore-whitespace", "Leave lines that changed only in white space out of the change.")
                    .inFile(Shape.SWITCH));
    public static final Key<Path> BASELINE = COMPARING.add(Key.single(
                    "baseline",
                    "FILE|REF",
                    "An export or snapshot to compare with, or the commit or tag of an archived run. Default: the nearest ancestor's snapshot.",
                    ConfigValue::path)
            .inFile(Shape.TEXT));
    public static final Key<Path> HISTORY = COMPARING.add(Key.single(
                    "history",
                    "DIR",
                    "The archive of snapshots. Default: history in the site's folder.",
                    ConfigValue::path)
            .inFile(Shape.TEXT));

    public static final KeyGroup REVISION = new KeyGroup("What was measured");

    public static final Key<String> COMMIT = REVISION.add(Key.single(
            "commit", "ID", "The commit or build that was measured. Default: the one checked out.", ConfigValue::text));
    public static final Key<String> BRANCH =
            REVISION.add(Key.single("branch", "NAME", "Its branch. Default: from the CI or git.", ConfigValue::text));
    public static final Key<Instant> DATE = REVISION.add(Key.single(
            "date",
            "ISO-8601",
            "The run's time. Default: SOURCE_DATE_EPOCH, else the commit's date, else the clock.",
            ConfigValue::instant));
    public static final Key<String> TAG = REVISION.add(
            Key.single("tag", "TEXT", "Free text for the snapshot, such as a build number.", ConfigValue::text));
    public static final Key<String> PROJECT = REVISION.add(Key.single(
                    "project",
                    "NAME",
                    "Tells this project's snapshots from others in one history. Default: the root's path in its repository.",
                    ConfigValue::text)
            .inFile(Shape.TEXT));
    public static final Key<String> REPOSITORY = REVISION.add(Key.single(
                    "repository",
                    "URL",
                    "The repository to link to, or none. Default: from the CI or git's origin.",
                    ConfigValue::text)
            .inFile(Shape.TEXT));

    private HistoryKeys() {}

    /** A patch, or what is staged, takes the place of the base of canopy.yml. */
    static ChangeOptions changeOptions(Settings settings) {
        boolean baseCounts = settings.hasFlag(BASE) || !(settings.hasFlag(PATCH) || settings.get(STAGED));
        return new ChangeOptions(
                baseCounts ? settings.find(BASE).orElse(null) : null,
                settings.given(PATCH).orElse(null),
                settings.given(BASELINE).orElse(null),
                settings.get(STAGED),
                settings.get(IGNORE_WHITESPACE));
    }

    static RevisionOptions revisionOptions(Settings settings) {
        return new RevisionOptions(
                settings.find(COMMIT),
                settings.find(BRANCH),
                settings.find(DATE),
                settings.find(TAG).orElse(""),
                settings.given(REPOSITORY),
                settings.find(PROJECT),
                FilterKeys.inForce(settings, false),
                !FilterKeys.inForce(settings, true).isEmpty());
    }

    static Path archiveFolder(Settings settings) {
        Path out = settings.get(SiteKeys.OUT);
        return settings.find(HISTORY)
                .orElse(
                        SiteKeys.isLoneFile(settings)
                                ? out.resolveSibling("coverage-history")
                                : out.resolve("history"));
    }

    /** Who asks for one file gets one file, and no archive beside it unless they name one. */
    static boolean archives(Settings settings) {
        return !settings.get(SiteKeys.NO_SNAPSHOT)
                && (!SiteKeys.isLoneFile(settings) || settings.find(HISTORY).isPresent());
    }
}
