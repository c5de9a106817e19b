package dev.canopy.internal.load;

import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.Lines;
import dev.canopy.internal.model.Probe;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * What tells one run from another across formats: its files and the lines that ran in each. Files are known by their
 * names alone, because without sources two formats spell the rest of a path differently.
 *
 * @param report the report that was used for this run
 * @param coveredLines a hash for each file
 */
record RunFingerprint(FoundReport report, Set<String> names, Set<Long> coveredLines) {
    static RunFingerprint of(LocatedReport report) {
        Map<String, FileCoverage> byPath = new HashMap<>();
        report.files()
                .forEach(file ->
                        byPath.merge(file.location().path(), file.deferred().build(), FileCoverage::merge));
        Set<String> names = new HashSet<>();
        Set<Long> coveredLines = new HashSet<>();
        byPath.forEach((path, coverage) -> {
            String name = Text.lastName(path).toLowerCase(Locale.ROOT);
            if (coverage.mutants().isEmpty()) {
                names.add(name);
            }
            if (!coverage.lines().isEmpty()) {
                coveredLines.add(hash(name, coverage.lines()));
            }
        });
        return new RunFingerprint(report.first(), names, coveredLines);
    }

    /** Whether a report in a less detailed format describes this very run. */
    boolean isRepeatedBy(RunFingerprint poorer) {
        if (report.format().name().equals(poorer.report.format().name())
                || !report.labels().equals(poorer.report.labels())
                || !report.prefix().equals(poorer.report.prefix())) {
            return false;
        }
        if (poorer.hasLines()) {
            return coveredLines.equals(poorer.coveredLines);
        }
        return hasLines() && !poorer.names.isEmpty() && names.containsAll(poorer.names);
    }

    private boolean hasLines() {
        return !coveredLines.isEmpty();
    }

    private static long hash(String name, Lines lines) {
        long hash = Probe.id(name);
        for (int i = 0; i < lines.size(); i++) {
            if (lines.hits(i) > 0) {
                hash = (hash ^ lines.number(i)) * 0x100000001B3L;
            }
        }
        return hash;
    }
}
