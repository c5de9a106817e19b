package dev.canopy.internal.gate;

import java.util.List;

/**
 * What measuring a gate gave, before its level and waiver have their say.
 *
 * @param remedy empty if the rule holds
 */
record Finding(String figure, String remedy, List<Verdict.Place> places) {
    private static final int MOST_PLACES = 10;

    Finding {
        places = List.copyOf(places.subList(0, Math.min(MOST_PLACES, places.size())));
    }

    static Finding holds(String figure) {
        return new Finding(figure, "", List.of());
    }

    boolean isBroken() {
        return !remedy.isEmpty();
    }
}
