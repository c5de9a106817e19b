package dev.canopy;

import dev.canopy.api.Metric;
import dev.canopy.internal.io.ConfigValue;
import dev.canopy.internal.io.Text;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * A rule that the coverage must meet, as an entry of {@code gates} in canopy.yml would give it. It is immutable.
 *
 * <pre>{@code
 * Gate.min(Metric.LINES, 80).on(Gate.Scope.CHANGED_LINES)
 * }</pre>
 */
public final class Gate {
    /** What a gate judges. Later releases may add constants. */
    public enum Scope {
        TOTAL,
        EACH_MODULE,
        EACH_PACKAGE,
        EACH_CLASS,
        EACH_COMPONENT,
        EACH_FILE,
        EACH_FUNCTION,
        CHANGED_LINES,
        CHANGED_FILES,
        CHANGED_FUNCTIONS
    }

    private final Map<String, String> fields;

    private Gate(Map<String, String> fields) {
        this.fields = fields;
    }

    /** Demands at least this percentage, from 0 to 100. */
    public static Gate min(Metric metric, double percent) {
        return of(metric.key(), "min", percent);
    }

    /** Allows the percentage to fall at most this many points below the baseline's. */
    public static Gate maxDrop(Metric metric, double points) {
        return of(metric.key(), "max-drop", points);
    }

    /** Allows no function a higher CRAP score. */
    public static Gate maxCrap(double score) {
        return of("crap", "max", score);
    }

    /** Returns this gate for something other than the project's total. One on a change is skipped where there is none. */
    public Gate on(Scope scope) {
        return with("scope", Text.keyword(scope));
    }

    /** Returns this gate for the files of one component. */
    public Gate inComponent(String name) {
        return with("component", name);
    }

    ConfigValue asSetting(Path root) {
        String place = "the gate on " + fields.get("metric");
        Map<String, ConfigValue> values = new TreeMap<>();
        fields.forEach((name, text) -> values.put(name, ConfigValue.scalar(place, root, text)));
        return ConfigValue.mapping(place, root, values);
    }

    private static Gate of(String metric, String bound, double value) {
        String number = Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(9, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString()
                : String.valueOf(value);
        return new Gate(Map.of("metric", metric, bound, number));
    }

    private Gate with(String name, String text) {
        Map<String, String> more = new HashMap<>(fields);
        more.put(name, text);
        return new Gate(more);
    }
}
