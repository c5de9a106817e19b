package dev.canopy.internal.project;

import dev.canopy.internal.io.Text;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** Chooses among files that fit a reported path equally well. What it cannot tell apart stays ambiguous. */
final class TieBreaker {

    private final Path reportFolder;

    TieBreaker(Path reportFolder) {
        this.reportFolder = reportFolder;
    }

    /** Keeps those in the report's module, then those nearest the report, then originals over a build's copies. */
    <T> List<T> narrow(List<T> candidates, Function<T, Path> fileOf, String group) {
        List<T> left = best(candidates, candidate -> nameSimilarity(fileOf.apply(candidate), group));
        left = best(left, candidate -> nearness(fileOf.apply(candidate)));
        return best(left, candidate -> -outputFolders(fileOf.apply(candidate)));
    }

    /** Keeps those in a folder named as the report's own is, as when each package's artifact is downloaded by name. */
    <T> List<T> byFolderName(List<T> candidates, Function<T, Path> fileOf) {
        return best(candidates, candidate -> nameSimilarity(fileOf.apply(candidate), FileWalk.name(reportFolder)));
    }

    /** Keeps those in a folder named as the report's module is. A module's name is free text, so ask this late. */
    <T> List<T> byModule(List<T> candidates, Function<T, Path> fileOf, String module) {
        return best(candidates, candidate -> nameSimilarity(fileOf.apply(candidate), module));
    }

    static boolean isBuildOutput(Path folder) {
        return outputFolders(folder) > 0;
    }

    static <T> List<T> best(List<T> candidates, ToIntFunction<T> score) {
        if (candidates.size() < 2) {
            return candidates;
        }
        int top = candidates.stream().mapToInt(score).max().orElseThrow();
        return candidates.stream()
                .filter(candidate -> score.applyAsInt(candidate) == top)
                .toList();
    }

    /** Modules are named as their folder is, or with more words around that: shop-core lies in core. */
    private int nameSimilarity(Path file, String group) {
        String module = words(Text.lastName(group));
        int nameSimilarity = 0;
        // The folders above the last one shared with the report are the same for every candidate.
        int first = Math.max(0, nearness(file) - 1);
        for (int i = first;
                i < file.getNameCount() - 1 && !file.getName(i).toString().equals("src");
                i++) {
            String folder = words(file.getName(i).toString());
            nameSimilarity = Math.max(nameSimilarity, module.contains(folder) ? folder.length() : 0);
        }
        return nameSimilarity;
    }

    private static String words(String name) {
        return "-" + name.toLowerCase(Locale.ROOT).replaceAll("[_.: ]", "-") + "-";
    }

    /** Sharing a build folder with the report makes a file no nearer than its module's sources are. */
    private int nearness(Path file) {
        int shared = shared(file);
        while (shared > 0 && FolderKind.of(file.getName(shared - 1)).mayBeOutput()) {
            shared--;
        }
        return shared;
    }

    private int shared(Path file) {
        int shared = 0;
        while (shared < Math.min(file.getNameCount(), reportFolder.getNameCount())
                && file.getName(shared).equals(reportFolder.getName(shared))) {
            shared++;
        }
        return shared;
    }

    private static int outputFolders(Path file) {
        int count = 0;
        for (Path name : file) {
            count += FolderKind.of(name).mayBeOutput() ? 1 : 0;
        }
        return count;
    }
}
