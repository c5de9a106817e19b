package dev.canopy.internal.format.js;

import dev.canopy.api.Metric;
import dev.canopy.internal.format.cursor.JsonCursor;
import dev.canopy.internal.format.cursor.JsonValue;
import dev.canopy.internal.format.input.Numbers;
import dev.canopy.internal.format.input.ReportPreview;
import dev.canopy.internal.format.reader.JsonFormat;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.model.FileCoverageBuilder;
import java.util.List;

/** Istanbul's coverage-summary.json, which has only each file's counts. */
public final class IstanbulSummaryFormat extends JsonFormat {
    public IstanbulSummaryFormat() {
        super("istanbul-summary", 5);
    }

    @Override
    public boolean recognises(ReportPreview preview) {
        return preview.json().has("*", "lines", "pct") && preview.json().has("*", "statements", "covered");
    }

    @Override
    protected void parse(JsonCursor json, ReportBuilder report) {
        for (String path : json.fields()) {
            if (!path.equals("total")) {
                report.readFile(path, () -> readCounts(JsonValue.read(json.notNull()), report.file(path)));
            }
        }
    }

    private static void readCounts(JsonValue entry, FileCoverageBuilder file) {
        for (Metric metric : List.of(Metric.LINES, Metric.BRANCHES, Metric.FUNCTIONS, Metric.STATEMENTS)) {
            JsonValue counts = entry.get(metric.key());
            file.countOnly(
                    metric,
                    Numbers.counter(
                            counts.get("covered").count(), counts.get("total").count()));
        }
    }
}
