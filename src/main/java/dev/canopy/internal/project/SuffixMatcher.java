package dev.canopy.internal.project;

import dev.canopy.internal.project.SuffixMatch.Relocation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;

/**
 * Finds sources by the longest ending that a reported path shares with a project file. Each match votes for the
 * relocation of folders that it implies, and is refused if more of the report's paths put its folder elsewhere.
 */
final class SuffixMatcher {
    private static final Pattern JVM_TESTS = Pattern.compile("/src/(test\\w*|\\w+Test)/(java|kotlin|scala|groovy)$");

    private final ProjectFiles project;
    private final Path home;
    private final SuffixCandidates possibleMatches;
    private final Map<Relocation, Integer> votes = new HashMap<>();
    private final Map<String, Integer> matchedFrom = new HashMap<>();
    private final Map<String, Relocation> leadingRelocations = new HashMap<>();
    private final Map<String, Integer> pathsByFolder = new HashMap<>();
    private boolean someAgree;

    SuffixMatcher(ProjectFiles project, Path home, SuffixCandidates possibleMatches) {
        this.project = project;
        this.home = home;
        this.possibleMatches = possibleMatches;
    }

    /** Takes all of a report's paths: those that are already resolved still vote. */
    void resolve(List<PathLookup> lookups) {
        Map<PathLookup, List<SuffixMatch>> candidates = new LinkedHashMap<>();
        for (PathLookup lookup : lookups) {
            List<SuffixMatch> matches = lookup.isUnresolved() ? possibleMatches.of(lookup) : resolvedMatches(lookup);
            countInFolders(lookup.identity());
            matches.stream()
                    .map(SuffixMatch::relocation)
                    .distinct()
                    .forEach(relocation -> votes.merge(relocation, 1, Integer::sum));
            matches.stream()
                    .map(match -> match.relocation().from())
                    .distinct()
                    .forEach(from -> matchedFrom.merge(from, 1, Integer::sum));
            if (lookup.isUnresolved()) {
                candidates.put(lookup, matches);
            }
        }
        Comparator<Relocation> byVotes =
                Comparator.comparingInt(this::votes).thenComparing(Relocation::to, Comparator.reverseOrder());
        votes.keySet()
                .forEach(relocation ->
                        leadingRelocations.merge(relocation.from(), relocation, BinaryOperator.maxBy(byVotes)));
        someAgree = votes.values().stream().anyMatch(count -> count > 1);
        Set<Relocation> taken = new HashSet<>();
        candidates.forEach((lookup, matches) -> {
            List<SuffixMatch> chosen = choose(lookup, matches);
            lookup.resolve(chosen.stream()
                    .flatMap(match -> project.at(match.file()).stream())
                    .toList());
            if (chosen.size() == 1) {
                taken.add(chosen.getFirst().relocation());
            }
        });
        candidates.keySet().stream().filter(PathLookup::isUnresolved).forEach(lookup -> followSiblings(lookup, taken));
    }

    private void countInFolders(ReportedPath path) {
        String text = path.windows() ? ReportedPath.fold(path.text()) : path.text();
        FolderPair.foldersOf(text).forEach(folder -> pathsByFolder.merge(folder, 1, Integer::sum));
    }

    private List<SuffixMatch> resolvedMatches(PathLookup lookup) {
        SourceFile source = lookup.location().source();
        return source == null
                ? List.of()
                : SuffixMatch.of(lookup.identity(), source.file(), project).stream()
                        .toList();
    }

