package dev.canopy.internal.app;

import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.risk.RiskOptions;
import dev.canopy.internal.app.step.ChangeOptions;
import dev.canopy.internal.app.step.MeasureOptions;
import dev.canopy.internal.app.step.RevisionOptions;
import dev.canopy.internal.export.Export;
import dev.canopy.internal.gate.GateOptions;
import dev.canopy.internal.git.ChurnPeriod;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.site.SiteOptions;
import java.nio.file.Path;
import java.util.List;

/**
 * Every shared setting, resolved. Each part belongs to the package that obeys it.
 *
 * @param exports the formats to write beside the site
 * @param history the archive's folder
 * @param archives whether writing the site adds a snapshot to the archive
 * @param strict whether a warning stops the work
 */
public record Options(
        MeasureOptions measure,
        RiskOptions risk,
        ChurnPeriod churnPeriod,
        RevisionOptions revision,
        ChangeOptions change,
        GateOptions gates,
        SiteOptions site,
        List<Export> exports,
        Path history,
        boolean archives,
        boolean strict) {
    /** The metric that the user chose to lead with; where no report carries it, the first that one does. */
    public Metric headline(Counters totals) {
        Metric chosen = site.appearance().headline();
        return totals.has(chosen) || totals.isEmpty()
                ? chosen
                : totals.present().getFirst();
    }

    public Options with(Path otherHistory, GateOptions otherGates) {
        return new Options(
                measure,
                risk,
                churnPeriod,
                revision,
                change,
                otherGates,
                site,
                exports,
                otherHistory,
                archives,
                strict);
    }
}
