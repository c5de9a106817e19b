package dev.canopy.internal.load;

import dev.canopy.api.Warning;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.Lines;
import dev.canopy.internal.model.WarningCode;
import dev.canopy.internal.project.Location;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Notices what a user should know about a merge: sources that are missing or ambiguous, and reports that disagree. */
final class MergeWarnings {
    private final Map<String, List<String>> candidatesByPath = new ConcurrentHashMap<>();

    /** For each path, one report for each set of coverable lines, by the hash of that set. */
    private final Map<String, Map<Integer, String>> reportByLinesByPath = new ConcurrentHashMap<>();

    void note(Location location, Lines lines, FoundReport report) {
        if (!location.candidates().isEmpty()) {
            candidatesByPath.merge(
                    location.path(), location.candidates(), BinaryOperator.minBy(Comparator.comparing(List::toString)));
        }
        // gcov writes one report for each object file, and each rightly holds other lines of a header.
        if (!lines.isEmpty() && !report.format().name().startsWith("gcov")) {
            noteLines(location.path(), lines.numbersHash(), report.name());
        }
    }

    /** Follows a file that turned out to be the one at another path. */
    void move(String from, String to) {
        List<String> candidates = candidatesByPath.remove(from);
        if (candidates != null) {
            candidatesByPath.putIfAbsent(to, candidates);
        }
        reportByLinesByPath.getOrDefault(from, Map.of()).forEach((lines, report) -> noteLines(to, lines, report));
    }

    private void noteLines(String path, int lines, String report) {
        reportByLinesByPath
                .computeIfAbsent(path, _ -> new ConcurrentHashMap<>(2))
                .merge(lines, report, BinaryOperator.minBy(Comparator.naturalOrder()));
    }

    List<Warning> warnings(List<LoadedFile> files) {
        return Stream.of(ambiguous(files), missing(files), disagreeing(files))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Warning> ambiguous(List<LoadedFile> files) {
        List<LoadedFile> ambiguous = files.stream()
                .filter(file -> file.source() == null && candidatesByPath.containsKey(file.path()))
                .toList();
        return ambiguous.stream()
                .findFirst()
                .map(first ->
                        WarningCode.SOURCE_AMBIGUOUS.warning(first.path() + " (" + first.report() + ") could be any of "
                                + candidatesByPath.getOrDefault(first.path(), List.of()).stream()
                                        .limit(4)
                                        .collect(Collectors.joining(", "))
                                + ", so it is shown without source" + andMore(ambiguous.size())
                                + "\nSay which with --prefix DIR=" + first.report() + ", --source or --path-map."));
    }

    private Optional<Warning> missing(List<LoadedFile> files) {
        List<LoadedFile> missing = files.stream()
                .filter(file -> file.source() == null && !candidatesByPath.containsKey(file.path()))
                .toList();
        return missing.stream().findFirst().map(first -> {
            String folder = commonFolder(missing);
            String remedy = folder.matches("(/|[A-Z]:/).+")
                    ? "The paths start with " + folder + ". If that is this project, pass --source or --path-map "
                            + folder + "=."
                    : "Run from the project's root, or pass --root or --source.";
            return WarningCode.SOURCE_MISSING.warning(
                    "no source for " + Text.grouped(missing.size()) + " of " + Text.plural(files.size(), "file")
                            + ", such as " + first.path() + " (" + first.report() + ")\n" + remedy
                            + " --project-only leaves such files out.");
        });
    }

    private Optional<Warning> disagreeing(List<LoadedFile> files) {
        List<LoadedFile> disputed = files.stream()
                .filter(file -> disagreeingReports(file).size() > 1)
                .toList();
        return disputed.stream()
                .findFirst()
                .map(first -> WarningCode.REPORTS_DISAGREE.warning(
                        disagreeingReports(first).stream().limit(2).collect(Collectors.joining(" and "))
                                + " list different lines for " + first.path()
                                + andMore(disputed.size())
                                + "\n"
                                + "Every line that either lists is counted, except missed ones inside code that Istanbul saw run."
                                + " Check that they measured the same commit with the same tool."));
    }

    private Set<String> disagreeingReports(LoadedFile file) {
        return new TreeSet<>(
                reportByLinesByPath.getOrDefault(file.path(), Map.of()).values());
    }

    private static String andMore(int count) {
        return count == 1 ? "" : " (and so for " + Text.plural(count - 1, "more file") + ")";
    }

    /** The files are sorted, so the first and the last differ the soonest. */
    private static String commonFolder(List<LoadedFile> files) {
        String first = files.getFirst().path();
        int differ = Arrays.mismatch(first.toCharArray(), files.getLast().path().toCharArray());
        return first.substring(0, Math.max(0, first.lastIndexOf('/', differ < 0 ? first.length() : differ - 1)));
    }
}
