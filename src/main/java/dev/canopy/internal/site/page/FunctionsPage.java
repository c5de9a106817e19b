package dev.canopy.internal.site.page;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.AnalysedFunction;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.site.html.Links;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/**
 * The index of the project's functions. It holds those that miss the most lines, and a script draws the others.
 *
 * @param count how many the project has
 * @param total the same, ready to show
 * @param samples the rows that the script copies: one with every figure, and one with nothing to cover
 */
record FunctionsPage(
        int count,
        String total,
        boolean withClasses,
        boolean withBranches,
        boolean withComplexity,
        List<IndexRow> rows,
        List<IndexRow> samples) {

    /** Where a function's lines are not known, {@code missed} is empty and {@code ran} says whether it ran. */
    record IndexRow(
            FunctionRow function,
            String path,
            String file,
            String href,
            String missed,
            String ran,
            Figure lines,
            Figure branches) {}

    private record Candidate(AnalysedFile file, AnalysedFunction function, long missed) {}

    static boolean isNeeded(Site site) {
        return anyFunction(site, function -> true);
    }

    static FunctionsPage of(Site site, Links links) {
        int count = site.project().files().stream()
                .mapToInt(file -> file.functions().size())
                .sum();
        return new FunctionsPage(
                count,
                Text.grouped(count),
                anyFunction(site, function -> !function.owner().isEmpty()),
                anyFunction(site, function -> !function.branches().isEmpty()),
                anyFunction(site, function -> function.complexity() > 0),
                mostMissed(site).stream().map(each -> row(site, each, links)).toList(),
                List.of(sample(false), sample(true)));
    }

    private static boolean anyFunction(Site site, Predicate<AnalysedFunction> test) {
        return site.project().files().stream()
                .anyMatch(file -> file.functions().stream().anyMatch(test));
    }

    /** Ties stay in the order of the files. Only a function that could still be among the first is ever sorted. */
    private static List<Candidate> mostMissed(Site site) {
        List<Candidate> best = new ArrayList<>();
        long toBeat = -1;
        for (AnalysedFile file : site.project().files()) {
            for (AnalysedFunction function : file.functions()) {
                long missed = FunctionRow.coverageOf(function).missed();
                if (missed > toBeat) {
                    best.add(new Candidate(file, function, missed));
                }
            }
            if (best.size() >= 2 * Site.LIST_ROWS) {
                keepFirst(best);
                toBeat = best.get(Site.LIST_ROWS - 1).missed();
            }
        }
        keepFirst(best);
        return best;
    }

    private static void keepFirst(List<Candidate> candidates) {
        candidates.sort(Comparator.comparingLong(candidate -> -candidate.missed()));
        candidates
                .subList(Math.min(Site.LIST_ROWS, candidates.size()), candidates.size())
                .clear();
    }

    private static IndexRow row(Site site, Candidate candidate, Links links) {
        AnalysedFunction function = candidate.function();
        String path = candidate.file().path();
        Counter coverage = FunctionRow.coverageOf(function);
        boolean withLines = !function.lines().isEmpty();
        String ran = function.hits() == 0 ? "never ran" : "ran";
        return new IndexRow(
                FunctionRow.of(site, candidate.file(), function, function.name()),
                path,
                candidate.file().name(),
                links.toLine(path, function.line()),
                withLines ? Text.grouped(coverage.missed()) : "",
                withLines || coverage.isEmpty() ? "" : ran,
                site.figure(Metric.LINES, coverage),
                site.figure(Metric.BRANCHES, function.branches()));
    }

    private static IndexRow sample(boolean empty) {
        return new IndexRow(
                FunctionRow.BLANK,
                "",
                "",
                "",
                "",
                "",
                Figure.blank(Metric.LINES, empty),
                Figure.blank(Metric.BRANCHES, empty));
    }
}
