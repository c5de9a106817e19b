package dev.canopy.internal.analysis.risk;

import dev.canopy.api.Counter;
import dev.canopy.internal.analysis.AnalysedFunction;
import dev.canopy.internal.analysis.change.Baseline;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.Lines;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The scores of an earlier run, as far as it kept them.
 *
 * @param coverage by path, from 0 to 1
 * @param risk by path
 */
public record HotspotBaseline(
        String name, Map<String, Double> coverage, Map<FunctionId, Double> crap, Map<String, Double> risk) {
    /** Lines move, so a function is known by its name. */
    public record FunctionId(String path, String name) {}

    /** A snapshot has only its riskiest functions. From an export, any unedited file can be scored. */
    public static HotspotBaseline of(Baseline baseline, Hotspots now) {
        Map<String, Double> coverage = new HashMap<>();
        baseline.figures().snapshot().files().forEach((path, counters) -> {
            if (!counters.lines().isEmpty()) {
                coverage.put(path, counters.lines().ratio());
            }
        });
        Map<FunctionId, Double> crap = new HashMap<>();
        if (baseline.coverage().isEmpty()) {
            baseline.figures()
                    .snapshot()
                    .risks()
                    .forEach(risk -> crap.put(new FunctionId(risk.path(), risk.name()), risk.crap()));
        }
        for (RiskyFile file : now.files()) {
            FileCoverage before = baseline.coverage().get(file.path());
            if (before != null
                    && before.lines().hasSameNumbers(file.file().coverage().lines())) {
                file.file().functions().stream()
                        .filter(AnalysedFunction::hasCrap)
                        .forEach(function -> crap.put(
                                new FunctionId(file.path(), function.name()),
                                crapThen(function, file.file().coverage().lines(), before.lines())));
            }
        }
        return new HotspotBaseline(baseline.name(), coverage, crap, riskAt(coverage, now));
    }

    /** Neither keeps churn or complexity, so today's stand in. */
    private static Map<String, Double> riskAt(Map<String, Double> coverage, Hotspots now) {
        return now.files().stream()
                .filter(file -> coverage.containsKey(file.path()))
                .collect(Collectors.toMap(
                        RiskyFile::path, file -> file.riskAt(coverage.getOrDefault(file.path(), 0.0))));
    }

    private static double crapThen(AnalysedFunction function, Lines now, Lines before) {
        Counter then = before.counter(function.line(), function.endLine());
        if (then.equals(now.counter(function.line(), function.endLine()))) {
            return function.crap();
        }
        return function.covering(then).crap();
    }
}
