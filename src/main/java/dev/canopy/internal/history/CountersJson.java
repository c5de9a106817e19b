package dev.canopy.internal.history;

import dev.canopy.api.Metric;
import dev.canopy.internal.model.Counters;
import java.util.Map;
import java.util.TreeMap;
import tools.jackson.core.JsonGenerator;

/** The one JSON shape of a counter: {@code "lines": {"covered": 41, "total": 57}}. */
public final class CountersJson {
    private CountersJson() {}

    /** Writes a field for each metric that is present, into the object that is open. */
    public static void writeFields(JsonGenerator json, Counters counters) {
        for (Metric metric : counters.present()) {
            json.writeObjectPropertyStart(metric.key());
            json.writeNumberProperty("covered", counters.get(metric).covered());
            json.writeNumberProperty("total", counters.get(metric).total());
            json.writeEndObject();
        }
    }

    public static void write(JsonGenerator json, String field, Counters counters) {
        json.writeObjectPropertyStart(field);
        writeFields(json, counters);
        json.writeEndObject();
    }

    public static void writeNamed(JsonGenerator json, String field, Map<String, Counters> named) {
        json.writeObjectPropertyStart(field);
        for (Map.Entry<String, Counters> entry : new TreeMap<>(named).entrySet()) {
            write(json, entry.getKey(), entry.getValue());
        }
        json.writeEndObject();
    }
}
