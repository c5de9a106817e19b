package dev.canopy.internal.text;

import dev.canopy.internal.analysis.Trend;
import dev.canopy.internal.analysis.risk.RiskyFunction;
import dev.canopy.internal.history.CountersJson;
import dev.canopy.internal.history.RunScope;
import dev.canopy.internal.io.Json;
import dev.canopy.internal.review.Review;
import java.util.List;
import tools.jackson.core.JsonGenerator;

/** What a site's summary.json says about its run, beyond the figures. */
final class SiteJson {
    private SiteJson() {}

    /** Adds the field "site", and the verdicts if there are gates, to the object that is open. */
    static void write(JsonGenerator json, Review review, String title) {
        List<Trend.Point> trend = review.trend().folder("");
        RunScope scope = trend.isEmpty() ? RunScope.UNSTATED : trend.getLast().scope();
        json.writeObjectPropertyStart("site");
        json.writeStringProperty("title", title);
        json.writeStringProperty("commit", review.revision().commit());
        json.writeStringProperty("branch", review.revision().branch());
        json.writeStringProperty("date", review.revision().date().toString());
        json.writeBooleanProperty("whole", scope.isWhole());
        writeTrend(
                json,
                trend.stream().filter(point -> point.scope().isLike(scope)).toList());
        if (!review.hotspots().functions().isEmpty()) {
            writeTopRisk(json, review.hotspots().functions().getFirst());
        }
        json.writeEndObject();
        if (!review.verdicts().isEmpty()) {
            VerdictJson.write(json, review.verdicts(), review.debts());
        }
    }

    private static void writeTrend(JsonGenerator json, List<Trend.Point> trend) {
        json.writeArrayPropertyStart("trend");
        for (Trend.Point point : trend) {
            json.writeStartObject();
            json.writeStringProperty("commit", point.revision().commit());
            CountersJson.writeFields(json, point.counters());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeTopRisk(JsonGenerator json, RiskyFunction risk) {
        json.writeObjectPropertyStart("topRisk");
        json.writeStringProperty("path", risk.path());
        json.writeStringProperty("name", risk.function().name());
        json.writeNumberProperty("line", risk.function().line());
        Json.writeRounded(json, "crap", risk.crap(), 2);
        json.writeBooleanProperty("overThreshold", risk.band() == RiskyFunction.Band.HIGH);
        json.writeEndObject();
    }
}
