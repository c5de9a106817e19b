package dev.canopy.internal.model;

import dev.canopy.api.Warning;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Keeps a fault that a thousand files share from burying every other message. */
public final class Warnings {
    private static final int SHOWN_OF_A_KIND = 5;

    private Warnings() {}

    /** The first few warnings of each code, then how many more there are. */
    public static List<Warning> condense(List<Warning> warnings) {
        Map<WarningCode, List<Warning>> byCode = new LinkedHashMap<>();
        warnings.forEach(warning -> byCode.computeIfAbsent(WarningCode.of(warning), _ -> new ArrayList<>())
                .add(warning));
        List<Warning> condensed = new ArrayList<>();
        byCode.forEach((code, same) -> {
            condensed.addAll(same.subList(0, Math.min(same.size(), SHOWN_OF_A_KIND)));
            if (same.size() > SHOWN_OF_A_KIND) {
                condensed.add(code.warning("and " + (same.size() - SHOWN_OF_A_KIND) + " more like these"));
            }
        });
        return condensed;
    }
}
