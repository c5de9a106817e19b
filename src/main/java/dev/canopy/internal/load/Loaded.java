package dev.canopy.internal.load;

import dev.canopy.api.Warning;
import java.nio.file.Path;
import java.util.List;

/**
 * All the reports of a run, merged.
 *
 * @param files sorted by path; each has something to cover
 * @param reportFiles the reports that were read from disk
 * @param filteredOut the paths that the user's filters left out, sorted
 */
public record Loaded(
        List<LoadedFile> files,
        List<ReportUse> reports,
        List<Path> reportFiles,
        List<String> filteredOut,
        List<Warning> warnings) {

    public Loaded withFiles(List<LoadedFile> others) {
        return new Loaded(others, reports, reportFiles, filteredOut, warnings);
    }
}
