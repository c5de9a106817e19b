package dev.canopy.internal.load;

import dev.canopy.internal.format.reader.DeferredCoverage;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.WarningCode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;

/** Carries a labelled suite that did not run into the files that other suites did run. */
record SkippedLabels(Merger merger, LoadLog log) {
    /** Returns words for what was carried, such as " and the label e2e"; empty if nothing was. */
    String carry(LocatedReport earlier, List<FoundReport> reports) {
        if (reports.stream().allMatch(report -> report.labels().isEmpty())) {
            return "";
        }
        Set<String> ran = reports.stream()
                .flatMap(report -> report.labels().stream())
                .collect(Collectors.toCollection(HashSet::new));
        boolean allLabelled =
                reports.stream().noneMatch(report -> report.labels().isEmpty());
        Set<String> carried = new TreeSet<>();
        Map<String, String> lostIn = new TreeMap<>();
        List<LocatedReport.LocatedFile> parts = new ArrayList<>();
        for (LocatedReport.LocatedFile file : earlier.files()) {
            FileCoverage then = file.deferred().build();
            merger.coverageOf(file.location().path())
                    .ifPresent(now -> then.labels().forEach((label, part) -> {
                        if (!ran.contains(label) && allLabelled && hasSameLines(then, now)) {
                            carried.add(label);
                            parts.add(new LocatedReport.LocatedFile(
                                    file.location(),
                                    DeferredCoverage.of(part.asCarried().labelled(label)),
                                    file.names()));
                        } else if (!ran.contains(label)) {
                            lostIn.merge(label, now.path(), BinaryOperator.minBy(Comparator.naturalOrder()));
                        }
                    }));
        }
        merger.add(earlier.withOnly(parts));
        lostIn.forEach(
                (label, path) -> log.warn(
                        WarningCode.CARRY_SKIPPED.warning(
                                "the label " + label + " did not run, and is not carried forward for " + path
                                        + (allLabelled
                                                ? ", whose lines have moved since\nRun that suite again."
                                                : ", because a report without a label may be that suite\nGive every report a label."))));
        return carried.isEmpty()
                ? ""
                : " and the " + (carried.size() == 1 ? "label " : "labels ") + String.join(", ", carried);
    }

    /** A suite that ran both times lists the same lines unless the file was edited. */
    private static boolean hasSameLines(FileCoverage then, FileCoverage now) {
        return now.labels().entrySet().stream()
                .allMatch(label -> Optional.ofNullable(then.labels().get(label.getKey()))
                        .map(part ->
                                part.lines().hasSameNumbers(label.getValue().lines()))
                        .orElse(true));
    }
}
