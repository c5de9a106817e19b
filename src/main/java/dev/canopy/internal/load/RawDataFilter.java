package dev.canopy.internal.load;

import dev.canopy.internal.format.Formats;
import dev.canopy.internal.project.FileWalk;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Some tools leave their raw data in one folder and the report that they made of it in another. A search finds both;
 * the finished report wins, because only it has the tool's exclusions and source maps applied.
 */
final class RawDataFilter {
    private static final Set<String> SCRIPT_REPORTS = Set.of("istanbul", "lcov", "cobertura", "clover");

    private RawDataFilter() {}

    static List<FoundReport> withoutConverted(List<FoundReport> reports, LoadLog log) {
        // A folder may hold a raw file for each of thousands of processes.
        Map<List<Object>, Optional<FoundReport>> finishedFrom = new HashMap<>();
        List<FoundReport> kept = new ArrayList<>();
        for (FoundReport report : reports) {
            Optional<FoundReport> finished = isRaw(report)
                    ? finishedFrom.computeIfAbsent(
                            List.of(report.format(), report.folder()),
                            unused -> reports.stream()
                                    .filter(other -> !isRaw(other) && isMadeFrom(other, report))
                                    .findFirst())
                    : Optional.empty();
            if (finished.isEmpty()) {
                kept.add(report);
            } else {
                log.record(report.use(
                        ReportUse.Status.SAME_RUN,
                        "the raw data behind " + finished.get().name()));
            }
        }
        return kept;
    }

    private static boolean isRaw(FoundReport report) {
        return Set.of("jacoco-exec", "v8").contains(report.format().name())
                || FileWalk.name(report.folder()).equals(".nyc_output");
    }

    private static boolean isMadeFrom(FoundReport finished, FoundReport raw) {
        if (raw.format().name().equals("jacoco-exec")) {
            // An aggregate report lies in a module of its own, so its place says nothing.
            return finished.format().name().equals("jacoco");
        }
        Path above = raw.folder().getParent();
        return SCRIPT_REPORTS.contains(finished.format().name())
                && above != null
                && finished.folder().startsWith(above)
                && Formats.namesScripts(finished.input());
    }
}
