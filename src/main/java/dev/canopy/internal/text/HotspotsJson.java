package dev.canopy.internal.text;

import dev.canopy.api.Warning;
import dev.canopy.internal.analysis.AnalysedFunction;
import dev.canopy.internal.analysis.risk.Advice;
import dev.canopy.internal.analysis.risk.HotspotComparison;
import dev.canopy.internal.analysis.risk.Hotspots;
import dev.canopy.internal.analysis.risk.RiskyFile;
import dev.canopy.internal.analysis.risk.RiskyFunction;
import dev.canopy.internal.analysis.risk.Suggestion;
import dev.canopy.internal.io.Json;
import dev.canopy.internal.model.LineRange;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import tools.jackson.core.JsonGenerator;

/** The rankings as JSON. A later run can take such a file as its baseline. */
public final class HotspotsJson {
    private final JsonGenerator json;

    private HotspotsJson(JsonGenerator json) {
        this.json = json;
    }

    public static void write(Writer out, HotspotsView view, List<Warning> warnings) throws IOException {
        ResultJson.write(out, json -> {
            new HotspotsJson(json).rankings(view);
            ResultJson.writeWarnings(json, warnings);
        });
    }

    private interface Fields<T> {
        void write(T item);
    }

    private <T> void array(String name, List<T> items, Fields<T> fields) {
        json.writeArrayPropertyStart(name);
        for (T item : items) {
            json.writeStartObject();
            fields.write(item);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void rankings(HotspotsView view) {
        Hotspots hotspots = view.hotspots();
        array("functions", view.functions(), this::function);
        array("files", view.files(), this::file);
        array("next", view.next(), this::suggestion);
        if (!hotspots.changedSince().isEmpty()) {
            json.writeStringProperty("changedSince", hotspots.changedSince());
            array("changed", view.changed(), this::suggestion);
        }
        Json.writeRounded(json, "crapThreshold", hotspots.options().crapThreshold(), 2);
        json.writeBooleanProperty("churnKnown", hotspots.churn().isKnown());
        if (!hotspots.churn().isKnown()) {
            json.writeStringProperty("churnNote", hotspots.churnNote());
        }
        Json.writeStrings(json, "generated", hotspots.generated());
        if (!view.chosen().isEmpty()) {
            Json.writeRounded(json, "gain", hotspots.gain(view.chosen()), 2);
        }
        HotspotComparison comparison = view.comparison();
        if (comparison != null) {
            json.writeObjectPropertyStart("baseline");
            json.writeStringProperty("name", comparison.baseline());
            array("functions", comparison.functions(), this::move);
            array("files", comparison.files(), this::move);
            array("risks", comparison.risks(), this::move);
            json.writeEndObject();
        }
    }

    private void function(RiskyFunction ranked) {
        AnalysedFunction function = ranked.function();
        json.writeStringProperty("path", ranked.path());
        json.writeStringProperty("name", function.name());
        json.writeNumberProperty("line", function.line());
        json.writeNumberProperty("complexity", function.complexity());
        if (function.cognitive() >= 0) {
            json.writeNumberProperty("cognitive", function.cognitive());
        }
        if (function.npath() > 0) {
            json.writeNumberProperty("npath", function.npath());
        }
        Json.writeRounded(json, "coverage", function.coverage(), 4);
        Json.writeRounded(json, "crap", ranked.crap(), 2);
        json.writeStringProperty("band", ranked.band().name().toLowerCase(Locale.ROOT));
        if (ranked.band() == RiskyFunction.Band.HIGH) {
            json.writeStringProperty("advice", ranked.advice());
            if (ranked.coverageNeeded().isPresent()) {
                Json.writeRounded(
                        json, "coverageNeeded", ranked.coverageNeeded().getAsDouble(), 4);
            }
        }
    }

    private void file(RiskyFile file) {
        json.writeStringProperty("path", file.path());
        json.writeNumberProperty("commits", file.changes().commits());
        json.writeNumberProperty("changedLines", file.changes().lines());
        Json.writeRounded(json, "churn", file.churn(), 4);
        Json.writeRounded(json, "coverage", file.coverage(), 4);
        json.writeNumberProperty("complexity", file.complexity());
        Json.writeRounded(json, "risk", file.risk(), 4);
        Json.writeRounded(json, "coupling", file.coupling().score(), 2);
        Json.writeRounded(json, "priority", file.priority(), 4);
        json.writeStringProperty("group", file.group().label());
        json.writeBooleanProperty("needsSeam", file.needsSeam());
        Json.writeRounded(json, "impact", file.impact(), 2);
        json.writeBooleanProperty("quickWin", file.isQuickWin());
        Json.writeRounded(json, "gain", file.gain(), 2);
        if (file.file().facts().unreported()) {
            json.writeBooleanProperty("estimated", true);
        }
    }

    private void suggestion(Advice advice) {
        Suggestion suggestion = advice.suggestion();
        json.writeStringProperty("path", suggestion.path());
        json.writeStringProperty("name", suggestion.name());
        json.writeNumberProperty("line", suggestion.line());
        Json.writeRounded(json, "score", suggestion.score(), 2);
        json.writeStringProperty("reason", suggestion.reason());
        Json.writeStrings(
                json,
                "missed",
                suggestion.missed().stream().map(LineRange::toString).toList());
        Json.writeInts(
                json,
                "partial",
                suggestion.partial().stream().mapToInt(line -> line).toArray());
        json.writeNumberProperty("commits", suggestion.commits());
        json.writeStringProperty("gap", advice.gap().text());
        json.writeStringProperty("testFile", advice.testFile());
    }

    private void move(HotspotComparison.ScoreChange move) {
        json.writeStringProperty("path", move.path());
        if (!move.name().isEmpty()) {
            json.writeStringProperty("name", move.name());
        }
        Json.writeRounded(json, "before", move.before(), 4);
        Json.writeRounded(json, "after", move.after(), 4);
        json.writeStringProperty("change", move.better() ? "better" : "worse");
    }
}
