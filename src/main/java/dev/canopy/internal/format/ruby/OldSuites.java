package dev.canopy.internal.format.ruby;

import dev.canopy.internal.format.cursor.JsonCursor;
import dev.canopy.internal.format.cursor.JsonValue;
import dev.canopy.internal.format.input.ReportFaults;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.WarningCode;
import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * A result set keeps each suite until one of its name runs again, however long ago that was. SimpleCov stops counting a suite
 * after its merge_timeout, which the file does not state, and shards may finish hours apart. So only a long gap is proof.
 */
final class OldSuites {
    private static final Duration ANOTHER_RUN = Duration.ofHours(12);
    private static final Duration SUSPICIOUS = Duration.ofHours(1);

    private OldSuites() {}

    /** When each suite ended. It stands after the suite's coverage, so it takes a pass of its own. */
    static Map<String, Long> timestamps(JsonCursor json) {
        Map<String, Long> timestamps = new LinkedHashMap<>();
        for (String suite : json.fields()) {
            if (json.isObject() && SimpleCovFormat.isSuite(suite)) {
                json.readField("timestamp", () -> readTimestamp(json, suite, timestamps));
            }
        }
        return timestamps;
    }

    private static void readTimestamp(JsonCursor json, String suite, Map<String, Long> timestamps) {
        JsonValue value = JsonValue.read(json);
        if (!value.isObject() && !value.isArray() && value.text().matches("[1-9]\\d{0,11}")) {
            timestamps.put(suite, value.count());
        }
    }

    /** The suites to leave out. One that counts although it may be old draws a warning. */
    static Set<String> among(Map<String, Long> timestamps, ReportBuilder report) {
        Set<String> leftOut = new HashSet<>();
        timestamps.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .ifPresent(latest -> timestamps.forEach((suite, ended) -> {
                    Duration age = Duration.ofSeconds(latest.getValue() - ended);
                    String part = "suite " + ReportFaults.quote(suite);
                    String older = Text.duration(age) + " older than " + ReportFaults.quote(latest.getKey());
                    if (age.compareTo(ANOTHER_RUN) >= 0
                            && report.context().leaveOutOldPart(part, "it is of an earlier run, " + older)) {
                        leftOut.add(suite);
                    } else if (age.compareTo(SUSPICIOUS) >= 0) {
                        report.warn(
                                WarningCode.REPORT_OLD,
                                "has a " + part + " that is " + older + ". Both count.\n"
                                        + "  If it is left from an earlier run, delete the file and run all the tests again.");
                    }
                }));
        return leftOut;
    }
}
