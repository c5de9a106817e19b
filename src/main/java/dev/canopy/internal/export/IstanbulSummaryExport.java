package dev.canopy.internal.export;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.model.Counters;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import tools.jackson.core.JsonGenerator;

/** Istanbul's coverage-summary.json. */
final class IstanbulSummaryExport {
    private static final List<Metric> METRICS =
            List.of(Metric.LINES, Metric.STATEMENTS, Metric.FUNCTIONS, Metric.BRANCHES);

    private IstanbulSummaryExport() {}

    static void write(ExportSource source, Writer out) throws IOException {
        Project project = source.project();
        JsonDocument.write(out, json -> {
            writeEntry("total", project.totals(), project.totals(), json);
            for (AnalysedFile file : project.files()) {
                // A file must not take the key of the totals.
                writeEntry(
                        file.path().equals("total") ? "./total" : file.path(), file.counters(), project.totals(), json);
            }
        });
    }

    private static void writeEntry(String key, Counters counters, Counters totals, JsonGenerator json) {
        json.writeObjectPropertyStart(key);
        for (Metric metric : METRICS) {
            Counter counter = counters.get(metric);
            json.writeObjectPropertyStart(metric.key());
            json.writeNumberProperty("total", counter.total());
            json.writeNumberProperty("covered", counter.covered());
            json.writeNumberProperty("skipped", 0);
            // Any higher up, readers would take the mark for a file or a metric.
            if (key.equals("total") && metric == Metric.LINES) {
                JsonDocument.writeMark(json);
            }
            if (totals.has(metric)) {
                json.writeNumberProperty(
                        "pct", counter.isEmpty() ? BigDecimal.valueOf(100) : Shares.floor(counter, 100, 2));
            } else {
                json.writeStringProperty("pct", "Unknown");
            }
            json.writeEndObject();
        }
        json.writeEndObject();
    }
}
