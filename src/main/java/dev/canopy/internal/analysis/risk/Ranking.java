package dev.canopy.internal.analysis.risk;

import dev.canopy.api.Counter;
import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.AnalysedFunction;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.git.Churn;
import dev.canopy.internal.model.Counters;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Works out every score of one project. */
final class Ranking {
    private final Counters totals;
    private final RiskOptions options;
    private final RiskOptions.Weights weights;
    private final Churn churn;
    private final List<AnalysedFile> ranked = new ArrayList<>();
    private final List<String> generated = new ArrayList<>();
    private final Set<String> abstractTypes = new HashSet<>();
    private long mostChurn;
    private int mostComplexity;

    Ranking(Project project, Churn history, RiskOptions options) {
        this.totals = project.totals();
        this.options = options;
        this.weights = options.weights().forMetricsOf(totals);
        for (AnalysedFile file : project.files()) {
            abstractTypes.addAll(file.facts().coupling().abstractTypes());
            if (file.facts().generated() && !options.includeGenerated()) {
                generated.add(file.path());
            } else {
                ranked.add(file);
                mostChurn = Math.max(mostChurn, history.of(file.path()).lines());
                mostComplexity = Math.max(mostComplexity, complexity(file));
            }
        }
        boolean nothingChanged = history.isKnown() && mostChurn == 0;
        this.churn = nothingChanged
                ? new Churn(
                        history.files(), history.period(), "none changed by more than two lines " + history.period())
                : history;
    }

    Hotspots hotspots() {
        List<RiskyFile> files = new ArrayList<>();
        List<RiskyFunction> functions = new ArrayList<>();
        List<Suggestion> next = new ArrayList<>();
        for (AnalysedFile analysed : ranked) {
            RiskyFile file = score(analysed);
            files.add(file);
            int suggested = next.size();
            for (AnalysedFunction function : analysed.functions()) {
                if (function.hasCrap()) {
                    RiskyFunction scored =
                            new RiskyFunction(analysed, function, function.crap(), options.crapThreshold());
                    functions.add(scored);
                    if (function.coverage() < 1) {
                        next.add(Suggestion.of(file, scored, churn.period()));
                    }
                }
            }
            if (next.size() == suggested && file.covered().missed() > 0) {
                next.add(Suggestion.of(file, churn.period()));
            }
        }
        return new Hotspots(
                Hotspots.descending(next, Suggestion::score),
                Hotspots.descending(functions, RiskyFunction::crap),
                Hotspots.descending(files, RiskyFile::risk),
                List.copyOf(generated),
                churn,
                totals.lines(),
                options);
    }

    private RiskyFile score(AnalysedFile file) {
        Counters counters = file.counters();
        Counter covered =
                counters.lines().isEmpty() ? counters.get(counters.present().get(0)) : counters.lines();
        Churn.Activity changes = churn.of(file.path());
        int complexity = complexity(file);
        RiskyFile.Gaps gaps = gaps(file, covered);
        double weightedGap = weights.branches() * gaps.branches()
                + weights.functions() * gaps.functions()
                + weights.lines() * gaps.lines();
        return new RiskyFile(
                file,
                covered,
                changes,
                churn.isKnown() ? (double) changes.lines() / mostChurn : 1,
                complexity,
                mostComplexity == 0 ? 0 : (double) complexity / mostComplexity,
                Coupling.of(file.facts().coupling(), abstractTypes),
                weights,
                gaps,
                covered.total() < options.minLines() ? 0 : weightedGap * Math.log10(covered.total() + 1.0),
                totals.lines().isEmpty()
                        ? 0
                        : 100.0 * counters.lines().missed() / totals.lines().total());
    }

    /** No report counts the branches and functions of an unreported file, but none of them ran. */
    private static RiskyFile.Gaps gaps(AnalysedFile file, Counter covered) {
        return file.facts().unreported()
                ? new RiskyFile.Gaps(100, 100, 100)
                : new RiskyFile.Gaps(
                        gap(file.counters().branches()), gap(file.counters().functions()), gap(covered));
    }

    private static double gap(Counter counter) {
        return counter.isEmpty() ? 0 : 100.0 * counter.missed() / counter.total();
    }

    private static int complexity(AnalysedFile file) {
        int sum = 0;
        for (AnalysedFunction function : file.functions()) {
            sum += function.complexity();
        }
        return sum;
    }
}
