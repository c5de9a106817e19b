package dev.canopy.internal.analysis.risk;

import dev.canopy.api.Counter;
import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.AnalysedFunction;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.git.Churn;
import dev.canopy.internal.git.CodeHistory;
import dev.canopy.internal.io.Lazy;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.project.Role;
import dev.canopy.internal.syntax.language.Language;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Works out every score of one project. */
final class Ranking {
    private final Counters totals;
    private final RiskOptions options;
    private final CodeHistory history;

    /** The figures of each language in each report, which tell what its producer measures. */
    private final Map<String, Counters> byProducer = new HashMap<>();

    private final Churn churn;
    private final List<AnalysedFile> ranked = new ArrayList<>();
    private final List<String> generated = new ArrayList<>();
    private final Set<String> abstractTypes = new HashSet<>();
    private long mostChurn;
    private int mostComplexity;

    Ranking(Project project, CodeHistory history, RiskOptions options) {
        Churn changes = history.churn();
        this.totals = project.totals();
        this.options = options;
        this.history = history;
        for (AnalysedFile file : project.files()) {
            byProducer.merge(producerOf(file), file.counters(), Counters::plus);
            abstractTypes.addAll(file.facts().coupling().abstractTypes());
            if (file.facts().generated() && !options.includeGenerated()) {
                generated.add(file.path());
            } else {
                ranked.add(file);
                mostChurn = Math.max(mostChurn, changes.of(file.path()).lines());
                mostComplexity = Math.max(mostComplexity, complexity(file));
            }
        }
        boolean nothingChanged = changes.isKnown() && mostChurn == 0;
        this.churn = nothingChanged
                ? new Churn(
                        changes.files(), changes.period(), "none changed by more than two lines " + changes.period())
                : changes;
    }

    /** The scale of churn and complexity takes in the tests, so that a file's risk does not depend on what else is listed. */
    Hotspots hotspots(TestFiles tests) {
        boolean anyProduct = ranked.stream().anyMatch(Ranking::isProduct);
        Map<Boolean, List<RiskyFile>> byListing = ranked.stream()
                .map(this::score)
                .collect(Collectors.partitioningBy(file -> !anyProduct || isProduct(file.file())));
        List<RiskyFile> listed = byListing.getOrDefault(true, List.of());
        RiskyFile.Groups groups = RiskyFile.Groups.of(listed);
        List<RiskyFile> files = listed.stream().map(file -> file.among(groups)).toList();
        List<RiskyFunction> functions = new ArrayList<>();
        for (RiskyFile file : files) {
            for (AnalysedFunction function : file.file().functions()) {
                if (function.hasCrap() && !file.file().facts().isInlineTest(function.line())) {
                    functions.add(new RiskyFunction(file.file(), function, function.crap(), options.crapThreshold()));
                }
            }
        }
        return new Hotspots(
                new Lazy<>(() -> new TestPlanner(files, history, options.crapThreshold()).plan()),
                tests,
                Hotspots.descending(functions, RiskyFunction::crap),
                Hotspots.descending(files, RiskyFile::risk),
                byListing.getOrDefault(false, List.of()),
                List.copyOf(generated),
                churn,
                totals.lines(),
                options);
    }

    /** Generated code gets this far only if the user asked for it. */
    private static boolean isProduct(AnalysedFile file) {
        return file.facts().role() == Role.PRODUCT || file.facts().role() == Role.GENERATED;
    }

    private static String producerOf(AnalysedFile file) {
        return file.facts().report() + "\0"
                + Language.of(file.path()).map(Language::name).orElse("");
    }

    private RiskyFile score(AnalysedFile file) {
        Counters counters = file.counters();
        Counter covered =
                counters.lines().isEmpty() ? counters.get(counters.present().getFirst()) : counters.lines();
        Churn.Activity changes = churn.of(file.path());
        int complexity = complexity(file);
        RiskyFile.Gaps gaps = gaps(file, covered);
        RiskOptions.Weights weights = options.weights().forMetricsOf(byProducer.getOrDefault(producerOf(file), totals));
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
                        : 100.0 * counters.lines().missed() / totals.lines().total(),
                RiskyFile.Groups.FIXED);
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
