package dev.canopy.internal.load;

import dev.canopy.internal.project.PathMap;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to read, and how.
 *
 * @param reports with none, those under the root are found
 * @param carryForward an earlier export for the files that did not run
 * @param notBefore reports that are older are not used
 */
public record LoadOptions(
        List<ReportSpec> reports,
        List<ReportSpec> testResults,
        List<PathMap> pathMaps,
        List<Path> classes,
        Filters filters,
        @Nullable Path carryForward,
        boolean keepGoing,
        Instant notBefore,
        Intent intent) {

    public LoadOptions writtenSince(Instant start) {
        return new LoadOptions(
                reports, testResults, pathMaps, classes, filters, carryForward, keepGoing, start, intent);
    }

    /** These options for one other file, such as a baseline, which must be readable. */
    public LoadOptions forFile(Path file) {
        ReportSpec spec = new ReportSpec(file.toString(), file, List.of(), "");
        return new LoadOptions(
                List.of(spec), List.of(), pathMaps, classes, filters, null, false, Instant.MIN, Intent.NONE);
    }

    public boolean readsStandardInput() {
        return reports.stream().anyMatch(report -> report.pattern().equals(ReportSpec.STANDARD_INPUT));
    }
}
