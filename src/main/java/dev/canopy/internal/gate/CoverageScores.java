package dev.canopy.internal.gate;

import dev.canopy.api.Counter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** Scores coverage against a bound. The arithmetic is exact, so that 79.999% fails 80 and 80% passes it. */
final class CoverageScores {
    private CoverageScores() {}

    /** The subjects that have something to cover, those that lack the most first. */
    static List<Score> of(Rule rule, List<Subject> subjects, Function<Subject, Counter> before) {
        List<Score> scores = new ArrayList<>();
        for (Subject subject : subjects) {
            Counter coverage = subject.counter(rule.metric());
            if (!coverage.isEmpty()) {
                scores.add(score(rule, subject, coverage, before.apply(subject)));
            }
        }
        scores.sort(Comparator.comparingLong(Score::missing).reversed());
        return scores;
    }

    /** How many more must be covered to reach a percentage. */
    static long missingFor(Counter coverage, BigDecimal percent) {
        return missingForShare(coverage, percent, 1);
    }

    private static Score score(Rule rule, Subject subject, Counter coverage, Counter before) {
        long missing = switch (rule.boundType()) {
            case MIN -> missingFor(coverage, rule.bound());
            case MAX -> Math.max(0, coverage.missed() - rule.bound().longValue());
            case MAX_DROP -> missingForDrop(coverage, before, rule.bound());
        };
        BigDecimal value = switch (rule.boundType()) {
            case MIN -> hundredfold(coverage.covered()).divide(total(coverage), MathContext.DECIMAL128);
            case MAX -> BigDecimal.valueOf(coverage.missed());
            case MAX_DROP -> pointsFallen(before, coverage);
        };
        return new Score(subject, value, coverage, before, missing > 0, missing);
    }

    private static long missingForDrop(Counter coverage, Counter before, BigDecimal points) {
        return missingForShare(
                coverage, hundredfold(before.covered()).subtract(points.multiply(total(before))), before.total());
    }

    /** The percentage to reach is given as a fraction, because an earlier share need not be a finite decimal. */
    private static long missingForShare(Counter coverage, BigDecimal numerator, long denominator) {
        long needed = total(coverage)
                .multiply(numerator)
                .divide(hundredfold(denominator), 0, RoundingMode.CEILING)
                .longValueExact();
        return Math.max(0, needed - coverage.covered());
    }

    private static BigDecimal pointsFallen(Counter before, Counter now) {
        return hundredfold(before.covered())
                .multiply(total(now))
                .subtract(hundredfold(now.covered()).multiply(total(before)))
                .divide(total(before).multiply(total(now)), MathContext.DECIMAL128);
    }

    private static BigDecimal total(Counter counter) {
        return BigDecimal.valueOf(counter.total());
    }

    private static BigDecimal hundredfold(long count) {
        return BigDecimal.valueOf(count).movePointRight(2);
    }
}
