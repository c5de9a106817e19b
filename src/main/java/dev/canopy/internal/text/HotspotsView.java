package dev.canopy.internal.text;

import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.risk.Advice;
import dev.canopy.internal.analysis.risk.HotspotComparison;
import dev.canopy.internal.analysis.risk.Hotspots;
import dev.canopy.internal.analysis.risk.RiskyFile;
import dev.canopy.internal.analysis.risk.RiskyFunction;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The part of the rankings that was asked for.
 *
 * @param order null for an overview of all the rankings
 * @param top the most rows of each ranking; 0 for all
 * @param comparison null if there is nothing to compare with
 * @param chosen the files whose joint gain was asked for
 */
public record HotspotsView(
        Hotspots hotspots,
        Hotspots.@Nullable Order order,
        int top,
        @Nullable HotspotComparison comparison,
        List<AnalysedFile> chosen) {
    <T> List<T> limited(List<T> rows) {
        return top == 0 || rows.size() <= top ? rows : rows.subList(0, top);
    }

    List<Advice> next() {
        return hotspots.adviceOn(limited(hotspots.next()), true);
    }

    List<Advice> changed() {
        return hotspots.adviceOn(limited(hotspots.changed()), true);
    }

    List<RiskyFunction> functions() {
        return limited(hotspots.functions(order == null ? Hotspots.Order.CRAP : order));
    }

    List<RiskyFile> files() {
        return limited(hotspots.files(order == null ? Hotspots.Order.RISK : order));
    }

    List<RiskyFile> quickWins() {
        return limited(hotspots.files(Hotspots.Order.QUICK_WINS));
    }
}
