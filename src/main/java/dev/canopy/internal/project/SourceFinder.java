package dev.canopy.internal.project;

import dev.canopy.internal.model.PathHint;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the sources of a report's paths. It takes a report's paths together, because the place that explains most of
 * them is the best evidence for the doubtful ones.
 */
public final class SourceFinder {
    /**
     * A path as a report gives it.
     *
     * @param module the module or assembly that the report files it under; may be empty
     */
    public record Request(String path, PathHint hint, String module) {
        public Request(String path, PathHint hint) {
            this(path, hint, "");
        }
    }

    private final ProjectFiles project;
    private final StatedPlaces stated;

    public SourceFinder(ProjectFiles project, List<PathMap> pathMaps) {
        this.project = project;
        this.stated = new StatedPlaces(project, pathMaps);
    }

    /**
     * Returns a location for each request, in order.
     *
     * @param reportFolder where the report lies
     * @param prefix the folder below the root that the user says all its paths belong to; may be empty
     */
    public List<Location> locate(List<Request> requests, Path reportFolder, String prefix) {
        Path home = prefix.isEmpty()
                ? ProjectFiles.real(reportFolder)
                : project.root().resolve(prefix).normalize();
        List<Lookup> lookups = requests.stream()
                .map(request -> new Lookup(request.path(), request.hint(), request.module()))
                .toList();
        lookups.forEach(lookup -> stated.settle(lookup, home));
        List<Lookup> relative =
                lookups.stream().filter(SourceFinder::isOpenAndRelative).toList();
        Optional<Path> likeliest = prefix.isEmpty() ? likeliestBase(relative, home) : Optional.of(home);
        boolean moved =
                likeliest.orElse(project.root()).equals(project.root()) && prefix.isEmpty() && isOfAPackage(relative);
        Optional<Path> base = moved ? Optional.empty() : likeliest;
        if (!moved) {
            relative.forEach(lookup -> lookup.settle(tryFolders(lookup, base, home)));
        }
        if (lookups.stream().anyMatch(Lookup::isOpen)) {
            new SuffixMatcher(project, home, lookup -> scope(lookup, base, prefix)).settle(lookups);
            base.ifPresent(
                    folder -> relative.stream().filter(Lookup::isOpen).forEach(lookup -> settleBelow(lookup, folder)));
        }
        lookups.forEach(this::keepApartFromNamesake);
        return keepModulesApart(lookups);
    }

    private static boolean isOpenAndRelative(Lookup lookup) {
        return lookup.isOpen() && lookup.spellings().stream().anyMatch(path -> !path.isAbsolute());
    }

    /** A report that is known to start from one folder says nothing about the files outside it. */
    private static Optional<Path> scope(Lookup lookup, Optional<Path> base, String prefix) {
        return prefix.isEmpty() && lookup.identity().isAbsolute() ? Optional.empty() : base;
    }

    /** Of the report's folder and its parents, the nearest that holds the most of the paths, if that is half of them. */
    private Optional<Path> likeliestBase(List<Lookup> relative, Path home) {
        Path best = null;
        int most = (relative.size() - 1) / 2;
        for (Path folder : foldersAround(home)) {
            int found = 0;
            for (int i = 0; i < relative.size() && found + relative.size() - i > most; i++) {
                found += below(folder, relative.get(i)).isEmpty() ? 0 : 1;
            }
            if (found > most) {
                best = folder;
                most = found;
            }
        }
        return Optional.ofNullable(best);
    }

    /**
     * Whether a report that lies in no package came from one, and the root merely has files of the same names, such as
     * src/index.js: it holds at most half of the paths, and one folder holds them all.
     */
    private boolean isOfAPackage(List<Lookup> relative) {
        List<Lookup> absent = relative.stream()
                .filter(lookup -> below(project.root(), lookup).isEmpty())
                .toList();
        if (absent.size() == relative.size() || absent.size() * 2 < relative.size()) {
            return false;
        }
        ReportedPath first = absent.get(0).identity();
        return project.named(first.name()).stream()
                .flatMap(file -> Match.of(first, file, project).stream())
                .filter(match -> match.from().isEmpty() && match.to().startsWith(project.root()))
                .map(Match::to)
                .filter(folder -> !TieBreak.isBuildOutput(project.root().relativize(folder)))
                .anyMatch(folder -> relative.stream()
                        .noneMatch(lookup -> below(folder, lookup).isEmpty()));
    }

    private List<Path> foldersAround(Path home) {
        List<Path> folders = new ArrayList<>();
        for (Path folder = home; folder != null; folder = folder.getParent()) {
            folders.add(folder);
        }
        return folders.contains(project.root())
                ? folders
                : Stream.concat(folders.stream(), Stream.of(project.root())).toList();
    }

    private List<SourceFile> tryFolders(Lookup lookup, Optional<Path> base, Path home) {
        List<SourceFile> found = base.map(folder -> below(folder, lookup)).orElse(List.of());
        if (found.isEmpty() && base.isEmpty()) {
            found = foldersAround(home).stream()
                    .map(folder -> below(folder, lookup))
                    .filter(files -> !files.isEmpty())
                    .findFirst()
                    .orElse(List.of());
        }
        if (found.isEmpty()) {
            // A source folder above the base only repeats the root, and would hand one package's file to another.
            found = project.sourceFolders().stream()
                    .filter(folder -> base.isEmpty() || !base.get().startsWith(folder))
                    .flatMap(folder -> below(folder, lookup).stream())
                    .toList();
            return found.size() > 1
                    ? new TieBreak(home)
                            .narrow(found, SourceFile::file, lookup.hint().group())
                    : found;
        }
        return found;
    }

    private List<SourceFile> below(Path folder, Lookup lookup) {
        List<SourceFile> found = new ArrayList<>(1);
        for (ReportedPath path : lookup.spellings()) {
            if (!path.isAbsolute()) {
                project.at(folder, path.text()).ifPresent(found::add);
            }
        }
        return found;
    }

    private void settleBelow(Lookup lookup, Path base) {
        project.shownPath(base, lookup.identity().text())
                .ifPresent(path ->
                        lookup.settle(Location.missing(path, lookup.identity().windows())));
    }

    /** An ambiguous path may also be a real file's, whose figures it must not join. */
    private void keepApartFromNamesake(Lookup lookup) {
        Location location = lookup.location();
        if (!location.rivals().isEmpty() && project.find(location.path()).isPresent()) {
            lookup.settle(new Location("unplaced/" + location.path(), null, location.rivals(), location.anyCase()));
        }
    }

    /** Two modules of an aggregate report may have one path; without sources, only their names tell them apart. */
    private static List<Location> keepModulesApart(List<Lookup> lookups) {
        Map<String, Set<String>> groupsByPath = new HashMap<>();
        for (Lookup lookup : lookups) {
            if (!lookup.hint().group().isEmpty() && lookup.location().source() == null) {
                groupsByPath
                        .computeIfAbsent(lookup.location().path(), unused -> new HashSet<>())
                        .add(lookup.hint().group());
            }
        }
        List<Location> locations = new ArrayList<>();
        for (Lookup lookup : lookups) {
            Location location = lookup.location();
            boolean shared = location.source() == null
                    && groupsByPath.getOrDefault(location.path(), Set.of()).size() > 1;
            String apart = lookup.hint().group() + "/" + location.path();
            locations.add(shared ? new Location(apart, null, location.rivals(), location.anyCase()) : location);
        }
        return locations;
    }
}
