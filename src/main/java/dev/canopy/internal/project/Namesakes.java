package dev.canopy.internal.project;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Takes back the guesses that would make one file of two paths of a report. The clearly best fit keeps its place. */
final class Namesakes {
    private static final Pattern MACOS = Pattern.compile("/(Users|Volumes|private)/");

    private final List<PathLookup> lookups;
    private final Set<PathLookup> guessed;
    private final Map<String, Integer> pathsByFolder = new HashMap<>();
    private final Map<String, Integer> foundByFolder = new HashMap<>();

    /** @param guessed those that nothing but the ending of their path has placed */
    Namesakes(List<PathLookup> lookups, Set<PathLookup> guessed) {
        this.lookups = lookups;
        this.guessed = guessed;
    }

    void keepApart() {
        List<List<PathLookup>> groups =
                lookups.stream()
                        .collect(Collectors.groupingBy(
                                lookup -> lookup.location().path()))
                        .values()
                        .stream()
                        .filter(group -> group.size() > 1)
                        .toList();
        if (!groups.isEmpty()) {
            lookups.forEach(this::countInFolders);
            groups.forEach(this::keepApart);
        }
    }

    private void countInFolders(PathLookup lookup) {
        for (String folder : FolderPair.foldersOf(lookup.identity().text())) {
            pathsByFolder.merge(folder, 1, Integer::sum);
            foundByFolder.merge(folder, lookup.location().source() == null ? 0 : 1, Integer::sum);
        }
    }

    private void keepApart(List<PathLookup> group) {
        Comparator<PathLookup> byFit = Comparator.comparing((PathLookup lookup) -> !guessed.contains(lookup))
                .thenComparingInt(lookup -> placing(lookup).sharedNames())
                .thenComparing(lookup ->
                        lookup.location().path().endsWith(lookup.identity().name()))
                .thenComparing(
                        lookup -> foundByFolder.getOrDefault(placing(lookup).first(), 0));
        PathLookup best = group.stream()
                .max(byFit.thenComparing(lookup -> lookup.identity().text()))
                .orElseThrow();
        List<PathLookup> others = group.stream()
                .filter(lookup -> guessed.contains(lookup) && !areOneFile(best, lookup))
                .toList();
        boolean tied = others.stream().anyMatch(other -> byFit.compare(best, other) == 0);
        (tied ? group : others).forEach(PathLookup::forget);
    }

    private static FolderPair placing(PathLookup lookup) {
        return FolderPair.of(lookup.identity().text(), lookup.location().path());
    }

    private boolean areOneFile(PathLookup first, PathLookup second) {
        ReportedPath one = first.identity();
        ReportedPath other = second.identity();
        if (ReportedPath.isSameName(one.text(), other.text())) {
            return one.endsInSameCase(other.text()) || mayIgnoreCase(one);
        }
        FolderPair folders = FolderPair.of(one.text(), other.text());
        if (SuffixMatch.holdsInstalledPackages(placing(first).first())
                || SuffixMatch.holdsInstalledPackages(placing(second).first())) {
            return true;
        }
        return folders.looksLikeTwoMachines()
                && isCheckout(folders.first(), folders)
                && isCheckout(folders.second(), folders);
    }

    private static boolean mayIgnoreCase(ReportedPath path) {
        return path.windows()
                || !path.isAbsolute()
                || MACOS.matcher(path.text()).lookingAt();
    }

    /** Reports of two agents may have been joined into one. Then most of what each lists is here, and more than a name says so. */
    private boolean isCheckout(String folder, FolderPair pair) {
        int found = foundByFolder.getOrDefault(folder, 0);
        boolean moreThanAName = found > 1
                || pair.sharedNames() > 1
                || pair.first().isEmpty()
                || pair.second().isEmpty();
        return folder.isEmpty() || (found * 2 > pathsByFolder.getOrDefault(folder, 0) && moreThanAName);
    }
}
