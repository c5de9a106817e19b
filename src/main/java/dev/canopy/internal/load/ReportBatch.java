package dev.canopy.internal.load;

import dev.canopy.internal.format.reader.ReportFormat;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Reports that one thread reads in turn. A folder with several formats is one batch, richest first, because it may hold
 * one run several times. Any other report is a batch of its own.
 *
 * @param reports the inputs of each report; there are several only for a format that reads them together
 */
record ReportBatch(List<List<FoundReport>> reports) {

    static List<ReportBatch> of(List<FoundReport> found) {
        Map<Path, List<List<FoundReport>>> byFolder = new TreeMap<>();
        for (List<FoundReport> report : joinInputs(found)) {
            byFolder.computeIfAbsent(report.getFirst().folder(), _ -> new ArrayList<>())
                    .add(report);
        }
        List<ReportBatch> batches = new ArrayList<>();
        for (List<List<FoundReport>> reports : byFolder.values()) {
            if (hasSeveralFormats(reports)) {
                reports.sort(Comparator.comparingInt(report -> -formatOf(report).richness()));
                batches.add(new ReportBatch(reports));
            } else {
                reports.forEach(report -> batches.add(new ReportBatch(List.of(report))));
            }
        }
        return batches;
    }

    private static Collection<List<FoundReport>> joinInputs(List<FoundReport> found) {
        Map<Object, List<FoundReport>> reports = new LinkedHashMap<>();
        for (FoundReport input : found) {
            Object key = input.format().readsTogether()
                    ? List.of(input.format().name(), input.labels(), input.prefix())
                    : reports.size();
            reports.computeIfAbsent(key, _ -> new ArrayList<>()).add(input);
        }
        return reports.values();
    }

    private static boolean hasSeveralFormats(List<List<FoundReport>> reports) {
        String first = formatOf(reports.getFirst()).name();
        return reports.stream().anyMatch(report -> !formatOf(report).name().equals(first));
    }

    private static ReportFormat formatOf(List<FoundReport> report) {
        return report.getFirst().format();
    }
}
