package dev.canopy.internal.project;

import dev.canopy.internal.io.Text;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** Chooses among files that fit a reported path equally well. What it cannot tell apart stays ambiguous. */
final class TieBreak {
    private static final Set<String> BUILD_OUTPUT = Set.of("target", "build", "out", "dist", "bin", "obj", "coverage");

    private final Path reportFolder;

    TieBreak(Path reportFolder) {
        this.reportFolder = reportFolder;
    }

    /** Keeps those in the report's module, then those nearest the report, then originals over a build's copies. */
    <T> List<T> narrow(List<T> rivals, Function<T, Path> fileOf, String group) {
        List<T> left = best(rivals, rival -> likeness(fileOf.apply(rival), group));
        left = best(left, rival -> nearness(fileOf.apply(rival)));
        return best(left, rival -> -count(fileOf.apply(rival), BUILD_OUTPUT));
    }

    /** Keeps those in a folder named as the report's own is, as when each package's artifact is downloaded by name. */
    <T> List<T> byFolderName(List<T> rivals, Function<T, Path> fileOf) {
        return best(rivals, rival -> likeness(fileOf.apply(rival), FileWalk.name(reportFolder)));
    }

    /** Keeps those in a folder named as the report's module is. A module's name is free text, so ask this late. */
    <T> List<T> byModule(List<T> rivals, Function<T, Path> fileOf, String module) {
        return best(rivals, rival -> likeness(fileOf.apply(rival), module));
    }

    static boolean isBuildOutput(Path folder) {
        return count(folder, BUILD_OUTPUT) > 0;
    }

    static <T> List<T> best(List<T> rivals, ToIntFunction<T> score) {
        if (rivals.size() < 2) {
            return rivals;
        }
        int top = rivals.stream().mapToInt(score).max().orElseThrow();
        return rivals.stream().filter(rival -> score.applyAsInt(rival) == top).toList();
    }

    /** Modules are named as their folder is, or with more words around that: shop-core lies in core. */
    private int likeness(Path file, String group) {
        String module = words(Text.lastName(group));
        int likeness = 0;
        // The folders above the last one shared with the report are the same for every rival.
        int first = Math.max(0, nearness(file) - 1);
        for (int i = first;
                i < file.getNameCount() - 1 && !file.getName(i).toString().equals("src");
                i++) {
            String folder = words(file.getName(i).toString());
            likeness = Math.max(likeness, module.contains(folder) ? folder.length() : 0);
        }
        return likeness;
    }

    private static String words(String name) {
        return "-" + name.toLowerCase(Locale.ROOT).replaceAll("[_.: ]", "-") + "-";
    }

    /** Sharing a build folder with the report makes a file no nearer than its module's sources are. */
    private int nearness(Path file) {
        int shared = shared(file);
        while (shared > 0 && BUILD_OUTPUT.contains(file.getName(shared - 1).toString())) {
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

    private static int count(Path file, Set<String> names) {
        int count = 0;
        for (Path name : file) {
            count += names.contains(name.toString()) ? 1 : 0;
        }
        return count;
    }
}
