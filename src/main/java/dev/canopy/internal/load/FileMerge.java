package dev.canopy.internal.load;

import static java.util.Objects.requireNonNull;

import dev.canopy.internal.format.reader.CoverageSum;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.project.SourceFile;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the reports have said so far about one file of the project. Threads share it. */
final class FileMerge {
    private final String path;
    private final Map<List<String>, CoverageSum> sumByLabels = new HashMap<>(2);
    private @Nullable SourceFile source;

    /** Of the reports' names, the one that sorts first, so that messages do not depend on timing. */
    private @Nullable String reportName;

    private @Nullable ReportedNames names;
    private Instant measured = Instant.MIN;

    FileMerge(String path) {
        this.path = path;
    }

    synchronized void add(LocatedReport.LocatedFile file, FoundReport report, Instant written) {
        sumByLabels.computeIfAbsent(report.labels(), _ -> new CoverageSum()).add(file.deferred());
        if (source == null) {
            source = file.location().source();
        }
        if (reportName == null || report.name().compareTo(reportName) < 0) {
            reportName = report.name();
        }
        names = names == null ? file.names() : names.or(file.names());
        if (written.isAfter(measured)) {
            measured = written;
        }
    }

    synchronized boolean hasSource() {
        return source != null;
    }

    synchronized LoadedFile result() {
        FileCoverage merged = null;
        for (Map.Entry<List<String>, CoverageSum> sum : sumByLabels.entrySet()) {
            FileCoverage part = sum.getValue().total().build().withPath(path);
            for (String label : sum.getKey()) {
                part = part.labelled(label);
            }
            merged = merged == null ? part : merged.merge(part);
        }
        return new LoadedFile(
                requireNonNull(merged), source, requireNonNull(reportName), measured, requireNonNull(names));
    }
}
