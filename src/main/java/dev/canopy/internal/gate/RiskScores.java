package dev.canopy.internal.gate;

import dev.canopy.api.Counter;
import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.AnalysedFunction;
import dev.canopy.internal.gate.Rule.Measure;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Scores CRAP, complexity or risk against a maximum. */
record RiskScores(Rule.Maximum rule, ToDoubleFunction<AnalysedFile> riskOf) {
    /** Whether a function has the measure at all. */
    static boolean isKnown(Measure measure, AnalysedFunction function) {
        return switch (measure) {
            case CRAP -> function.hasCrap();
            case COGNITIVE -> function.cognitive() >= 0;
            default -> function.complexity() > 0;
        };
    }

    /** The highest first. Where the measure is of functions, a file stands for all of its functions. */
    List<Score> of(List<Subject> subjects) {
        List<Score> scores = new ArrayList<>();
        for (Subject subject : subjects) {
            AnalysedFunction function = subject.function();
            if (!rule.measure().isOfFunctions()) {
                scores.add(ofFile(subject));
            } else if (function == null) {
                scores.addAll(of(Subject.ofFunctions(
                        subject.file(), subject.file().file().functions())));
            } else if (isKnown(rule.measure(), function)) {
                scores.add(ofFunction(subject, function));
            }
        }
        scores.sort(Comparator.comparing(Score::value).reversed());
        return scores;
    }

    private Score ofFile(Subject file) {
        // Twelve digits drop the noise of binary fractions, which would fail a risk that is exactly at its bound.
        BigDecimal risk = new BigDecimal(riskOf.applyAsDouble(file.file().file()), new MathContext(12));
        return new Score(file, risk, file.counters().lines(), Counter.EMPTY, exceeds(risk), 0);
    }

    private Score ofFunction(Subject subject, AnalysedFunction function) {
        BigDecimal value = switch (rule.measure()) {
            case CRAP -> crap(function.complexity(), function.covered());
            case COGNITIVE -> BigDecimal.valueOf(function.cognitive());
            default -> BigDecimal.valueOf(function.complexity());
        };
        long missing = rule.measure() == Measure.CRAP ? linesToCover(function) : 0;
        return new Score(subject, value, function.covered(), Counter.EMPTY, exceeds(value), missing);
    }

    /** The fewest more lines that bring CRAP within the bound; 0 if not even all of them would. */
    private long linesToCover(AnalysedFunction function) {
        Counter lines = function.covered();
        for (long more = 0; more <= lines.missed(); more++) {
            if (!exceeds(crap(function.complexity(), new Counter(lines.covered() + more, lines.total())))) {
                return more;
            }
        }
        return 0;
    }

    private boolean exceeds(BigDecimal value) {
        return value.compareTo(rule.bound()) > 0;
    }

    /** CRAP from the counts themselves, so that a figure exactly at the bound passes. */
    private static BigDecimal crap(int complexity, Counter lines) {
        BigDecimal whole = BigDecimal.valueOf(complexity);
        return whole.pow(2)
                .multiply(BigDecimal.valueOf(lines.missed()).pow(3))
                .divide(BigDecimal.valueOf(lines.total()).pow(3), MathContext.DECIMAL128)
                .add(whole);
    }
}
