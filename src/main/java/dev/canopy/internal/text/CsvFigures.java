package dev.canopy.internal.text;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.model.Percent;
import java.util.ArrayList;
import java.util.List;

/** The columns that a CSV file gives each metric: covered, total and percent, all blank where it is absent. */
final class CsvFigures {
    private CsvFigures() {}

    static void addColumns(Table table, List<Metric> metrics) {
        metrics.forEach(metric -> table.column(metric.key() + "_covered")
                .column(metric.key() + "_total")
                .column(metric.key() + "_percent"));
    }

    static void addRow(Table table, List<String> leading, Counters counters, List<Metric> metrics) {
        List<String> cells = new ArrayList<>(leading);
        for (Metric metric : metrics) {
            Counter counter = counters.get(metric);
            cells.addAll(
                    counter.isEmpty()
                            ? List.of("", "", "")
                            : List.of("" + counter.covered(), "" + counter.total(), Percent.number(counter)));
        }
        table.row(cells.toArray(String[]::new));
    }
}
