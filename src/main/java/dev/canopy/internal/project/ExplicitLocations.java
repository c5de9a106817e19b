package dev.canopy.internal.project;

import dev.canopy.internal.model.PathHint;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Resolves the paths whose place is stated: by the user, by a go.mod, or by being absolute and here. */
final class ExplicitLocations {
    private final ProjectFiles project;
    private final List<PathMap> pathMaps;
    private final GoModules goModules;
    private final PathEndings endings;

    ExplicitLocations(ProjectFiles project, PathEndings endings, List<PathMap> pathMaps) {
        this.endings = endings;
        this.project = project;
        this.pathMaps = pathMaps.stream()
                .sorted(Comparator.comparingInt(map -> -map.from().length()))
                .toList();
        this.goModules = new GoModules(project);
    }

    void resolve(PathLookup lookup, Path home) {
        if (!pathMaps.isEmpty() && tryPathMaps(lookup)) {
            return;
        }
        ReportedPath bare = lookup.bare();
        if (lookup.hint().kind() == PathHint.PathKind.PROJECT && !bare.isAbsolute()) {
            lookup.resolve(project.find(bare.text()).map(Location::of).orElseGet(lookup::location));
            return;
        }
        if (lookup.hint().kind() == PathHint.PathKind.GO_IMPORT && goModules.resolve(lookup, home)) {
            return;
        }
        List<SourceFile> found = new ArrayList<>();
        for (ReportedPath path : lookup.spellings()) {
            if (path.isAbsolute() || path.fromTop()) {
                project.at(project.root(), path.text()).ifPresent(found::add);
            }
        }
        lookup.resolve(found);
    }

    private boolean tryPathMaps(PathLookup lookup) {
        List<ReportedPath> mapped = lookup.spellings().stream()
                .flatMap(path -> pathMaps.stream()
                        .flatMap(map -> map.apply(path, project).stream())
                        .limit(1))
                .toList();
        lookup.resolve(mapped.stream().flatMap(path -> atAnyCase(path).stream()).toList());
        if (lookup.isUnresolved() && mapped.size() == lookup.spellings().size()) {
            ReportedPath path = mapped.getFirst();
            lookup.resolve(Location.missing(
                    project.shownPath(project.root(), path.text()).orElse(path.text()), path.windows()));
        }
        return !lookup.isUnresolved();
    }

    private List<SourceFile> atAnyCase(ReportedPath path) {
        Optional<SourceFile> exact = project.at(project.root(), path.text());
        if (exact.isPresent()) {
            return exact.stream().toList();
        }
        return endings.of(path).stream()
                .flatMap(ending -> ending.whole().stream())
                .filter(file -> ReportedPath.isSameName(
                        path.text(), ReportedPath.of(file.toString()).text()))
                .flatMap(file -> project.at(file).stream())
                .toList();
    }
}
