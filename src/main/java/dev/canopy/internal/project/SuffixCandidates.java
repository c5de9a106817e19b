package dev.canopy.internal.project;

import dev.canopy.internal.project.PathEndings.Ending;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Lists the matches that are worth weighing for each path of one report. */
final class SuffixCandidates {
    /** An ending is no evidence if more files than this have it, and more paths than this have no longer match. */
    private static final int CROWD = 32;

    private final ProjectFiles project;
    private final PathEndings endings;
    private final JvmPackage packages;
    private final Function<PathLookup, Optional<Path>> scopeOf;
    private final Map<Ending, Integer> pathsByLongestEnding = new HashMap<>();

    SuffixCandidates(
            ProjectFiles project,
            PathEndings endings,
            JvmPackage packages,
            List<PathLookup> lookups,
            Function<PathLookup, Optional<Path>> scopeOf) {
        this.project = project;
        this.endings = endings;
        this.packages = packages;
        this.scopeOf = scopeOf;
        for (PathLookup lookup : lookups) {
            List<Ending> own = lookup.isUnresolved() ? endings.of(lookup.identity()) : List.of();
            if (!own.isEmpty()) {
                pathsByLongestEnding.merge(own.getLast(), 1, Integer::sum);
            }
        }
    }

    /** The longest matches, those that take in a file's whole path, and those that follow one of several roots. */
    List<SuffixMatch> of(PathLookup lookup) {
        List<SuffixMatch> matches = new ArrayList<>();
        for (ReportedPath path : lookup.spellings()) {
            matches.addAll(JvmPackage.appliesTo(lookup) ? inPackage(path, lookup) : byEnding(path, lookup));
        }
        if (!JvmPackage.appliesTo(lookup)) {
            int longest = matches.stream().mapToInt(SuffixMatch::length).max().orElse(0);
            matches.removeIf(
                    match -> match.length() < longest && !project.isTop(match.to()) && !match.followsARoot(lookup));
        }
        return matches.stream().distinct().toList();
    }

    private List<SuffixMatch> inPackage(ReportedPath path, PathLookup lookup) {
        List<Ending> own = endings.of(path);
        List<Path> files = new ArrayList<>();
        if (own.size() == path.nameCount()) {
            files.addAll(own.getLast().files());
        }
        files.addAll(packages.declaring(path));
        return matches(path, files, lookup).stream().filter(packages::holds).toList();
    }

    private List<SuffixMatch> byEnding(ReportedPath path, PathLookup lookup) {
        List<Ending> own = endings.of(path);
        List<SuffixMatch> matches = new ArrayList<>();
        boolean settled = false;
        for (int length = own.size(); length > 0; length--) {
            Ending ending = own.get(length - 1);
            boolean reachesARoot =
                    lookup.spellings().size() > 1 && length > lookup.bare().nameCount();
            boolean crowded = ending.files().size() > CROWD && pathsByLongestEnding.getOrDefault(ending, 0) > CROWD;
            boolean onlyWhole = crowded || (settled && !reachesARoot);
            matches.addAll(matches(path, onlyWhole ? ending.whole() : ending.files(), lookup));
            matches.removeIf(SuffixMatch::liesInLibrary);
            settled = crowded || settled || !matches.isEmpty();
        }
        return matches;
    }

    private List<SuffixMatch> matches(ReportedPath path, List<Path> files, PathLookup lookup) {
        Optional<Path> scope = scopeOf.apply(lookup);
        return files.stream()
                .filter(file -> scope.isEmpty() || file.startsWith(scope.get()) || isInSourceFolder(file))
                .flatMap(file -> SuffixMatch.of(path, file, project).stream())
                .toList();
    }

    private boolean isInSourceFolder(Path file) {
        return !file.startsWith(project.root()) && project.isOwn(file);
    }
}
