package dev.canopy.internal.config;

import dev.canopy.internal.analysis.risk.RiskOptions;
import dev.canopy.internal.config.Key.Shape;
import dev.canopy.internal.git.ChurnPeriod;
import dev.canopy.internal.io.ConfigValue;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;

/** The settings that say how code is ranked by risk. */
public final class RankingKeys {
    public static final KeyGroup RANKING = new KeyGroup("Risk and hotspots");

    public static final Key<ChurnPeriod> SINCE = RANKING.add(Key.single(
                    "since",
                    "WHEN",
                    "How far back changes count: a date, a period such as 90d or 6m, or all.",
                    RankingKeys::since)
            .orElse("1y")
            .inFile(Shape.TEXT));
    public static final Key<BigDecimal> CRAP_THRESHOLD = RANKING.add(
            Key.single("crap-threshold", "N", "The CRAP score over which a function is a hotspot.", ConfigValue::number)
                    .orElse("30")
                    .inFile(Shape.NUMBER));
    public static final Key<Boolean> RANK_GENERATED =
            RANKING.add(Key.toggle("rank-generated", "Keep generated code among the hotspots.")
                    .inFile(Shape.SWITCH));
    public static final Key<RiskOptions.Weights> WEIGHTS = RANKING.add(Key.single(
                    "weights",
                    "B,F,L",
                    "What the branch, function and line gaps count for in a file's impact.",
                    RankingKeys::weights)
            .orElse("0.5,0.3,0.2")
            .inFile(Shape.WORDS));
    public static final Key<Integer> MIN_LINES = RANKING.add(
            Key.single("min-lines", "N", "Files with fewer coverable lines have no impact.", ConfigValue::count)
                    .orElse("10")
                    .inFile(Shape.COUNT));

    /** For the commands that judge risk or name risky functions. */
    public static final List<Key<?>> RISK = List.of(SINCE, CRAP_THRESHOLD, RANK_GENERATED);

    private RankingKeys() {}

    static RiskOptions options(Settings settings) {
        return new RiskOptions(
                settings.get(CRAP_THRESHOLD).doubleValue(),
                settings.get(WEIGHTS),
                settings.get(MIN_LINES),
                settings.get(RANK_GENERATED));
    }

    static ChurnPeriod period(Settings settings) {
        return settings.isStated(SINCE)
                ? settings.get(SINCE)
                : settings.get(SINCE).asDefault();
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
