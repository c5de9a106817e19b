package dev.canopy.internal.app.init;

import dev.canopy.api.Metric;
import java.math.BigDecimal;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Another tool's threshold, as the parts of a gate.
 *
 * @param bound {@code min} or {@code max-drop}
 * @param fields the gate's further keys, with their values as YAML
 * @param origin the file that it comes from
 */
public record Threshold(Metric metric, String bound, BigDecimal value, Map<String, String> fields, String origin) {
    static Threshold minimum(Metric metric, BigDecimal value, String origin) {
        return new Threshold(metric, "min", value, Map.of(), origin);
    }

    Threshold with(String field, String yaml) {
        Map<String, String> more = new TreeMap<>(fields);
        more.put(field, yaml);
        return new Threshold(metric, bound, value, more, origin);
    }

    /** Whether it bounds the whole project's figure, as the gates that {@code init} suggests do. */
    public boolean isOverallMinimum() {
        return bound.equals("min") && fields.isEmpty();
    }

    public String yaml() {
        return "  - metric: " + metric.key() + "  # from " + origin + "\n    " + bound + ": "
                + value.stripTrailingZeros().toPlainString() + "\n"
                + fields.entrySet().stream()
                        .map(field -> "    " + field.getKey() + ": " + field.getValue() + "\n")
                        .collect(Collectors.joining());
    }
}
