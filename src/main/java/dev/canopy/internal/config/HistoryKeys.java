package dev.canopy.internal.config;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;

/** The settings that name a run, place its archive, and say what it is compared with. */
public final class HistoryKeys {
    /** As a base or a repository, this turns off the one that the CI would give. */
    public static final String NONE = "none";

    public static final Key<Path> OUT =
            Key.single("out", "DIR", "The site's folder.", ConfigValue::path).orElse("coverage-site");
    public static final Key<Path> HISTORY = Key.single(
            "history", "DIR", "The archive of snapshots. Default: history in the site's folder.", ConfigValue::path);
    public static final Key<Boolean> NO_SNAPSHOT =
            Key.toggle("no-snapshot", "Show the history, but do not add this run to it.");
    public static final Key<String> COMMIT = Key.single(
            "commit", "ID", "The commit or build that was measured. Default: from the CI or git.", ConfigValue::text);
    public static final Key<String> BRANCH =
            Key.single("branch", "NAME", "Its branch. Default: from the CI or git.", ConfigValue::text);
    public static final Key<Instant> DATE = Key.single(
            "date",
            "ISO-8601",
            "The run's time. Default: SOURCE_DATE_EPOCH, else the commit's date, else the clock.",
            ConfigValue::instant);
    public static final Key<String> TAG =
            Key.single("tag", "TEXT", "Free text for the snapshot, such as a build number.", ConfigValue::text);
    public static final Key<String> REPOSITORY = Key.single(
            "repository",
            "URL",
            "The repository to link to, or none. Default: from the CI or git's origin.",
            ConfigValue::text);
    public static final Key<String> BASE = Key.single(
            "base",
            "REF",
            "Review the work since the merge base with REF, uncommitted work included. Default: a pull request's"
                    + " target.",
            ConfigValue::text);
    public static final Key<Path> PATCH =
            Key.single("patch", "FILE", "Review the change in this unified diff.", ConfigValue::path);
    public static final Key<Path> BASELINE = Key.single(
            "baseline",
            "FILE",
            "An export or snapshot to compare with. Default: the base's snapshot, else the previous one.",
            ConfigValue::path);
    public static final Key<Boolean> ESTIMATE =
            Key.toggle("estimate", "Map coverage onto files edited since the tests ran. --base and --patch imply it.");

    /** The flags that name a run. */
    public static final List<Key<?>> REVISION_FLAGS = List.of(COMMIT, BRANCH, DATE, TAG, REPOSITORY);

    /** The flags of the commands that compare a run with an earlier state. */
    public static final List<Key<?>> CHANGE_FLAGS = List.of(BASE, PATCH, BASELINE, HISTORY);

    static final List<Key<?>> IN_FILE = List.of(OUT, HISTORY, NO_SNAPSHOT, REPOSITORY, BASE, BASELINE, ESTIMATE);

    private HistoryKeys() {}

    public static Path historyFolder(Settings settings) {
        return settings.find(HISTORY)
                .orElseGet(() -> SiteKeys.isLoneFile(settings)
                        ? settings.get(OUT).resolveSibling("coverage-history")
                        : settings.get(OUT).resolve("history"));
    }

    /** Whether coverage is mapped onto the files that were edited since the tests ran. */
    public static boolean estimates(Settings settings) {
        if (settings.hasFlag(ESTIMATE)) {
            return settings.get(ESTIMATE);
        }
        return settings.get(ESTIMATE)
                || settings.hasFlag(PATCH)
                || (settings.hasFlag(BASE) && !settings.get(BASE).equals(NONE));
    }
}
