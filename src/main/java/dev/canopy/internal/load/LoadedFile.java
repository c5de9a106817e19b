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
public record LoadedFile(
        FileCoverage coverage, @Nullable SourceFile source, String report, Instant measured, ReportedNames names) {
    public String path() {
        return coverage.path();
    }

    public LoadedFile withCoverage(FileCoverage other) {
        return new LoadedFile(other, source, report, measured, names);
    }

    LoadedFile merge(LoadedFile other) {
        return new LoadedFile(
                coverage.merge(other.coverage),
                source != null ? source : other.source,
                report.compareTo(other.report) <= 0 ? report : other.report,
                measured.isAfter(other.measured) ? measured : other.measured,
                names.or(other.names));
    }
}
