package dev.canopy.internal.gate;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.Percent;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Exact arithmetic on bounds, so that 79.999% fails 80 and 80% passes it. */
final class Shortfall {
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    private Shortfall() {}

    /** How many more must be covered to reach a percentage. */
    static long below(Counter counter, BigDecimal percent) {
        return missing(counter, percent, HUNDRED);
    }

    /** How many more must be covered to come within some points of an earlier share. */
    static long below(Counter counter, Counter before, BigDecimal points) {
        BigDecimal earlierTotal = BigDecimal.valueOf(before.total());
        BigDecimal floor =
                BigDecimal.valueOf(before.covered()).multiply(HUNDRED).subtract(points.multiply(earlierTotal));
        return missing(counter, floor, earlierTotal.multiply(HUNDRED));
    }

    /** The figure, with as many decimals as it takes to be on its true side of the bound, of 0 and of 100. */
    static String figure(Counter counter, BigDecimal percent) {
        String shown = Percent.number(counter);
        for (int decimals = 2; misleads(new BigDecimal(shown), counter, percent); decimals++) {
            shown = BigDecimal.valueOf(counter.covered())
                    .multiply(HUNDRED)
                    .divide(BigDecimal.valueOf(counter.total()), decimals, RoundingMode.HALF_UP)
                    .toPlainString();
        }
        return shown + "% (" + Text.grouped(counter.covered()) + " of " + Text.grouped(counter.total()) + ")";
    }

    /** Such as "3 more lines". */
    static String more(long count, Metric metric) {
        return Text.plural(count, "more " + noun(metric));
    }

    /** Such as "line coverage". */
    static String coverage(Metric metric) {
        return switch (metric) {
            case COMBINED -> "combined coverage";
            case MUTANTS -> "mutation score";
            default -> noun(metric) + " coverage";
        };
    }

    static String noun(Metric metric) {
        return switch (metric) {
            case BRANCHES -> "branch";
            case COMBINED -> "line-or-branch point";
            default -> metric.key().substring(0, metric.key().length() - 1);
        };
    }

    private static long missing(Counter counter, BigDecimal numerator, BigDecimal denominator) {
        long needed = BigDecimal.valueOf(counter.total())
                .multiply(numerator)
                .divide(denominator, 0, RoundingMode.CEILING)
                .longValueExact();
        return Math.max(0, needed - counter.covered());
    }

    private static boolean misleads(BigDecimal shown, Counter counter, BigDecimal bound) {
        return (shown.compareTo(bound) < 0) != (Percent.compare(counter, bound) < 0)
                || (shown.signum() == 0 && counter.covered() > 0)
                || (shown.compareTo(HUNDRED) == 0 && counter.missed() > 0);
    }
}
