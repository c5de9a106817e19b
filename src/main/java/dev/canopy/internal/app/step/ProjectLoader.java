package dev.canopy.internal.app.step;

import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.analysis.ProjectAnalyser;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.load.LeftOut;
import dev.canopy.internal.load.LoadedCoverage;
import dev.canopy.internal.load.ReportLoader;
import dev.canopy.internal.load.ReportUse;
import dev.canopy.internal.load.UnreportedSources;
import dev.canopy.internal.project.FileWalk;
import dev.canopy.internal.project.ProjectFiles;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Reads and merges the reports, and then analyses the sources that they cover. */
public record ProjectLoader(MeasureOptions options, ProjectFiles files, Listener listener) {
    private static final int MOST_NAMED = 12;

    /** Reports that are older than {@code since} are not used. */
    public LoadedCoverage load(InputStream standardInput, Instant since) {
        if (!options.readsReports()) {
            return LoadedCoverage.NONE;
        }
        if (options.startedIn() != null) {
            listener.note("There is no report in " + FileWalk.shown(files.root(), options.startedIn())
                    + ", so the project above is used: " + files.root());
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
        loaded.notes().forEach(listener::note);
        if (options.startedIn() != null) {
            requireCoverageOf(options.startedIn(), loaded);
        }
        return loaded;
    }

    /** A package whose tests wrote nothing must not pass on its neighbours' coverage. */
    private void requireCoverageOf(Path folder, LoadedCoverage loaded) {
        String module = FileWalk.shown(files.root(), files.modules().ownerOf(folder.resolve("file")));
        if (LeftOut.paths(loaded.leftOut(), LeftOut.Kind.MODULE).contains(module)) {
            throw new Refusal(
                    ErrorCode.NO_REPORTS,
                    "no report in " + files.root() + " covers " + module,
                    "Run its tests with coverage first, or pass --root for the rest of the project.");
        }
    }

    public Project analyse(LoadedCoverage loaded, Edits edits) {
        if (options.analysis().excludeExceptionBranches()
                && loaded.files().stream().noneMatch(file -> file.coverage().hasExceptionBranches())) {
            listener.note(
                    "--exclude-exception-branches leaves nothing out, because no report marks any. gcov, gcovr --json and lcov 2 do.");
        }
        UnreportedSources unreported = options.addsUnreported()
                ? UnreportedSources.find(files, loaded, options.load().filters())
                : UnreportedSources.NONE;
        return new ProjectAnalyser(options.analysis(), files.classifier())
                .analyse(edits.loaded(), unreported, edits.estimates(), listener);
    }

    /** The user hears of the reports that were found unasked, and of those that were not simply read. */
    private Optional<String> noteOn(ReportUse report) {
        return switch (report.status()) {
            case USED ->
                Optional.of("Using " + report.name() + " (" + report.format() + ")")
                        .filter(note -> options.load().reports().isEmpty());
            case SAME_RUN, LEFT_OUT -> Optional.of("Left out " + report.name() + ": " + report.note());
            case CARRIED -> Optional.of("From " + report.name() + ": " + report.note());
            default -> Optional.empty();
        };
    }
}
