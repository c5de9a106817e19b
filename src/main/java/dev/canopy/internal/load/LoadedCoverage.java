package dev.canopy.internal.load;

import dev.canopy.api.Warning;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * All the reports of a run, merged.
 *
 * @param files sorted by path; each has something to cover
 * @param reportFiles the reports that were read from disk
 * @param filteredOut the paths that the user's filters left out, sorted
 * @param nothingToCover the paths that a report lists without any code, such as an interface's
 */
public record LoadedCoverage(
        List<LoadedFile> files,
        List<ReportUse> reports,
        List<Path> reportFiles,
        List<String> filteredOut,
        Set<String> nothingToCover,
        List<Warning> warnings) {

    public LoadedCoverage withFiles(List<LoadedFile> others) {
        return new LoadedCoverage(others, reports, reportFiles, filteredOut, nothingToCover, warnings);
    }
}
