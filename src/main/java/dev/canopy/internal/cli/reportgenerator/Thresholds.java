package dev.canopy.internal.cli.reportgenerator;

import dev.canopy.api.Counter;
import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.AnalysedFunction;
import dev.canopy.internal.app.Assessment;
import dev.canopy.internal.io.ConfigValue;
import dev.canopy.internal.model.Percent;
import dev.canopy.internal.model.WarningCode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The minimum coverage and maximum risk that fail a run, by ReportGenerator's rules. */
final class Thresholds {
    private static final int MOST_NAMED = 20;

    private enum Coverage {
        LINE("lineCoverage", "line"),
        BRANCH("branchCoverage", "branch"),
        METHOD("methodCoverage", "method"),
        FULL_METHOD("fullMethodCoverage", "full method");

        private final String setting;
        private final String words;

        Coverage(String setting, String words) {
            this.setting = "minimumCoverageThresholds:" + setting;
            this.words = words + " coverage";
        }

        Counter of(Tally tally) {
            return switch (this) {
                case LINE -> tally.lines();
                case BRANCH -> tally.branches();
                case METHOD -> tally.methods();
                case FULL_METHOD -> tally.fullMethods();
            };
        }
    }

    private enum Risk {
        COMPLEXITY("CyclomaticComplexity", "cyclomatic complexity", 15),
        CRAP("CrapScore", "CRAP", 30),
        NPATH("NPathComplexity", "NPath complexity", 200);

        private final String setting;
        private final String words;
        private final int listedOver;

        Risk(String setting, String words, int listedOver) {
            this.setting = setting;
            this.words = words;
            this.listedOver = listedOver;
        }

        /** Zero if unknown. Twelve digits drop the noise of binary fractions, which would fail a score at its bound. */
        BigDecimal of(AnalysedFunction function) {
            return switch (this) {
                case COMPLEXITY -> BigDecimal.valueOf(function.complexity());
                case CRAP -> new BigDecimal(function.hasCrap() ? function.crap() : 0, new MathContext(12));
                case NPATH -> BigDecimal.valueOf(function.npath());
            };
        }
    }

    private final Map<Coverage, BigDecimal> minimums = new EnumMap<>(Coverage.class);
    private final Map<Risk, BigDecimal> listed = new EnumMap<>(Risk.class);
    private final Map<Risk, BigDecimal> maximums = new EnumMap<>(Risk.class);

    Thresholds(Arguments arguments) {
        for (Coverage coverage : Coverage.values()) {
            arguments.setting(coverage.setting).ifPresent(given -> minimums.put(coverage, given.percent()));
        }
        for (Risk risk : Risk.values()) {
            listed.put(
                    risk,
                    arguments
                            .setting("riskHotspotsAnalysisThresholds:metricThresholdFor" + risk.setting)
                            .map(ConfigValue::number)
                            .orElse(BigDecimal.valueOf(risk.listedOver)));
            arguments
                    .setting("riskHotspotsAnalysisThresholds:maximumThresholdFor" + risk.setting)
                    .ifPresent(given -> maximums.put(risk, given.number()));
        }
        if (arguments.isOn("settings:disableRiskHotspots")) {
            listed.clear();
        }
    }

    /** One sentence for each breach. A minimum on what no report measures passes, with a warning. */
    List<String> breaches(Assessment assessment, RiskScope scope, Summary summary) {
        List<String> breaches = new ArrayList<>();
        minimums.forEach((coverage, minimum) -> {
            Counter counter = coverage.of(summary.total());
            if (counter.isEmpty()) {
                assessment
                        .diagnostics()
                        .warn(WarningCode.GATE_SKIPPED.warning(
                                coverage.setting + " is not applied: no report measures " + coverage.words + "."));
            } else if (Percent.compare(counter, minimum) < 0) {
                breaches.add(coverage.words + " is " + summary.quota().withCounts(counter) + ", below the minimum of "
                        + minimum.toPlainString() + "%");
            }
        });
        List<String> risks = maximums.isEmpty() ? List.of() : risks(scope);
        breaches.addAll(risks.subList(0, Math.min(MOST_NAMED, risks.size())));
        if (risks.size() > MOST_NAMED) {
            breaches.add("and " + (risks.size() - MOST_NAMED) + " more over a maximum");
        }
        return breaches;
    }

    /** The methods over any threshold for listing, the highest CRAP first. */
    List<RiskScope.Method> hotspots(RiskScope scope) {
        return scope.methods().stream()
                .filter(method -> over(listed, method.function()).findAny().isPresent())
                .sorted(Comparator.comparing((RiskScope.Method method) -> Risk.CRAP.of(method.function()))
                        .reversed())
                .toList();
    }

    private List<String> risks(RiskScope scope) {
        return hotspots(scope).stream()
                .flatMap(method -> over(maximums, method.function())
                        .map(maximum -> describe(method.owner().file(), method.function(), maximum)))
                .toList();
    }

    private static Stream<Map.Entry<Risk, BigDecimal>> over(Map<Risk, BigDecimal> bounds, AnalysedFunction function) {
        return bounds.entrySet().stream()
                .filter(bound -> bound.getKey().of(function).compareTo(bound.getValue()) > 0);
    }

    private static String describe(AnalysedFile file, AnalysedFunction function, Map.Entry<Risk, BigDecimal> maximum) {
        BigDecimal value = maximum.getKey().of(function).setScale(2, RoundingMode.CEILING);
        return file.path() + ":" + function.line() + ": " + function.name() + " has " + maximum.getKey().words + " "
                + value.stripTrailingZeros().toPlainString() + ", over the maximum of "
                + maximum.getValue().toPlainString();
    }
}
