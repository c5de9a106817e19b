package dev.canopy.internal.text;

import dev.canopy.internal.analysis.AnalysedFunction;
import dev.canopy.internal.analysis.risk.Advice;
import dev.canopy.internal.analysis.risk.Hotspots;
import dev.canopy.internal.analysis.risk.RiskyFile;
import dev.canopy.internal.analysis.risk.RiskyFunction;
import dev.canopy.internal.analysis.risk.Suggestion;
import dev.canopy.internal.io.Text;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** One ranking as CSV, with a plain value in every cell. */
final class HotspotsCsv {
    private HotspotsCsv() {}

    static String of(HotspotsView view) {
        Hotspots.Order order = view.order();
        if (order == null || order.ranksGaps()) {
            return next(order == Hotspots.Order.CHANGED ? view.changed() : view.next());
        }
        return order.ranksFunctions() ? functions(view.functions()) : files(view.files());
    }

    private static Table table(String header) {
        Table table = new Table();
        Stream.of(header.split(",", -1)).forEach(table::column);
        return table;
    }

    private static String next(List<Advice> rows) {
        Table table = table("path,name,line,complexity,coverage,crap,score,reason,gap,testFile");
        for (Advice advice : rows) {
            Suggestion row = advice.suggestion();
            RiskyFunction function = row.function();
            table.row(
                    row.path(),
                    row.name(),
                    Integer.toString(row.line()),
                    function == null ? "" : Integer.toString(function.function().complexity()),
                    Text.decimal(row.covered().ratio(), 4),
                    function == null ? "" : Text.decimal(function.crap(), 2),
                    Text.decimal(row.score(), 2),
                    row.reason(),
                    advice.gap().text(),
                    advice.testFile());
        }
        return table.csv();
    }

    private static String functions(List<RiskyFunction> rows) {
        Table table = table("path,name,line,complexity,cognitive,npath,coverage,crap,band,advice");
        for (RiskyFunction row : rows) {
            AnalysedFunction function = row.function();
            table.row(
                    row.path(),
                    function.name(),
                    Integer.toString(function.line()),
                    Integer.toString(function.complexity()),
                    function.cognitive() < 0 ? "" : Integer.toString(function.cognitive()),
                    function.npath() > 0 ? Long.toString(function.npath()) : "",
                    Text.decimal(function.coverage(), 4),
                    Text.decimal(row.crap(), 2),
                    row.band().name().toLowerCase(Locale.ROOT),
                    row.advice());
        }
        return table.csv();
    }

    private static String files(List<RiskyFile> rows) {
        Table table =
                table("path,commits,churn,coverage,complexity,risk,coupling,priority,group,needsSeam,impact,gain");
        for (RiskyFile row : rows) {
            table.row(
                    row.path(),
                    Integer.toString(row.changes().commits()),
                    Text.decimal(row.churn(), 4),
                    Text.decimal(row.coverage(), 4),
                    Integer.toString(row.complexity()),
                    Text.decimal(row.risk(), 4),
                    Text.decimal(row.coupling().score(), 2),
                    Text.decimal(row.priority(), 4),
                    row.group().label(),
                    Boolean.toString(row.needsSeam()),
                    Text.decimal(row.impact(), 2),
                    Text.decimal(row.gain(), 2));
        }
        return table.csv();
    }
}
