package dev.canopy.internal.site.page;

import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.AnalysedFunction;
import dev.canopy.internal.analysis.risk.RiskyFunction;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.site.chart.Tick;
import dev.canopy.internal.site.html.Links;
import java.util.List;

/** Functions by their CRAP. */
record RiskTable(String threshold, boolean withCognitive, boolean withNpath, List<RiskRow> rows) {
    /** {@code advice} says what would bring it within the threshold; it is empty if it already is. */
    record RiskRow(
            FunctionRow function,
            String path,
            String href,
            Figure coverage,
            String cognitive,
            String npath,
            String advice) {}

    static RiskTable of(Site site, List<RiskyFunction> functions, Links links) {
        List<RiskRow> rows =
                functions.stream().map(function -> row(site, function, links)).toList();
        return new RiskTable(
                Tick.round(site.crapThreshold()),
                rows.stream().anyMatch(row -> !row.cognitive().isEmpty()),
                rows.stream().anyMatch(row -> !row.npath().isEmpty()),
                rows);
    }

    private static RiskRow row(Site site, RiskyFunction risky, Links links) {
        AnalysedFunction function = risky.function();
        return new RiskRow(
                FunctionRow.of(site, risky.file(), function, function.name()),
                risky.path(),
                links.toLine(risky.path(), function.line()),
                site.figure(Metric.LINES, risky.covered()),
                function.cognitive() < 0 ? "" : Text.grouped(function.cognitive()),
                function.npath() == 0 ? "" : Text.grouped(function.npath()),
                risky.advice());
    }
}
