package dev.canopy.internal.gate;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.AnalysedFunction;
import dev.canopy.internal.gate.Rule.Measure;
import dev.canopy.internal.io.Text;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Measures a maximum on CRAP, complexity or risk. */
record CeilingCheck(Rule.Maximum rule, ToDoubleFunction<AnalysedFile> riskOf) {
    private record Measured(Subject subject, BigDecimal value) {}

    /** Whether a function has the measure at all. */
    static boolean isKnown(Measure measure, AnalysedFunction function) {
        return switch (measure) {
            case CRAP -> function.hasCrap();
            case COGNITIVE -> function.cognitive() >= 0;
            default -> function.complexity() > 0;
        };
    }

    Finding apply(List<Subject> subjects) {
        List<Measured> measured = subjects.stream()
                .flatMap(subject -> rule.measure().isOfFunctions() && subject.function() == null
                        ? Subject.ofFunctions(
                                subject.file(), subject.file().file().functions())
                                .stream()
                        : Stream.of(subject))
                .filter(subject -> subject.function() == null || isKnown(rule.measure(), subject.function()))
                .map(subject -> new Measured(subject, valueOf(subject)))
                .sorted(Comparator.comparing(Measured::value).reversed())
                .toList();
        if (measured.isEmpty()) {
            return Finding.holds("nothing to measure");
        }
        List<Measured> over = measured.stream()
                .filter(each -> each.value().compareTo(rule.bound()) > 0)
                .toList();
        String highest = "the highest is " + shown(measured.get(0).value());
        if (over.isEmpty()) {
            return Finding.holds(highest);
        }
        String count = Text.plural(over.size(), rule.measure().isOfFunctions() ? "function" : "file");
        return new Finding(
                count + " over it; " + highest,
                (rule.measure() == Measure.CRAP || rule.measure() == Measure.RISK ? "test or split " : "split ")
                        + count,
                over.stream()
                        .map(each -> each.subject()
                                .place(rule.measure().words() + " " + shown(each.value()) + advice(each.subject())))
                        .toList());
    }

    private BigDecimal valueOf(Subject subject) {
        AnalysedFunction function = subject.function();
        if (function == null) {
            // Twelve digits drop the noise of binary fractions, which would fail a risk that is exactly at its bound.
            return new BigDecimal(riskOf.applyAsDouble(subject.file().file()), new MathContext(12));
        }
        return switch (rule.measure()) {
            case CRAP -> crap(function.complexity(), function.covered());
            case COGNITIVE -> BigDecimal.valueOf(function.cognitive());
            default -> BigDecimal.valueOf(function.complexity());
        };
    }

    private String advice(Subject subject) {
        AnalysedFunction function = subject.function();
        if (function == null || rule.measure() != Measure.CRAP) {
            return "";
        }
        Counter lines = function.covered();
        for (long covered = lines.covered() + 1; covered <= lines.total(); covered++) {
            if (crap(function.complexity(), new Counter(covered, lines.total())).compareTo(rule.bound()) <= 0) {
                return ", needs " + Shortfall.more(covered - lines.covered(), Metric.LINES);
            }
        }
        return ", and no test can help at complexity " + function.complexity() + ": split it";
    }

    /** CRAP from the counts themselves, so that a figure exactly at the bound passes. */
    private static BigDecimal crap(int complexity, Counter lines) {
        BigDecimal whole = BigDecimal.valueOf(complexity);
        return whole.pow(2)
                .multiply(BigDecimal.valueOf(lines.missed()).pow(3))
                .divide(BigDecimal.valueOf(lines.total()).pow(3), MathContext.DECIMAL128)
                .add(whole);
    }

    /** Rounded up, so that a figure over the bound never looks like the bound. */
    private String shown(BigDecimal value) {
        RoundingMode rounding = value.setScale(2, RoundingMode.HALF_UP).compareTo(rule.bound()) == 0
                ? RoundingMode.CEILING
                : RoundingMode.HALF_UP;
        return value.setScale(2, rounding).stripTrailingZeros().toPlainString();
    }
}
