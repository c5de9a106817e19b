package dev.canopy.internal.export;

import dev.canopy.api.Counter;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Ratios as other tools' formats hold them. */
final class Shares {
    private Shares() {}

    /** The covered share of a whole, such as 100, rounded down to so many decimals. The counter must not be empty. */
    static BigDecimal floor(Counter counter, int whole, int decimals) {
        return BigDecimal.valueOf(counter.covered() * whole)
                .divide(BigDecimal.valueOf(counter.total()), decimals, RoundingMode.FLOOR)
                .stripTrailingZeros();
    }
}