    private List<SuffixMatch> choose(PathLookup lookup, List<SuffixMatch> matches) {
        List<SuffixMatch> left = matches;
        if (!JvmPackage.appliesTo(lookup)) {
            left = left.stream()
                    .filter(match -> !isOutvoted(match) && !sharesOnlyItsName(match, lookup))
                    .toList();
            List<SuffixMatch> belowRoots =
                    left.stream().filter(match -> match.followsARoot(lookup)).toList();
            if (belowRoots.stream().map(SuffixMatch::path).distinct().count() > 1) {
                return belowRoots;
            }
            left = TieBreaker.best(left, SuffixMatch::length);
        }
        left = TieBreaker.best(left, match -> match.hasSameCase() ? 1 : 0);
        TieBreaker tieBreaker = new TieBreaker(home);
        left = tieBreaker.narrow(left, SuffixMatch::file, lookup.hint().group());
        left = TieBreaker.best(left, match -> explainsEveryPath(match.relocation()) ? 1 : 0);
        left = tieBreaker.byFolderName(left, SuffixMatch::file);
        left = tieBreaker.byModule(left, SuffixMatch::file, lookup.module());
        left = TieBreaker.best(left, match -> isJvmTest(match) ? 0 : 1);
        return TieBreaker.best(left, match -> project.isOwn(match.file()) ? 1 : 0);
    }

    /** A class may be in src/main and, as a stand-in, in src/test; it is the first that is measured. */
    private static boolean isJvmTest(SuffixMatch match) {
        return JVM_TESTS.matcher(match.to().toString().replace('\\', '/')).find();
    }

    /** Whether more of the report's paths put this one's folder somewhere else. */
    private boolean isOutvoted(SuffixMatch match) {
        Relocation own = match.relocation();
        if (own.from().isEmpty()) {
            return false;
        }
        for (Relocation other : relocationsOver(match.path())) {
            // A report that joins several packages' runs maps one folder to several, each for more than one file.
            boolean otherPackage = other.from().equals(own.from()) && votes(own) > 1;
            if (votes(other) > votes(own) && !otherPackage && !other.from().equals("/")) {
                return true;
            }
        }
        return false;
    }

    /** A match on the file's name alone needs some other sign that it is the same file. */
    private boolean sharesOnlyItsName(SuffixMatch match, PathLookup lookup) {
        if (match.length() > 1 || match.from().isEmpty() || match.startsAtServer() || votes(match.relocation()) > 1) {
            return false;
        }
        // If the folder were the one here, its other files would have been found there too.
        boolean alone = pathsByFolder.getOrDefault(match.relocation().from(), 0) < 2;
        boolean placed = project.isTop(match.to()) || home.startsWith(match.to());
        boolean belowARoot =
                !lookup.hint().roots().isEmpty() && lookup.bare().text().indexOf('/') < 0;
        boolean vouchedFor = belowARoot
                || (placed && (match.path().isAbsolute() || !match.to().equals(project.root())));
        return someAgree || !alone || !vouchedFor;
    }

    private boolean explainsEveryPath(Relocation relocation) {
        return votes(relocation) == matchedFrom.getOrDefault(relocation.from(), 0);
    }

    /** A file without source, such as a generated one, is shown where the report's other files would put it. */
    private void followSiblings(PathLookup lookup, Set<Relocation> taken) {
        ReportedPath path = lookup.identity();
        relocationsOver(path).stream()
                .filter(relocation ->
                        !relocation.from().equals("/") && (taken.contains(relocation) || votes(relocation) > 1))
                .max(Comparator.comparingInt(this::votes))
                .flatMap(relocation -> project.shownPath(
                        relocation.to(), path.text().substring(relocation.from().length())))
                .or(() -> path.isAbsolute() ? project.shownPath(project.root(), path.text()) : Optional.empty())
                .ifPresent(shown -> lookup.resolve(
                        project.find(shown).map(Location::of).orElse(Location.missing(shown, path.windows()))));
    }

    /** For each folder of a path that some match has moved, the relocation with the most votes. */
    private List<Relocation> relocationsOver(ReportedPath path) {
        List<Relocation> relocations = new ArrayList<>();
        String text = path.windows() ? ReportedPath.fold(path.text()) : path.text();
        for (int slash = text.indexOf('/'); slash >= 0; slash = text.indexOf('/', slash + 1)) {
            Relocation relocation = leadingRelocations.get(text.substring(0, slash + 1));
            if (relocation != null) {
                relocations.add(relocation);
            }
        }
        return relocations;
    }

    private int votes(Relocation relocation) {
        return votes.getOrDefault(relocation, 0);
    }
}
