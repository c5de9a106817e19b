package dev.canopy.internal.load;

import dev.canopy.api.Warning;
import dev.canopy.internal.io.Parallel;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.TestCounts;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * All the reports of a run, merged.
 *
 * @param files sorted by path; each has something to cover
 * @param reportFiles the reports that were found or named on disk
 * @param leftOut sorted by path
 * @param nothingToCover the paths that a report lists without any code, such as an interface's
 * @param notes what the user should hear, although no figure is in doubt
 * @param tests from the test results that the user gave
 */
public record LoadedCoverage(
        List<LoadedFile> files,
        List<ReportUse> reports,
        List<Path> reportFiles,
        List<LeftOut> leftOut,
        Set<String> nothingToCover,
        List<Warning> warnings,
        List<String> notes,
        TestCounts tests) {
    public static final LoadedCoverage NONE = new LoadedCoverage(
            List.of(), List.of(), List.of(), List.of(), Set.of(), List.of(), List.of(), TestCounts.NONE);

    public LoadedCoverage withFiles(List<LoadedFile> others) {
        return new LoadedCoverage(others, reports, reportFiles, leftOut, nothingToCover, warnings, notes, tests);
    }

    /** As it is counted. It cannot be merged any further; see {@link FileCoverage#withoutFalseMisses}. */
    public LoadedCoverage withoutFalseMisses() {
        return withFiles(
                Parallel.map(files, file -> file.withCoverage(file.coverage().withoutFalseMisses())));
    }

    /** The paths of the reported files that the user's filters left out, sorted. */
    public List<String> filteredOut() {
        return LeftOut.paths(leftOut, LeftOut.Kind.FILE);
    }
}
