package dev.canopy.internal.gate;

import dev.canopy.api.Metric;
import dev.canopy.internal.io.Text;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** A measure with its bound. */
public sealed interface Rule {
    /** Which side of the bound passes. The names are those of the flags and of canopy.yml's keys. */
    enum BoundType {
        MIN,
        MAX,
        MAX_DROP
    }

    /** Where a minimum comes from. */
    enum Basis {
        STATED,
        /** Stated as a number up to 1 and without a percent sign. */
        LIKE_A_RATIO,
        /** It is to be the baseline's total, which is not known yet. */
        AUTO,
        /** It is the baseline's total. */
        BASELINE
    }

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

        public String words() {
            return words;
        }
    }

    BoundType boundType();

    /** A percentage, a number of percentage points, or a number of the measure. */
    BigDecimal bound();

    /** What must be covered to meet the rule. */
    Metric metric();

    /** What is measured, as flags and JSON name it. */
    default String measureKey() {
        return metric().key();
    }

    /** Whether the rule is on CRAP, complexity or risk, and not on coverage itself. */
    default boolean limitsRisk() {
        return false;
    }

    /** The rule in words, for a scope. */
    String describe(Scope scope);

    /** At least a percentage is covered. */
    record Minimum(Metric metric, BigDecimal bound, Basis basis) implements Rule {
        public Minimum(Metric metric, BigDecimal bound) {
            this(metric, bound, Basis.STATED);
        }

        @Override
        public BoundType boundType() {
            return BoundType.MIN;
        }

        @Override
        public String describe(Scope scope) {
            return coverageOf(metric, scope) + " at least "
                    + switch (basis) {
                        case STATED, LIKE_A_RATIO -> bound.toPlainString() + "%";
                        case AUTO -> "the baseline's total";
                        case BASELINE ->
                            "the baseline's total, "
                                    + bound.setScale(2, RoundingMode.HALF_UP)
                                            .stripTrailingZeros()
                                            .toPlainString() + "%";
                    };
        }
    }

    /** A measure is at most a bound. */
    record Maximum(Measure measure, BigDecimal bound) implements Rule {
        @Override
        public BoundType boundType() {
            return BoundType.MAX;
        }

        @Override
        public Metric metric() {
            return Metric.LINES;
        }

        @Override
        public String measureKey() {
            return Text.keyword(measure);
        }

        @Override
        public boolean limitsRisk() {
            return measure != Measure.MISSED_LINES;
        }

        @Override
        public String describe(Scope scope) {
            return measure.words() + " of " + scope + " at most " + bound.toPlainString();
        }
    }

    /** A percentage lies at most so many points below the baseline's. */
    record MaximumDrop(Metric metric, BigDecimal bound) implements Rule {
        @Override
        public BoundType boundType() {
            return BoundType.MAX_DROP;
        }

        @Override
        public String describe(Scope scope) {
            return coverageOf(metric, scope) + " at most " + bound.toPlainString()
                    + (bound.compareTo(BigDecimal.ONE) == 0 ? " point" : " points") + " below the baseline";
        }
    }

    /** One of what a metric counts, such as "line". */
    static String noun(Metric metric) {
        return switch (metric) {
            case BRANCHES -> "branch";
            case COMBINED -> "line-or-branch point";
            default -> metric.key().substring(0, metric.key().length() - 1);
        };
    }

    private static String coverageOf(Metric metric, Scope scope) {
        return switch (metric) {
            case COMBINED -> "combined coverage of " + scope;
            case MUTANTS -> "mutation score of " + scope;
            default -> noun(metric) + " coverage of " + scope;
        };
    }
}
