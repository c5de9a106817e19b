package dev.canopy.internal.format.json;

import dev.canopy.api.Metric;
import dev.canopy.internal.format.Head;
import dev.canopy.internal.format.Numbers;
import dev.canopy.internal.format.Reading;
import dev.canopy.internal.model.FileCoverageBuilder;
import java.util.List;

/** Istanbul's coverage-summary.json, which has only each file's counts. */
public final class IstanbulSummaryFormat extends JsonFormat {
    public IstanbulSummaryFormat() {
        super("istanbul-summary", 5);
    }

    @Override
    public boolean recognises(Head head) {
        return head.json().has("*", "lines", "pct") && head.json().has("*", "statements", "covered");
    }

    @Override
    protected void parse(JsonCursor json, Reading reading) {
        for (String path : json.fields()) {
            if (!path.equals("total")) {
                JsonValue entry = JsonValue.read(json);
                FileCoverageBuilder file = reading.file(path);
                for (Metric metric : List.of(Metric.LINES, Metric.BRANCHES, Metric.FUNCTIONS, Metric.STATEMENTS)) {
                    JsonValue counts = entry.get(metric.key());
                    file.countOnly(
                            metric,
                            Numbers.counter(
                                    counts.get("covered").count(),
                                    counts.get("total").count()));
                }
                reading.finishFiles();
            }
        }
    }
}
