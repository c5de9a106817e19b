package dev.canopy.internal.text;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.canopy.internal.analysis.Trend;
import dev.canopy.internal.analysis.risk.RiskyFunction;
import dev.canopy.internal.history.CountersJson;
import dev.canopy.internal.history.RunScope;
import dev.canopy.internal.io.Json;
import dev.canopy.internal.review.Review;
import java.io.IOException;
import java.util.List;

/** What a site's summary.json says about its run, beyond the figures. */
final class SiteJson {
    private SiteJson() {}

    /** Adds the field "site", and the verdicts if there are gates, to the object that is open. */
    static void write(JsonGenerator json, Review review, String title) throws IOException {
        List<Trend.Point> trend = review.trend().folder("");
        RunScope scope = trend.isEmpty() ? RunScope.UNSTATED : trend.getLast().scope();
        json.writeObjectFieldStart("site");
        json.writeStringField("title", title);
        json.writeStringField("commit", review.revision().commit());
        json.writeStringField("branch", review.revision().branch());
        json.writeStringField("date", review.revision().date().toString());
        json.writeBooleanField("whole", scope.isWhole());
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

    private static void writeTrend(JsonGenerator json, List<Trend.Point> trend) throws IOException {
        json.writeArrayFieldStart("trend");
        for (Trend.Point point : trend) {
            json.writeStartObject();
            json.writeStringField("commit", point.revision().commit());
            CountersJson.writeFields(json, point.counters());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeTopRisk(JsonGenerator json, RiskyFunction risk) throws IOException {
        json.writeObjectFieldStart("topRisk");
        json.writeStringField("path", risk.path());
        json.writeStringField("name", risk.function().name());
        json.writeNumberField("line", risk.function().line());
        Json.writeRounded(json, "crap", risk.crap(), 2);
        json.writeBooleanField("overThreshold", risk.band() == RiskyFunction.Band.HIGH);
        json.writeEndObject();
    }
}
