package dev.canopy.internal.app;

import dev.canopy.internal.config.HistoryKeys;
import dev.canopy.internal.config.OutputKeys;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.config.SiteKeys;
import dev.canopy.internal.export.Export;
import dev.canopy.internal.io.AtomicFile;
import dev.canopy.internal.site.SiteWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/** Writes a run's site with its exports, then archives its snapshot. */
public final class Publisher {
    private Publisher() {}

    /** Returns the site's main page. Everything that can refuse does so before a file is written. */
    public static Path publish(Run run) {
        run.askGitAhead();
        Settings settings = run.settings();
        SiteKeys.unusedNotes(settings, run.project()).forEach(run::warn);
        RunExportSource source = new RunExportSource(run);
        Map<String, AtomicFile.Content> exports = new TreeMap<>();
        for (Export export : settings.get(OutputKeys.EXPORT)) {
            source.check(export);
            exports.put(export.fileName(), out -> export.write(source, out));
        }
        Path page = SiteWriter.write(run.review(), SiteKeys.options(settings, exports), run.host());
        // Who asks for one file gets one file.
        boolean hasArchive = !SiteKeys.isLoneFile(settings)
                || settings.find(HistoryKeys.HISTORY).isPresent();
        if (hasArchive && !settings.get(HistoryKeys.NO_SNAPSHOT)) {
            run.archive().store(run.snapshot());
        }
        return page;
    }
}
