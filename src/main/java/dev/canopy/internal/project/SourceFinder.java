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
import java.util.stream.Collectors;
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
    private final PathEndings endings;
    private final JvmPackage packages;
    private final ExplicitLocations explicit;

    public SourceFinder(ProjectFiles project, List<PathMap> pathMaps) {
        this.project = project;
        this.endings = new PathEndings(project);
        this.packages = new JvmPackage(project);
        this.explicit = new ExplicitLocations(project, endings, pathMaps);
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
        List<PathLookup> lookups = requests.stream()
                .map(request -> new PathLookup(request.path(), request.hint(), request.module()))
                .toList();
        lookups.forEach(lookup -> explicit.resolve(lookup, home));
        List<PathLookup> relative =
                lookups.stream().filter(SourceFinder::isUnresolvedAndRelative).toList();
        Optional<Path> likeliest = prefix.isEmpty() ? likeliestBase(relative, home) : Optional.of(home);
        boolean fromSubproject = likeliest.orElse(project.root()).equals(project.root())
                && prefix.isEmpty()
                && comesFromSubproject(relative);
        Optional<Path> base = fromSubproject ? Optional.empty() : likeliest;
        if (!fromSubproject) {
            relative.forEach(lookup -> lookup.resolve(tryFolders(lookup, base, home)));
        }
        Set<PathLookup> unresolved =
                lookups.stream().filter(PathLookup::isUnresolved).collect(Collectors.toSet());
        if (!unresolved.isEmpty()) {
            SuffixCandidates candidates =
                    new SuffixCandidates(project, endings, packages, lookups, lookup -> scope(lookup, base, prefix));
            new SuffixMatcher(project, home, candidates).resolve(lookups);
            base.ifPresent(folder ->
                    relative.stream().filter(PathLookup::isUnresolved).forEach(lookup -> resolveBelow(lookup, folder)));
            new Namesakes(lookups, unresolved).keepApart();
        }
        lookups.forEach(this::keepApartFromRealFile);
        return keepModulesApart(lookups);
    }

    private static boolean isUnresolvedAndRelative(PathLookup lookup) {
        return lookup.isUnresolved() && lookup.spellings().stream().anyMatch(path -> !path.isAbsolute());
    }

    /** The folder that a path's source must lie in, if the report is known to start from one. */
    private static Optional<Path> scope(PathLookup lookup, Optional<Path> base, String prefix) {
        return prefix.isEmpty() && lookup.identity().isAbsolute() ? Optional.empty() : base;
    }

    /** Of the report's folder and its parents, the nearest that holds the most of the paths, if that is half of them. */
    private Optional<Path> likeliestBase(List<PathLookup> relative, Path home) {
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
     * Whether a report at the root was written in a subproject, and the root merely has files of the same names, such as
     * src/index.js. The sign is that the root holds at most half of the paths, and one folder holds them all.
     */
    private boolean comesFromSubproject(List<PathLookup> relative) {
        List<PathLookup> absent = relative.stream()
                .filter(lookup -> below(project.root(), lookup).isEmpty())
                .toList();
        if (absent.size() == relative.size() || absent.size() * 2 < relative.size()) {
            return false;
        }
        ReportedPath first = absent.getFirst().identity();
        return project.named(first.name()).stream()
                .flatMap(file -> SuffixMatch.of(first, file, project).stream())
                .filter(match -> match.from().isEmpty() && match.to().startsWith(project.root()))
                .map(SuffixMatch::to)
                .filter(folder -> !TieBreaker.isBuildOutput(project.root().relativize(folder)))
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

    private List<SourceFile> tryFolders(PathLookup lookup, Optional<Path> base, Path home) {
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
                    ? new TieBreaker(home)
                            .narrow(found, SourceFile::file, lookup.hint().group())
                    : found;
        }
        return found;
    }

    private List<SourceFile> below(Path folder, PathLookup lookup) {
        List<SourceFile> found = new ArrayList<>(1);
        for (ReportedPath path : lookup.spellings()) {
            if (!path.isAbsolute()) {
                project.at(folder, path.text()).ifPresent(found::add);
            }
        }
        return found;
    }

    private void resolveBelow(PathLookup lookup, Path base) {
        project.shownPath(base, lookup.identity().text())
                .ifPresent(path ->
                        lookup.resolve(Location.missing(path, lookup.identity().windows())));
    }

    /** An ambiguous path may also be a real file's, whose figures it must not join. */
    private void keepApartFromRealFile(PathLookup lookup) {
        Location location = lookup.location();
        if (!location.candidates().isEmpty() && project.find(location.path()).isPresent()) {
            lookup.resolve(new Location(
                    "unplaced/" + location.path(), null, location.candidates(), location.caseInsensitive()));
        }
    }

    /** Two modules of an aggregate report may have one path; without sources, only their names tell them apart. */
    private static List<Location> keepModulesApart(List<PathLookup> lookups) {
        Map<String, Set<String>> groupsByPath = new HashMap<>();
        for (PathLookup lookup : lookups) {
            if (!lookup.hint().group().isEmpty() && lookup.location().source() == null) {
                groupsByPath
                        .computeIfAbsent(lookup.location().path(), _ -> new HashSet<>())
                        .add(lookup.hint().group());
            }
        }
        List<Location> locations = new ArrayList<>();
        for (PathLookup lookup : lookups) {
            Location location = lookup.location();
            boolean shared = location.source() == null
                    && groupsByPath.getOrDefault(location.path(), Set.of()).size() > 1;
            String apart = lookup.hint().group() + "/" + location.path();
            locations.add(
                    shared ? new Location(apart, null, location.candidates(), location.caseInsensitive()) : location);
        }
        return locations;
    }
}
