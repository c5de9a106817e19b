package dev.canopy.internal.config;

import dev.canopy.internal.analysis.AnalysisOptions;
import dev.canopy.internal.analysis.risk.RiskOptions;
import dev.canopy.internal.git.ChurnPeriod;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** The settings that say which code counts, and how it is ranked. */
public final class AnalysisKeys {
    public static final Key<Boolean> ALL = Key.toggle("all", "Add the source files that no report mentions, at 0%.");
    public static final Key<Boolean> IGNORE_MARKERS = Key.toggle(
            "ignore-markers", "Obey other tools' ignore comments too, such as LCOV_EXCL_LINE and pragma: no cover.");
    public static final Key<List<Pattern>> IGNORE_LINES = Key.repeated(
            "ignore-lines",
            "REGEX",
            "Leave out the source lines in which this is found.",
            given -> given.list(AnalysisKeys::pattern));
    public static final Key<Boolean> EXCLUDE_GENERATED =
            Key.toggle("exclude-generated", "Leave generated code out of the totals.");

    public static final Key<ChurnPeriod> SINCE = Key.single(
                    "since",
                    "WHEN",
                    "How far back churn looks: a date, a period such as 90d or 6m, or all.",
                    AnalysisKeys::since)
            .orElse("1y");
    public static final Key<BigDecimal> CRAP_THRESHOLD = Key.single(
                    "crap-threshold", "N", "The CRAP score over which a function is a hotspot.", ConfigValue::number)
            .orElse("30");
    public static final Key<RiskOptions.Weights> WEIGHTS = Key.single(
                    "weights",
                    "B,F,L",
                    "What the branch, function and line gaps count for in a file's impact.",
                    AnalysisKeys::weights)
            .orElse("0.5,0.3,0.2");
    public static final Key<Integer> MIN_LINES = Key.single(
                    "min-lines", "N", "Files with fewer coverable lines have no impact.", ConfigValue::count)
            .orElse("10");
    public static final Key<Boolean> RANK_GENERATED =
            Key.toggle("rank-generated", "Keep generated code among the hotspots.");
    public static final Key<Boolean> NO_COVERAGE =
            Key.toggle("no-coverage", "Read no report, and rank every source file as untested.");

    /** For every command that reads coverage. */
    static final List<Key<?>> COUNTING = List.of(ALL, IGNORE_MARKERS, IGNORE_LINES, EXCLUDE_GENERATED);

    /** For the commands that judge risk or name risky functions. */
    public static final List<Key<?>> RISK = List.of(SINCE, CRAP_THRESHOLD, RANK_GENERATED);

    /** For the commands that show hotspots. */
    public static final List<Key<?>> RANKING = Key.join(RISK, List.of(WEIGHTS, MIN_LINES));

    private AnalysisKeys() {}

    public static AnalysisOptions analysisOptions(Settings settings) {
        return new AnalysisOptions(
                settings.get(InputKeys.COMPONENTS),
                settings.get(IGNORE_MARKERS),
                settings.get(IGNORE_LINES),
                settings.get(EXCLUDE_GENERATED));
    }

    public static RiskOptions riskOptions(Settings settings) {
        return new RiskOptions(
                settings.get(CRAP_THRESHOLD).doubleValue(),
                settings.get(WEIGHTS),
                settings.get(MIN_LINES),
                settings.get(RANK_GENERATED));
    }

    private static Pattern pattern(ConfigValue given) {
        try {
            return Pattern.compile(given.text());
        } catch (PatternSyntaxException e) {
            throw given.fault("\"" + given.text() + "\" is not a regular expression: " + e.getDescription());
        }
    }

    private static ChurnPeriod since(ConfigValue given) {
        if (given.text().strip().matches("\\d{4}-.*")) {
            return ChurnPeriod.date(given.instant());
        }
        return ChurnPeriod.period(given.text())
                .orElseThrow(() -> given.fault(
                        "expected a date such as 2026-03-01, a period such as 90d, 6m or 2y, or all, but found \""
                                + given.text() + "\""));
    }

    private static RiskOptions.Weights weights(ConfigValue given) {
        List<Double> weights = given.words(word -> word.number().doubleValue());
        if (weights.size() != 3 || Collections.max(weights) == 0) {
            throw given.fault(
                    "expected three weights, for branches, functions and lines, such as 0.5,0.3,0.2, but found "
                            + given);
        }
        return new RiskOptions.Weights(weights.get(0), weights.get(1), weights.get(2));
    }
}
