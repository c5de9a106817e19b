package dev.canopy.internal.load;

import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.project.SourceFile;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A file's merged coverage.
 *
 * @param source null if it was not found
 * @param report the name of a report that covers it, for messages
 * @param measured when the newest of its reports was written
 */
public record LoadedFile(FileCoverage coverage, @Nullable SourceFile source, String report, Instant measured) {
    public String path() {
        return coverage.path();
    }

    public LoadedFile withCoverage(FileCoverage other) {
        return new LoadedFile(other, source, report, measured);
    }

    LoadedFile merge(LoadedFile other) {
        return withCoverage(coverage.merge(other.coverage)).alsoIn(other.source, other.report, other.measured);
    }

    /** Notes one more report that lists the file. */
    LoadedFile alsoIn(@Nullable SourceFile found, String otherReport, Instant written) {
        return new LoadedFile(
                coverage,
                source != null ? source : found,
                report.compareTo(otherReport) <= 0 ? report : otherReport,
                measured.isAfter(written) ? measured : written);
    }
}
