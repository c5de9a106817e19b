package dev.canopy.internal.load;

import static java.util.Objects.requireNonNull;

import dev.canopy.api.Warning;
import dev.canopy.internal.format.reader.DeferredCoverage;
import dev.canopy.internal.io.Parallel;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.project.Classifier;
import dev.canopy.internal.project.Location;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Merges each report as it arrives, from any thread, so that memory follows the project and not the reports. */
final class Merger {

    private final Filters filters;
    private final Classifier classifier;

    private final Map<String, FileMerge> files = new ConcurrentHashMap<>();
    private final Set<String> caseInsensitive = ConcurrentHashMap.newKeySet();
    private final Set<LeftOut> filteredOut = ConcurrentHashMap.newKeySet();
    private final Set<String> nothingToCover = ConcurrentHashMap.newKeySet();
    private final Map<String, Set<String>> reportsByUnfoundPath = new ConcurrentHashMap<>();
    private final MergeWarnings mergeWarnings = new MergeWarnings();

    Merger(Filters filters, Classifier classifier) {
        this.classifier = classifier;
        this.filters = filters;
    }

    void add(LocatedReport report) {
        Instant written = report.written();
        for (LocatedReport.LocatedFile file : report.files()) {
            Optional<Rejection> rejection =
                    filters.rejects(file.location(), file.deferred().outline(), classifier);
            if (rejection.isEmpty()) {
                add(file, report.first(), written);
            } else {
                filteredOut.add(
                        rejection.get().of(LeftOut.Kind.FILE, file.location().path()));
            }
        }
        filteredOut.addAll(report.leftOut());
        nothingToCover.addAll(report.nothingToCover());
    }

    private void add(LocatedReport.LocatedFile file, FoundReport report, Instant written) {
        Location location = file.location();
        if (location.caseInsensitive()) {
            caseInsensitive.add(location.path());
        }
        if (location.source() == null) {
            reportsByUnfoundPath
                    .computeIfAbsent(location.path(), _ -> ConcurrentHashMap.newKeySet())
                    .add(report.name());
        }
        mergeWarnings.note(location, file.deferred().outline().lines(), report);
        files.computeIfAbsent(location.path(), FileMerge::new).add(file, report, written);
    }

    /** Adds the files of an earlier export that did not run this time, unless they have been deleted since. */
    int carry(LocatedReport earlier) {
        boolean sourcesAreHere = files.values().stream().anyMatch(FileMerge::hasSource);
        List<LocatedReport.LocatedFile> missing = earlier.files().stream()
                .filter(file -> !files.containsKey(file.location().path()))
                .filter(file -> !nothingToCover.contains(file.location().path()))
                .filter(file -> file.location().source() != null || !sourcesAreHere)
                .map(file -> new LocatedReport.LocatedFile(
                        file.location(),
                        DeferredCoverage.of(file.deferred().build().asCarried()),
                        file.names()))
                .toList();
        add(earlier.withOnly(missing));
        return missing.size();
    }

    /** What has been merged so far. */
    Optional<FileCoverage> coverageOf(String path) {
        return Optional.ofNullable(files.get(path)).map(file -> file.result().coverage());
    }

    /** Sorted by path. */
    List<LoadedFile> files() {
        Map<String, LoadedFile> sorted = new TreeMap<>();
        for (LoadedFile file : Parallel.map(List.copyOf(files.values()), FileMerge::result)) {
            sorted.put(file.path(), file);
        }
        if (!caseInsensitive.isEmpty()) {
            joinSpellings(sorted);
        }
        joinAgents(sorted);
        return List.copyOf(sorted.values());
    }

    /** What the filters left out. Whether that is all of a file is known only now, as another report or class may share it. */
    List<LeftOut> filteredOut() {
        Map<String, LeftOut> wholeFiles = new TreeMap<>();
        List<LeftOut> entries = new ArrayList<>();
        for (LeftOut entry : filteredOut.stream()
                .sorted(Comparator.comparing(LeftOut::reason).thenComparing(LeftOut::by))
                .toList()) {
            if (!files.containsKey(entry.path())) {
                wholeFiles.putIfAbsent(
                        entry.path(), LeftOut.of(LeftOut.Kind.FILE, entry.path(), entry.by(), entry.reason()));
            } else if (entry.kind() == LeftOut.Kind.PART_OF_FILE) {
                entries.add(entry);
            }
        }
        entries.addAll(wholeFiles.values());
        return entries;
    }

    Set<String> nothingToCover() {
        return Set.copyOf(nothingToCover);
    }

    List<Warning> warnings(List<LoadedFile> merged) {
        return mergeWarnings.warnings(merged);
    }

    /** Windows paths that differ only in letter case are one file, even with no source to say how it is spelt. */
    private void joinSpellings(Map<String, LoadedFile> sorted) {
        Map<String, String> spelling = new HashMap<>();
        // A spelling from a file system that minds case is preferred.
        Stream.concat(
                        sorted.keySet().stream().filter(path -> !caseInsensitive.contains(path)),
                        caseInsensitive.stream().sorted())
                .forEach(path -> spelling.putIfAbsent(path.toLowerCase(Locale.ROOT), path));
        for (String path : new TreeSet<>(caseInsensitive)) {
            String kept = requireNonNull(spelling.get(path.toLowerCase(Locale.ROOT)));
            if (!kept.equals(path)) {
                move(path, kept, sorted);
            }
        }
    }

    private void joinAgents(Map<String, LoadedFile> sorted) {
        Map<String, AgentFolders.Listed> unfound = new HashMap<>();
        reportsByUnfoundPath.forEach((path, reports) -> {
            LoadedFile file = sorted.get(path);
            if (file != null && file.source() == null) {
                unfound.put(path, new AgentFolders.Listed(AgentFolders.Shape.of(file), reports));
            }
        });
        if (reportsByUnfoundPath.values().stream().distinct().limit(2).count() > 1) {
            AgentFolders.moves(unfound).forEach(move -> move(move.from(), move.to(), sorted));
        }
    }

    private void move(String from, String to, Map<String, LoadedFile> sorted) {
        LoadedFile file = requireNonNull(sorted.remove(from));
        sorted.merge(to, file.withCoverage(file.coverage().withPath(to)), Merger::joined);
        mergeWarnings.move(from, to);
    }

    /** What was carried forward under another path gives way to this run's coverage of the file. */
    private static LoadedFile joined(LoadedFile first, LoadedFile second) {
        boolean firstIsCarried = first.coverage().origin().carried();
        if (firstIsCarried == second.coverage().origin().carried()) {
            return first.merge(second);
        }
        return firstIsCarried ? second : first;
    }
}
