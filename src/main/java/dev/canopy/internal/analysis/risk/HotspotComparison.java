package dev.canopy.internal.analysis.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What got better or worse since an earlier run. Each list has the largest change for the worse first.
 *
 * @param functions changes of CRAP
 * @param files changes of coverage, from 0 to 1
 * @param risks changes of the files' risk
 */
public record HotspotComparison(
        String baseline, List<ScoreChange> functions, List<ScoreChange> files, List<ScoreChange> risks) {
    // Smaller differences are the rounding of stored figures.
    private static final double LEAST_CRAP = 0.011;
    private static final double LEAST_COVERAGE = 0.00011;
    private static final double LEAST_RISK = 0.001;

    /** @param name the function's; empty for a file */
    public record ScoreChange(String path, String name, double before, double after, boolean better) {}

    public static HotspotComparison of(HotspotBaseline earlier, Hotspots now) {
        Map<HotspotBaseline.FunctionId, Long> namesakes =
                now.functions().stream().collect(Collectors.groupingBy(HotspotComparison::id, Collectors.counting()));
        List<ScoreChange> functions = new ArrayList<>();
        for (RiskyFunction function : now.functions()) {
            Double before = earlier.crap().get(id(function));
            if (before != null
                    && namesakes.getOrDefault(id(function), 0L) == 1
                    && Math.abs(before - function.crap()) > LEAST_CRAP) {
                functions.add(new ScoreChange(
                        function.path(),
                        function.function().name(),
                        before,
                        function.crap(),
                        function.crap() < before));
            }
        }
        List<ScoreChange> files = new ArrayList<>();
        for (RiskyFile file : now.files()) {
            Double before = earlier.coverage().get(file.path());
            if (before != null && Math.abs(before - file.coverage()) > LEAST_COVERAGE) {
                files.add(new ScoreChange(file.path(), "", before, file.coverage(), file.coverage() > before));
            }
        }
        return new HotspotComparison(
                earlier.name(),
                Hotspots.descending(functions, move -> move.after() - move.before()),
                Hotspots.descending(files, move -> move.before() - move.after()),
                Hotspots.descending(risks(earlier, now), move -> move.after() - move.before()));
    }

    private static List<ScoreChange> risks(HotspotBaseline earlier, Hotspots now) {
        List<ScoreChange> risks = new ArrayList<>();
        for (RiskyFile file : now.files()) {
            Double before = earlier.risk().get(file.path());
            if (before != null && Math.abs(before - file.risk()) > LEAST_RISK) {
                risks.add(new ScoreChange(file.path(), "", before, file.risk(), file.risk() < before));
            }
        }
        return risks;
    }

    private static HotspotBaseline.FunctionId id(RiskyFunction function) {
        return new HotspotBaseline.FunctionId(
                function.path(), function.function().name());
    }
}
