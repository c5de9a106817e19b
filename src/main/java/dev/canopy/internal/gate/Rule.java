package dev.canopy.internal.gate;

import dev.canopy.api.Metric;
import java.math.BigDecimal;

/** A metric with its bound. */
public sealed interface Rule {
    /** The metric and the kind of bound, without the bound itself: two gates with one subject and scope compete. */
    String subject();

    /** The rule in words, for a scope in words. */
    String describe(Scope scope);

    /** What a maximum can be put on. */
    enum Measure {
        MISSED_LINES("missed lines"),
        CRAP("CRAP"),
        COMPLEXITY("complexity"),
        COGNITIVE("cognitive complexity"),
        RISK("risk");

        private final String words;

        Measure(String words) {
            this.words = words;
        }

        public boolean isOfFunctions() {
            return this == CRAP || this == COMPLEXITY || this == COGNITIVE;
        }

        String words() {
            return words;
        }
    }

    /** At least a percentage is covered. */
    record Minimum(Metric metric, BigDecimal percent) implements Rule {
        @Override
        public String subject() {
            return "min " + metric.key();
        }

        @Override
        public String describe(Scope scope) {
            return Shortfall.coverage(metric) + " of " + scope + " at least " + percent.toPlainString() + "%";
        }
    }

    /** A measure is at most a bound. */
    record Maximum(Measure measure, BigDecimal bound) implements Rule {
        @Override
        public String subject() {
            return "max " + measure.words();
        }

        @Override
        public String describe(Scope scope) {
            return measure.words() + " of " + scope + " at most " + bound.toPlainString();
        }
    }

    /** A percentage lies at most so many points below the baseline's. */
    record MaximumDrop(Metric metric, BigDecimal points) implements Rule {
        @Override
        public String subject() {
            return "drop " + metric.key();
        }

        @Override
        public String describe(Scope scope) {
            return Shortfall.coverage(metric) + " of " + scope + " at most " + points.toPlainString()
                    + (points.compareTo(BigDecimal.ONE) == 0 ? " point" : " points") + " below the baseline";
        }
    }
}
