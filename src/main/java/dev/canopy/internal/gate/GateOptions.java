package dev.canopy.internal.gate;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;

/**
 * Which gates apply, and what follows if one fails.
 *
 * @param gates those of canopy.yml and of the flags, without the ratchet's
 * @param enforced whether a failed gate fails the command, and one that cannot be measured stops it
 * @param ratchetNamed whether the user named the ratchet's file, and so expects it to exist
 * @param ratchetTolerance how many points below the ratchet still pass
 * @param ignoresUnstable whether gates on lines leave out those that go back and forth between runs
 */
public record GateOptions(
        List<Gate> gates,
        boolean enforced,
        Path ratchet,
        boolean ratchetNamed,
        BigDecimal ratchetTolerance,
        boolean ignoresUnstable) {

    /** These gates, of which one on a change is skipped where there is none, even if a flag gave it. */
    public GateOptions waitingForAChange() {
        return new GateOptions(
                gates.stream().map(Gate::asIfInFile).toList(),
                enforced,
                ratchet,
                ratchetNamed,
                ratchetTolerance,
                ignoresUnstable);
    }
}
