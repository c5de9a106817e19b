package dev.canopy.internal.cli;

import dev.canopy.internal.app.KeepHistory;
import dev.canopy.internal.config.HistoryKeys;
import dev.canopy.internal.config.InputKeys;
import dev.canopy.internal.config.Key;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.config.SiteKeys;
import dev.canopy.internal.history.Archive;
import dev.canopy.internal.history.Snapshot;
import dev.canopy.internal.io.ConfigValue;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.text.HistoryWriter;
import dev.canopy.internal.text.OutputFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** {@code canopy history}. */
final class HistoryCommand implements Command {
    private enum Action {
        LIST,
        PRUNE,
        THIN,
        IMPORT
    }

    private static final Key<Action> ACTION = Key.optional(
                    "action",
                    "ACTION",
                    "list, prune (delete snapshots), thin (keep only their totals) or import.",
                    given -> given.choice(Action.class))
            .orElse("list");
    private static final Key<List<Path>> FILES = Key.repeated(
            "files",
            "FILE",
            "For import: ReportGenerator's history folder, or files from it.",
            given -> given.list(ConfigValue::path));
    private static final Key<OutputFormat> FORMAT =
            Key.format(OutputFormat.TEXT, OutputFormat.MARKDOWN, OutputFormat.CSV, OutputFormat.JSON);
    private static final Key<String> BRANCH = Key.single(
            "branch",
            "NAME",
            "Only this branch's snapshots; for import, the branch to file them under.",
            ConfigValue::text);
    private static final Key<Integer> KEEP =
            Key.single("keep", "N", "Spare the latest N snapshots of each branch.", ConfigValue::count);
    private static final Key<Instant> BEFORE =
            Key.single("before", "DATE", "Spare the snapshots from this date on.", ConfigValue::instant);
    private static final Key<Boolean> DRY_RUN =
            Key.toggle("dry-run", "Name the snapshots that would be changed, and change none.");

    @Override
    public String summary() {
        return "Print the trend; prune, thin or import snapshots.";
    }

    @Override
    public List<String> details() {
        return List.of(
                "Nothing is ever removed unasked, and a snapshot that cannot be read is never touched.",
                "",
                "  canopy history --branch main",
                "  canopy history thin --keep 50",
                "  canopy history prune --before 2025-01-01 --dry-run",
                "  canopy history import old-history/");
    }

    @Override
    public List<Key<?>> arguments() {
        return List.of(ACTION, FILES);
    }

    @Override
    public List<Key<?>> flags() {
        return List.of(
                HistoryKeys.HISTORY,
                SiteKeys.OUT,
                FORMAT,
                BRANCH,
                KEEP,
                BEFORE,
                DRY_RUN,
                SiteKeys.HEADLINE,
                InputKeys.ROOT,
                InputKeys.CONFIG,
                InputKeys.QUIET);
    }

    @Override
    public int run(Settings settings, Terminal terminal) throws IOException {
        Action action = settings.get(ACTION);
        boolean removing = action == Action.PRUNE || action == Action.THIN;
        if (removing != (settings.hasFlag(KEEP) || settings.hasFlag(BEFORE))) {
            throw new Refusal(
                    ErrorCode.USAGE, "prune and thin need --keep N or --before DATE, and only they take them");
        }
        if ((action == Action.IMPORT) == settings.get(FILES).isEmpty()) {
            throw new Refusal(
                    ErrorCode.USAGE, "import needs ReportGenerator's history folder or files, and only it takes any");
        }
        Archive archive = Archive.open(settings.options().history(), terminal::warn);
        List<Archive.StoredSnapshot> entries = archive.entries().stream()
                .filter(entry -> settings.find(BRANCH)
                        .map(entry.head().branches()::contains)
                        .orElse(true))
                .toList();
        switch (action) {
            case LIST -> list(entries, settings, terminal);
            case IMPORT -> terminal.print(importInto(archive, settings));
            case PRUNE, THIN ->
                terminal.print(remove(
                        archive,
                        KeepHistory.unspared(
                                entries,
                                settings.find(KEEP).orElse(0),
                                settings.find(BEFORE).orElse(Instant.MAX)),
                        settings));
        }
        return DONE;
    }

    private static void list(List<Archive.StoredSnapshot> entries, Settings settings, Terminal terminal)
            throws IOException {
        List<Snapshot> snapshots =
                entries.stream().map(Archive.StoredSnapshot::head).toList();
        if (snapshots.isEmpty()) {
            terminal.note("No snapshot in " + settings.shown(settings.options().history())
                    + ". Each `canopy report` adds one; --history names another folder.");
        }
        HistoryWriter writer =
                new HistoryWriter(snapshots, settings.options().headline(Counters.sum(snapshots, Snapshot::totals)));
        switch (settings.get(FORMAT)) {
            case JSON -> writer.json(terminal.out());
            case CSV -> terminal.print(writer.csv());
            default -> terminal.print(snapshots.isEmpty() ? "" : writer.table(settings.get(FORMAT), terminal.paint()));
        }
    }

    private static String importInto(Archive archive, Settings settings) {
        List<Snapshot> snapshots = KeepHistory.readForImport(
                settings.get(FILES), settings.find(BRANCH).orElse(""));
        if (snapshots.isEmpty()) {
            throw new Refusal(
                    ErrorCode.NO_REPORTS,
                    "found no *_CoverageHistory.xml in " + settings.given(FILES).orElseThrow());
        }
        if (!settings.get(DRY_RUN)) {
            snapshots.forEach(archive::storeIfNew);
        }
        return (settings.get(DRY_RUN) ? "Would import " : "Imported ") + Text.plural(snapshots.size(), "snapshot")
                + "\n";
    }

    private static String remove(Archive archive, List<Archive.StoredSnapshot> entries, Settings settings) {
        Action action = settings.get(ACTION);
        if (settings.get(DRY_RUN)) {
            return entries.stream()
                    .map(entry -> "Would " + Text.keyword(action) + " " + settings.shown(entry.file()) + "\n")
                    .collect(Collectors.joining());
        }
        Predicate<Archive.StoredSnapshot> change = action == Action.PRUNE ? archive::prune : archive::thin;
        return (action == Action.PRUNE ? "Deleted " : "Thinned ")
                + Text.plural(entries.stream().filter(change).count(), "snapshot") + "\n";
    }
}
