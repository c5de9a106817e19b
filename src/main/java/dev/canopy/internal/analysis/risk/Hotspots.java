package dev.canopy.internal.analysis.risk;

import dev.canopy.api.Counter;
import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.git.Churn;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * A project's functions and files, ranked. Equal scores stay in order of path and line.
 *
 * @param next what to test next, most urgent first; only what has missed code
 * @param functions by CRAP, worst first
 * @param files by risk, worst first
 * @param generated the paths of the generated files that were left out
 * @param lines the whole project's
 */
public record Hotspots(
        List<Suggestion> next,
        List<RiskyFunction> functions,
        List<RiskyFile> files,
        List<String> generated,
        Churn churn,
        Counter lines,
        RiskOptions options) {
    public static final Hotspots NONE = new Hotspots(
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            Churn.unknown("there is no git history"),
            Counter.EMPTY,
            RiskOptions.DEFAULT);

    /** The orders that the rankings can be put in. */
    public enum Order {
        NEXT,
        CRAP,
        COMPLEXITY,
        COGNITIVE,
        RISK,
        PRIORITY,
        IMPACT,
        CHURN,
        GAIN,
        QUICK_WINS;

        public boolean ranksFunctions() {
            return this == CRAP || this == COMPLEXITY || this == COGNITIVE;
        }
    }

    public static Hotspots of(Project project, Churn churn, RiskOptions options) {
        return new Ranking(project, churn, options).hotspots();
    }

    /** The functions in an order; by CRAP if it is not one for functions. */
    public List<RiskyFunction> functions(Order order) {
        return switch (order) {
            case COMPLEXITY -> descending(functions, ranked -> ranked.function().complexity());
            case COGNITIVE -> descending(functions, ranked -> ranked.function().cognitive());
            default -> functions;
        };
    }

    /** The files in an order; by risk if it is not one for files. */
    public List<RiskyFile> files(Order order) {
        return switch (order) {
            case PRIORITY -> descending(files, RiskyFile::priority);
            case IMPACT ->
                descending(
                        files.stream()
                                .filter(file -> file.covered().total() >= options.minLines())
                                .toList(),
                        RiskyFile::impact);
            case QUICK_WINS ->
                descending(files.stream().filter(RiskyFile::isQuickWin).toList(), RiskyFile::impact);
            case CHURN -> descending(files, file -> (double) file.changes().lines());
            case GAIN -> descending(files, RiskyFile::gain);
            case COMPLEXITY -> descending(files, RiskyFile::complexity);
            default -> files;
        };
    }

    /** Empty for a generated file that was left out. */
    public Optional<RiskyFile> file(String path) {
        return files.stream().filter(file -> file.path().equals(path)).findFirst();
    }

    /** The rows of one file, with the scores that they have in the whole project. */
    public Hotspots only(RiskyFile file) {
        return new Hotspots(
                next.stream().filter(row -> row.path().equals(file.path())).toList(),
                functions.stream().filter(row -> row.path().equals(file.path())).toList(),
                List.of(file),
                List.of(),
                churn,
                lines,
                options);
    }

    /** Only some of the functions and files, with the scores that they have in the whole project. */
    public Hotspots keeping(Predicate<RiskyFunction> function, Predicate<RiskyFile> file) {
        return new Hotspots(
                next.stream()
                        .filter(row -> row.function() == null ? file.test(row.file()) : function.test(row.function()))
                        .toList(),
                functions.stream().filter(function).toList(),
                files.stream().filter(file).toList(),
                generated,
                churn,
                lines,
                options);
    }

    public long count(RiskyFunction.Band band) {
        return functions.stream().filter(function -> function.band() == band).count();
    }

    /** The percentage points that the project's line coverage would gain if every line of these files ran. */
    public double gain(Collection<AnalysedFile> chosen) {
        long missed = chosen.stream()
                .mapToLong(file -> file.counters().lines().missed())
                .sum();
        return lines.isEmpty() ? 0 : 100.0 * missed / lines.total();
    }

    /** A sentence for the reader if churn plays no part; else empty. */
    public String churnNote() {
        return churn.isKnown() ? "" : "Churn is taken as 1 for every file: " + churn.unknownBecause() + ".";
    }

    static <T> List<T> descending(List<T> items, ToDoubleFunction<T> score) {
        List<T> sorted = new ArrayList<>(items);
        sorted.sort((first, second) -> Double.compare(score.applyAsDouble(second), score.applyAsDouble(first)));
        return Collections.unmodifiableList(sorted);
    }
}
