package dev.canopy.internal.analysis.risk;

import dev.canopy.api.Counter;
import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.AnalysedFunction;
import java.util.OptionalDouble;

/** A function with its CRAP score, and the threshold that it is held to. */
public record RiskyFunction(AnalysedFile file, AnalysedFunction function, double crap, double threshold) {
    private static final double LOW = 5;

    /** Rounding must not raise a whole percentage to the next. */
    private static final double SLACK = 1e-9;

    public enum Band {
        /** Up to 5. */
        LOW,
        /** Up to the threshold. */
        MODERATE,
        HIGH
    }

    public String path() {
        return file.path();
    }

    public Band band() {
        if (function.crapExceeds(threshold)) {
            return Band.HIGH;
        }
        return function.crapExceeds(LOW) ? Band.MODERATE : Band.LOW;
    }

    /** The least coverage, from 0 to 1, at which a function of this complexity is within a threshold; if any is. */
    public static OptionalDouble coverageNeeded(int complexity, double threshold) {
        if (complexity > threshold) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(
                Math.max(0, 1 - Math.cbrt((threshold - complexity) / ((double) complexity * complexity))));
    }

    public OptionalDouble coverageNeeded() {
        return coverageNeeded(function.complexity(), threshold);
    }

    /** What would bring it within the threshold, such as "cover 50%"; empty if it already is. */
    public String advice() {
        if (band() != Band.HIGH) {
            return "";
        }
        OptionalDouble needed = coverageNeeded();
        return needed.isEmpty() ? "split it" : "cover " + (int) Math.ceil(needed.getAsDouble() * 100 - SLACK) + "%";
    }

    /** Its share of lines, or whether it ran if it has none, for showing as a percentage. */
    public Counter covered() {
        return function.covered();
    }
}
