package dev.canopy.internal.project;

import dev.canopy.internal.project.Match.Relocation;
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
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * Finds sources by the longest ending that a reported path shares with a project file. Each match votes for the move
 * of folders that it implies, and a match that the rest of the report speaks against is refused.
 */
final class SuffixMatcher {
    private static final Pattern JVM_TESTS = Pattern.compile("/src/(test\\w*|\\w+Test)/(java|kotlin|scala|groovy)$");

    private final ProjectFiles project;
    private final Path home;
    private final Function<Lookup, Optional<Path>> scopeOf;
    private final Map<Relocation, Integer> votes = new HashMap<>();
    private final Map<String, Integer> matchedFrom = new HashMap<>();
    private final Map<String, Relocation> leadingMoves = new HashMap<>();

    SuffixMatcher(ProjectFiles project, Path home, Function<Lookup, Optional<Path>> scopeOf) {
        this.project = project;
        this.home = home;
        this.scopeOf = scopeOf;
    }

    /** Takes all of a report's paths: those that are already settled still vote. */
    void settle(List<Lookup> lookups) {
        Map<Lookup, List<Match>> candidates = new LinkedHashMap<>();
        for (Lookup lookup : lookups) {
            List<Match> matches = lookup.isOpen() ? candidates(lookup) : settledMatches(lookup);
            matches.stream().map(Match::move).distinct().forEach(move -> votes.merge(move, 1, Integer::sum));
            matches.stream()
                    .map(match -> match.move().from())
                    .distinct()
                    .forEach(from -> matchedFrom.merge(from, 1, Integer::sum));
            if (lookup.isOpen()) {
                candidates.put(lookup, matches);
            }
        }
        Comparator<Relocation> byVotes =
                Comparator.comparingInt(this::votes).thenComparing(Relocation::to, Comparator.reverseOrder());
        votes.keySet().forEach(move -> leadingMoves.merge(move.from(), move, BinaryOperator.maxBy(byVotes)));
        Set<Relocation> taken = new HashSet<>();
        candidates.forEach((lookup, matches) -> {
            List<Match> chosen = choose(lookup, matches);
            lookup.settle(chosen.stream()
                    .flatMap(match -> project.at(match.file()).stream())
                    .toList());
            if (chosen.size() == 1) {
                taken.add(chosen.get(0).move());
            }
        });
        candidates.keySet().stream().filter(Lookup::isOpen).forEach(lookup -> followSiblings(lookup, taken));
    }

    private List<Match> settledMatches(Lookup lookup) {
        SourceFile source = lookup.location().source();
        return source == null
                ? List.of()
                : Match.of(lookup.identity(), source.file(), project).stream().toList();
    }

    /** The longest matches, and those that take in a file's whole path. */
    private List<Match> candidates(Lookup lookup) {
        Optional<Path> scope = scopeOf.apply(lookup);
        List<Match> matches = new ArrayList<>();
        for (Path file : project.named(lookup.bare().name())) {
            if (scope.isEmpty() || file.startsWith(scope.get()) || !file.startsWith(project.root())) {
                lookup.spellings().forEach(path -> Match.of(path, file, project).ifPresent(matches::add));
            }
        }
        if (JvmPackage.appliesTo(lookup)) {
            matches.removeIf(match -> !JvmPackage.holds(match, project));
            return matches;
        }
        matches.removeIf(Match::isForeign);
        int longest = matches.stream().mapToInt(Match::length).max().orElse(0);
        matches.removeIf(match -> match.length() < longest && !isWhole(match) && !followsARoot(match, lookup));
        return matches;
    }

    /** Under several roots a path may truly be two files, however long the roots' own names are. */
    private static boolean followsARoot(Match match, Lookup lookup) {
        return lookup.spellings().size() > 1
                && match.from().length() + lookup.bare().text().length()
                        < match.path().text().length();
    }

    private boolean isWhole(Match match) {
        return match.to().equals(project.root()) || project.sourceFolders().contains(match.to());
    }

