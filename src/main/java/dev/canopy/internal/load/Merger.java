package dev.canopy.internal.load;

import static java.util.Objects.requireNonNull;

import dev.canopy.api.Warning;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.project.Location;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/** Merges each report as it arrives, from any thread, so that memory follows the project and not the reports. */
final class Merger {
    /** Coverage without hits that is already merged. A reader hands over the same object for each shard that repeats it. */
    private record Idle(FileCoverage coverage, List<String> labels) {}

    private final Filters filters;
    private final Map<String, Idle> idle = new ConcurrentHashMap<>();
    private final Map<String, LoadedFile> files = new ConcurrentHashMap<>();
    private final Set<String> anyCase = ConcurrentHashMap.newKeySet();
    private final Set<String> filteredOut = ConcurrentHashMap.newKeySet();
    private final MergeWarnings doubts = new MergeWarnings();

    Merger(Filters filters) {
        this.filters = filters;
    }

    void add(LocatedReport report) {
        Instant written = report.written();
        for (LocatedReport.LocatedFile entry : report.files()) {
            if (filters.accepts(entry.location(), entry.coverage())) {
                add(entry.location(), entry.coverage(), report.first(), written);
            } else {
                leaveOut(entry.location());
            }
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private void add(Location location, FileCoverage reported, FoundReport report, Instant written) {
        String path = location.path();
        if (location.anyCase()) {
            anyCase.add(path);
        }
        doubts.note(location, reported, report);
        Idle known = idle.get(path);
        if (known != null && known.coverage() == reported && known.labels().equals(report.labels())) {
            files.computeIfPresent(path, (unused, file) -> file.alsoIn(location.source(), report.name(), written));
            return;
        }
        FileCoverage coverage = reported.withPath(path);
        for (String label : report.labels()) {
            coverage = coverage.labelled(label);
        }
        files.merge(path, new LoadedFile(coverage, location.source(), report.name(), written), LoadedFile::merge);
        if (reported.isIdle()) {
            idle.put(path, new Idle(reported, report.labels()));
        }
    }

    void leaveOut(Location location) {
        filteredOut.add(location.path());
    }

    /** Adds the files of an earlier export that did not run this time, unless they have been deleted since. */
    int carry(LocatedReport earlier, Set<String> nothingToCover) {
        boolean sourcesAreHere = files.values().stream().anyMatch(file -> file.source() != null);
        List<LocatedReport.LocatedFile> missing = earlier.files().stream()
                .filter(entry -> !files.containsKey(entry.location().path()))
                .filter(entry -> !nothingToCover.contains(entry.location().path()))
                .filter(entry -> entry.location().source() != null || !sourcesAreHere)
                .map(entry -> new LocatedReport.LocatedFile(
                        entry.location(), entry.coverage().asCarried()))
                .toList();
        add(new LocatedReport(earlier.inputs(), missing, List.of()));
        return missing.size();
    }

    /** Sorted by path. */
    List<LoadedFile> files() {
        Map<String, LoadedFile> sorted = new TreeMap<>(files);
        if (!anyCase.isEmpty()) {
            joinSpellings(sorted);
        }
        return List.copyOf(sorted.values());
    }

    List<String> filteredOut() {
        return filteredOut.stream()
                .filter(path -> !files.containsKey(path))
                .sorted()
                .toList();
    }

    List<Warning> warnings(List<LoadedFile> merged) {
        return doubts.warnings(merged);
    }

    /** Windows paths that differ only in letter case are one file, even with no source to say how it is spelt. */
    private void joinSpellings(Map<String, LoadedFile> sorted) {
        Map<String, String> spelling = new HashMap<>();
        for (boolean exact : new boolean[] {true, false}) {
            sorted.keySet().stream()
                    .filter(path -> anyCase.contains(path) != exact)
                    .forEach(path -> spelling.putIfAbsent(path.toLowerCase(Locale.ROOT), path));
        }
        for (String path : new TreeSet<>(anyCase)) {
            String kept = requireNonNull(spelling.get(path.toLowerCase(Locale.ROOT)));
            if (!kept.equals(path)) {
                LoadedFile file = requireNonNull(sorted.remove(path));
                sorted.merge(kept, file.withCoverage(file.coverage().withPath(kept)), LoadedFile::merge);
            }
        }
    }
}
