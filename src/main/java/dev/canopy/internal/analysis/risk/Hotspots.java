package dev.canopy.internal.analysis.risk;

import dev.canopy.api.Counter;
import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.git.Churn;
import dev.canopy.internal.git.CodeHistory;
import dev.canopy.internal.io.Lazy;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * A project's product code, ranked. Equal scores stay in order of path and line.
 *
 * @param plan worked out when first asked for, because it reads the history of each function
 * @param functions by CRAP, worst first
 * @param files by risk, worst first
 * @param unlisted the files that are scored, but are no product code
 * @param generated the paths of the generated files that were left out
 * @param lines the whole project's
 */
public record Hotspots(
        Lazy<TestPlan> plan,
        TestFiles tests,
        List<RiskyFunction> functions,
        List<RiskyFile> files,
        List<RiskyFile> unlisted,
        List<String> generated,
        Churn churn,
        Counter lines,
        RiskOptions options) {
    public static final Hotspots NONE = new Hotspots(
            new Lazy<>(() -> TestPlan.NONE),
            TestFiles.NONE,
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
        CHANGED,
        CRAP,
        COMPLEXITY,
        COGNITIVE,
        RISK,
        PRIORITY,
        IMPACT,
        CHURN,
        GAIN,
        QUICK_WINS;

        public boolean ranksGaps() {
            return this == NEXT || this == CHANGED;
        }

        public boolean ranksFunctions() {
            return this == CRAP || this == COMPLEXITY || this == COGNITIVE;
        }
    }

    public static Hotspots of(Project project, CodeHistory history, TestFiles tests, RiskOptions options) {
        return new Ranking(project, history, options).hotspots(tests);
    }

    /** What to test next, most urgent first; only what has a gap. */
    public List<Suggestion> next() {
        return plan.get().next();
    }

    /** What is still untested on the lines that changed lately, most urgent first. */
    public List<Suggestion> changed() {
        return plan.get().changed();
    }

    /** Completes "changed", such as "since v1.2"; empty if there is nothing to count from. */
    public String changedSince() {
        return plan.get().since();
    }

    /** Reads the sources of these rows to name their gaps, unless no code may be quoted. */
    public List<Advice> adviceOn(List<Suggestion> rows, boolean quoteCode) {
        return Advice.of(rows, tests, quoteCode);
    }

    /** The ranked files, and those that are no product code. */
    public Stream<RiskyFile> scored() {
        return Stream.concat(files.stream(), unlisted.stream());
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
        return scored().filter(file -> file.path().equals(path)).findFirst();
    }

    /** The rows of one file, with the scores that they have in the whole project. */
    public Hotspots only(RiskyFile file) {
        return new Hotspots(
                new Lazy<>(() -> plan.get().keeping(row -> row.path().equals(file.path()))),
                tests,
                functions.stream().filter(row -> row.path().equals(file.path())).toList(),
                List.of(file),
                List.of(),
                List.of(),
                churn,
                lines,
                options);
    }

    /** Only some of the functions and files, with the scores that they have in the whole project. */
    public Hotspots keeping(Predicate<RiskyFunction> function, Predicate<RiskyFile> file) {
        Predicate<Suggestion> wanted =
                row -> Optional.ofNullable(row.function()).map(function::test).orElseGet(() -> file.test(row.file()));
        return new Hotspots(
                new Lazy<>(() -> plan.get().keeping(wanted)),
                tests,
                functions.stream().filter(function).toList(),
                files.stream().filter(file).toList(),
                unlisted,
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
        if (churn.isKnown()) {
            return "";
        }
        String note = "Churn is taken as 1 for every file: " + churn.unknownBecause() + ".";
        return churn.period().isEmpty() ? note + " What to test next goes by complexity and gaps alone." : note;
    }

    static <T> List<T> descending(List<T> items, ToDoubleFunction<T> score) {
        List<T> sorted = new ArrayList<>(items);
        sorted.sort((first, second) -> Double.compare(score.applyAsDouble(second), score.applyAsDouble(first)));
        return Collections.unmodifiableList(sorted);
    }
}