    private List<Match> choose(Lookup lookup, List<Match> matches) {
        List<Match> left = matches;
        if (!JvmPackage.appliesTo(lookup)) {
            left = left.stream()
                    .filter(match -> !isOutvoted(match) && !isOnlyANamesake(match, lookup))
                    .toList();
            if (left.stream()
                            .filter(match -> followsARoot(match, lookup))
                            .map(Match::path)
                            .distinct()
                            .count()
                    > 1) {
                return left.stream()
                        .filter(match -> followsARoot(match, lookup))
                        .toList();
            }
            left = TieBreak.best(left, Match::length);
        }
        TieBreak tieBreak = new TieBreak(home);
        left = tieBreak.narrow(left, Match::file, lookup.hint().group());
        left = TieBreak.best(left, match -> explainsEveryPath(match.move()) ? 1 : 0);
        left = tieBreak.byFolderName(left, Match::file);
        left = tieBreak.byModule(left, Match::file, lookup.module());
        return TieBreak.best(left, match -> isJvmTest(match) ? 0 : 1);
    }

    /** A class may be in src/main and, as a stand-in, in src/test; it is the first that is measured. */
    private static boolean isJvmTest(Match match) {
        return JVM_TESTS.matcher(match.to().toString().replace('\\', '/')).find();
    }

    /** Whether more of the report's paths put this one's folder somewhere else. */
    private boolean isOutvoted(Match match) {
        Relocation own = match.move();
        if (own.from().isEmpty()) {
            return false;
        }
        for (Relocation other : movesOver(match.path())) {
            // A report that joins several packages' runs maps one folder to several, each for more than one file.
            boolean rivalPackage = other.from().equals(own.from()) && votes(own) > 1;
            if (votes(other) > votes(own) && !rivalPackage && !other.from().equals("/")) {
                return true;
            }
        }
        return false;
    }

    /** A match on the file's name alone needs some other sign that it is the same file. */
    private boolean isOnlyANamesake(Match match, Lookup lookup) {
        if (match.length() > 1 || match.from().isEmpty() || votes(match.move()) > 1) {
            return false;
        }
        boolean alone = votes.values().stream().allMatch(count -> count < 2);
        boolean placed = isWhole(match) || home.startsWith(match.to());
        boolean belowARoot =
                !lookup.hint().roots().isEmpty() && lookup.bare().text().indexOf('/') < 0;
        return !alone
                || !(belowARoot
                        || (placed && match.path().isAbsolute())
                        || (placed && !match.to().equals(project.root())));
    }

    private boolean explainsEveryPath(Relocation move) {
        return votes(move) == matchedFrom.getOrDefault(move.from(), 0);
    }

    /** A file without source, such as a generated one, is shown where the report's other files would put it. */
    private void followSiblings(Lookup lookup, Set<Relocation> taken) {
        ReportedPath path = lookup.identity();
        movesOver(path).stream()
                .filter(move -> !move.from().equals("/") && (taken.contains(move) || votes(move) > 1))
                .max(Comparator.comparingInt(this::votes))
                .flatMap(move -> project.shownPath(
                        move.to(), path.text().substring(move.from().length())))
                .or(() -> path.isAbsolute() ? project.shownPath(project.root(), path.text()) : Optional.empty())
                .ifPresent(shown -> lookup.settle(
                        project.find(shown).map(Location::of).orElse(Location.missing(shown, path.windows()))));
    }

    /** For each folder of a path that some match has moved, the move with the most votes. */
    private List<Relocation> movesOver(ReportedPath path) {
        List<Relocation> moves = new ArrayList<>();
        String text = path.windows() ? ReportedPath.fold(path.text()) : path.text();
        for (int slash = text.indexOf('/'); slash >= 0; slash = text.indexOf('/', slash + 1)) {
            Relocation move = leadingMoves.get(text.substring(0, slash + 1));
            if (move != null) {
                moves.add(move);
            }
        }
        return moves;
    }

    private int votes(Relocation move) {
        return votes.getOrDefault(move, 0);
    }
}
