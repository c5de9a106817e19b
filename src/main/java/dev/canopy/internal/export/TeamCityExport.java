package dev.canopy.internal.export;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.model.Counters;
import java.io.IOException;
import java.io.Writer;

/** The service messages from which TeamCity takes its coverage statistics. */
final class TeamCityExport {
    private TeamCityExport() {}

    static void write(ExportSource source, Writer out) throws IOException {
        Counters totals = source.project().totals();
        writeStatistic("L", totals.lines(), out);
        writeStatistic("R", totals.branches(), out);
        writeStatistic("M", totals.functions(), out);
        writeStatistic("S", totals.get(Metric.STATEMENTS), out);
    }

    private static void writeStatistic(String letter, Counter counter, Writer out) throws IOException {
        if (!counter.isEmpty()) {
            String start = "##teamcity[buildStatisticValue key='CodeCoverageAbs" + letter;
            out.write(start + "Covered' value='" + counter.covered() + "']\n");
            out.write(start + "Total' value='" + counter.total() + "']\n");
        }
    }
}
