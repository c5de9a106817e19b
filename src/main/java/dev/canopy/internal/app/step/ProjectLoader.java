package dev.canopy.internal.app.step;

import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.analysis.ProjectAnalyser;
import dev.canopy.internal.load.LoadedCoverage;
import dev.canopy.internal.load.ReportLoader;
import dev.canopy.internal.load.ReportUse;
import dev.canopy.internal.load.UnreportedSources;
import dev.canopy.internal.project.ProjectFiles;
import dev.canopy.internal.project.SourceFile;
import java.io.InputStream;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads and merges the reports, and then analyses the sources that they cover. */
public record ProjectLoader(MeasureOptions options, ProjectFiles files, Listener listener) {
    private static final int MOST_NAMED = 12;

    /** Reports that are older than {@code since} are not used. */
    public LoadedCoverage load(InputStream standardInput, Instant since) {
        if (!options.readsReports()) {
            return new LoadedCoverage(List.of(), List.of(), List.of(), List.of(), Set.of(), List.of());
        }
        LoadedCoverage loaded = ReportLoader.load(files, options.load().writtenSince(since), standardInput, listener);
        List<String> notes = loaded.reports().stream()
                .flatMap(report -> noteOn(report).stream())
                .toList();
        notes.stream().limit(MOST_NAMED).forEach(listener::note);
        if (notes.size() > MOST_NAMED) {
            listener.note(
                    "and " + (notes.size() - MOST_NAMED) + " more; `canopy summary --format json` lists every report");
        }
        return loaded;
    }

    public Project analyse(LoadedCoverage loaded, Edits edits) {
        List<SourceFile> unreported = options.addsUnreported()
                ? UnreportedSources.find(files, loaded, options.load().filters())
                : List.of();
        return new ProjectAnalyser(options.analysis()).analyse(edits.loaded(), unreported, edits.estimates(), listener);
    }

    /** The user hears of the reports that were found unasked, and of those that were not simply read. */
    private Optional<String> noteOn(ReportUse report) {
        return switch (report.status()) {
            case USED ->
                Optional.of("Using " + report.name() + " (" + report.format() + ")")
                        .filter(note -> options.load().reports().isEmpty());
            case SAME_RUN -> Optional.of("Left out " + report.name() + ": " + report.note());
            case CARRIED -> Optional.of("From " + report.name() + ": " + report.note());
            default -> Optional.empty();
        };
    }
}
