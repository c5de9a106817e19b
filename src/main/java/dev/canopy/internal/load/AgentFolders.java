package dev.canopy.internal.load;

import static java.util.Objects.requireNonNull;

import dev.canopy.internal.model.Unit;
import dev.canopy.internal.project.FolderPair;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Finds the folders in which several agents had one checkout, where no source says so. The sign is that different
 * reports list the same files, with the same coverable lines, below each. It sees all reports at once, so their order
 * does not matter.
 */
final class AgentFolders {
    /** A path this long is hardly shared by chance. */
    private static final int TELLING_NAMES = 3;

    /** How many files of the same ending and lines are tried as a file's twin. It keeps the work linear. */
    private static final int TWINS_TRIED = 16;

    /** What two reports of one file agree on. */
    record Shape(int lines, List<String> modules) {
        static Shape of(LoadedFile file) {
            return new Shape(
                    file.coverage().lines().numbersHash(),
                    file.coverage().origin().units().stream()
                            .map(Unit::module)
                            .filter(name -> !name.isEmpty())
                            .distinct()
                            .toList());
        }
    }

    /** A file without source, and the reports that list it. */
    record Listed(Shape shape, Set<String> reports) {
        boolean isApartFrom(Listed other) {
            return !Collections.disjoint(reports, other.reports);
        }

        Listed with(Listed other) {
            Set<String> both = new HashSet<>(reports);
            both.addAll(other.reports);
            return new Listed(shape, both);
        }
    }

    /** The file at one path belongs at the other, where there may be one already. */
    record Move(String from, String to) {}

    private record Ending(String text, Shape shape) {}

    private final Map<String, Listed> files = new LinkedHashMap<>();
    private final Map<String, Set<String>> pathsByFolder = new HashMap<>();
    private final Map<String, String> pathByLowerCase = new HashMap<>();
    private final List<Move> moves = new ArrayList<>();

    private AgentFolders(Map<String, Listed> listed) {

        new TreeMap<>(listed).forEach(this::put);
    }

    /** The moves that bring each file's reports together, to be made in order. */
    static List<Move> moves(Map<String, Listed> listed) {
        AgentFolders folders = new AgentFolders(listed);
        // Joining two agents may bring a third within reach.
        int before;
        do {
            before = folders.files.size();
            folders.suspectedPairs().forEach(folders::joinIfOneCheckout);
        } while (folders.files.size() < before);
        return folders.moves;
    }

    /** The pairs that share the longest ending come first. */
    private Set<FolderPair> suspectedPairs() {
        Map<Ending, List<String>> byEnding = new HashMap<>();
        files.keySet()
                .forEach(path -> endingsOf(path)
                        .forEach(ending -> byEnding.computeIfAbsent(ending, _ -> new ArrayList<>(1))
                                .add(path)));
        Set<FolderPair> pairs = new TreeSet<>(Comparator.comparingInt((FolderPair pair) -> -pair.sharedNames())
                .thenComparing(FolderPair::first)
                .thenComparing(FolderPair::second));
        files.keySet().forEach(path -> likeliestPair(path, byEnding).ifPresent(pairs::add));
        return pairs;
    }

    private Optional<FolderPair> likeliestPair(String path, Map<Ending, List<String>> byEnding) {
        return endingsOf(path).stream()
                .flatMap(ending ->
                        byEnding.getOrDefault(ending, List.of()).stream().limit(TWINS_TRIED))
                .filter(twin -> !listed(path).isApartFrom(listed(twin)))
                .map(twin -> path.compareTo(twin) < 0 ? FolderPair.of(path, twin) : FolderPair.of(twin, path))
                .filter(FolderPair::mayBeCheckouts)
                .findFirst();
    }

    /** Longest first. */
    private List<Ending> endingsOf(String path) {
        return FolderPair.foldersOf(path).stream()
                .map(folder -> new Ending(
                        lowerCase(path.substring(folder.length())), listed(path).shape()))
                .toList();
    }

    private void joinIfOneCheckout(FolderPair pair) {
        // A relative path is the better name to keep, and then a POSIX one.
        String kept = pair.first().compareTo(pair.second()) < 0 ? pair.first() : pair.second();
        String dropped = kept.equals(pair.first()) ? pair.second() : pair.first();
        if (isOneCheckout(pair)) {
            for (String path : new TreeSet<>(below(dropped))) {
                move(path, counterpart(path, dropped, kept));
            }
        }
    }

    private boolean isOneCheckout(FolderPair pair) {
        boolean firstIsSmaller =
                below(pair.first()).size() <= below(pair.second()).size();
        String smaller = firstIsSmaller ? pair.first() : pair.second();
        String larger = firstIsSmaller ? pair.second() : pair.first();
        int shared = 0;
        int alike = 0;
        boolean sameModule = false;
        for (String path : below(smaller)) {
            Listed own = listed(path);
            Listed other = files.get(counterpart(path, smaller, larger));
            if (other != null && own.isApartFrom(other)) {
                return false;
            }
            boolean sameShape = other != null && own.shape().equals(other.shape());
            shared += other == null ? 0 : 1;
            alike += sameShape ? 1 : 0;
            sameModule |= sameShape && !own.shape().modules().isEmpty();
        }
        return alike * 2 >= shared
                && alike > 0
                && (sameModule || isEnough(alike, pair, below(smaller).size()));
    }

    /** Neighbouring packages may each have an index.js of the same length, so those need more than one file. */
    private static boolean isEnough(int alike, FolderPair pair, int files) {
        boolean most = alike * 2 > files;
        return pair.looksLikeTwoMachines() ? most || pair.sharedNames() >= TELLING_NAMES : most && alike > 1;
    }

    private String counterpart(String path, String folder, String otherFolder) {
        String exact = otherFolder + path.substring(folder.length());
        return files.containsKey(exact) ? exact : pathByLowerCase.getOrDefault(lowerCase(exact), exact);
    }

    private void move(String from, String to) {
        Listed file = listed(from);
        Listed there = files.get(to);
        if (there == null || !there.isApartFrom(file)) {
            files.remove(from);
            pathByLowerCase.remove(lowerCase(from), from);
            FolderPair.foldersOf(from).forEach(folder -> below(folder).remove(from));
            put(to, there == null ? file : there.with(file));
            moves.add(new Move(from, to));
        }
    }

    private void put(String path, Listed file) {
        files.put(path, file);
        pathByLowerCase.putIfAbsent(lowerCase(path), path);
        FolderPair.foldersOf(path).forEach(folder -> below(folder).add(path));
    }

    private Set<String> below(String folder) {
        return pathsByFolder.computeIfAbsent(folder, _ -> new HashSet<>());
    }

    private Listed listed(String path) {
        return requireNonNull(files.get(path));
    }

    private static String lowerCase(String path) {
        return path.toLowerCase(Locale.ROOT);
    }
}
