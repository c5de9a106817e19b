package dev.canopy.internal.cli.reportgenerator;

import dev.canopy.api.Counter;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** A percentage as ReportGenerator shows it: cut off, not rounded, and without trailing zeros. */
record Quota(int decimals) {
    /** Such as {@code 66.6} or {@code 50}; empty with nothing to cover. */
    String number(Counter counter) {
        return counter.isEmpty()
                ? ""
                : BigDecimal.valueOf(counter.covered())
                        .movePointRight(2)
                        .divide(BigDecimal.valueOf(counter.total()), decimals, RoundingMode.DOWN)
                        .stripTrailingZeros()
                        .toPlainString();
    }

    String percent(Counter counter) {
        return counter.isEmpty() ? "" : number(counter) + "%";
    }

    /** Such as {@code 50% (4 of 8)}. */
    String withCounts(Counter counter) {
        return counter.isEmpty() ? "" : percent(counter) + " (" + counter.covered() + " of " + counter.total() + ")";
    }
}
