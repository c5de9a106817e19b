package dev.canopy.internal.analysis.risk;

import static dev.canopy.internal.analysis.SampleFile.project;
import static org.assertj.core.api.Assertions.within;

import dev.canopy.internal.analysis.SampleFile;
import dev.canopy.internal.git.Churn;
import dev.canopy.internal.syntax.coupling.CouplingSigns;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.assertj.core.data.Offset;

/** Ranks sample files with the default options. */
final class SampleRankings {
    static final Churn NO_HISTORY = Churn.unknown("this is a shallow clone");
    static final Offset<Double> ROUNDING = within(1e-9);

    private SampleRankings() {}

    static Hotspots rank(SampleFile... files) {
        return rank(NO_HISTORY, files);
    }

    static Hotspots rank(Churn churn, SampleFile... files) {
        return Hotspots.of(project(files), () -> churn, TestFiles.NONE, RiskOptions.DEFAULT);
    }

    /** Each path with its changed lines, which took one commit for every ten. */
    static Churn churn(Map<String, Integer> lines) {
        Map<String, Churn.Activity> files = new HashMap<>();
        lines.forEach((path, count) -> files.put(path, new Churn.Activity(count / 10, count)));
        return new Churn(files, "in the last year", "");
    }

    /** Signs that give a coupling of a tenth for each name. */
    static CouplingSigns building(String... types) {
        return new CouplingSigns(List.of(), List.of(types), List.of(), List.of());
    }
}
