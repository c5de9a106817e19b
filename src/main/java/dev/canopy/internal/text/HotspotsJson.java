package dev.canopy.internal.text;

import com.fasterxml.jackson.core.JsonGenerator;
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
        void write(T item) throws IOException;
    }

    private <T> void array(String name, List<T> items, Fields<T> fields) throws IOException {
        json.writeArrayFieldStart(name);
        for (T item : items) {
            json.writeStartObject();
            fields.write(item);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void rankings(HotspotsView view) throws IOException {
        Hotspots hotspots = view.hotspots();
        array("functions", view.functions(), this::function);
        array("files", view.files(), this::file);
        array("next", view.next(), this::suggestion);
        if (!hotspots.changedSince().isEmpty()) {
            json.writeStringField("changedSince", hotspots.changedSince());
            array("changed", view.changed(), this::suggestion);
        }
        Json.writeRounded(json, "crapThreshold", hotspots.options().crapThreshold(), 2);
        json.writeBooleanField("churnKnown", hotspots.churn().isKnown());
        if (!hotspots.churn().isKnown()) {
            json.writeStringField("churnNote", hotspots.churnNote());
        }
        Json.writeStrings(json, "generated", hotspots.generated());
        if (!view.chosen().isEmpty()) {
            Json.writeRounded(json, "gain", hotspots.gain(view.chosen()), 2);
        }
        HotspotComparison comparison = view.comparison();
        if (comparison != null) {
            json.writeObjectFieldStart("baseline");
            json.writeStringField("name", comparison.baseline());
            array("functions", comparison.functions(), this::move);
            array("files", comparison.files(), this::move);
            array("risks", comparison.risks(), this::move);
            json.writeEndObject();
        }
    }

    private void function(RiskyFunction ranked) throws IOException {
        AnalysedFunction function = ranked.function();
        json.writeStringField("path", ranked.path());
        json.writeStringField("name", function.name());
        json.writeNumberField("line", function.line());
        json.writeNumberField("complexity", function.complexity());
        if (function.cognitive() >= 0) {
            json.writeNumberField("cognitive", function.cognitive());
        }
        if (function.npath() > 0) {
            json.writeNumberField("npath", function.npath());
        }
        Json.writeRounded(json, "coverage", function.coverage(), 4);
        Json.writeRounded(json, "crap", ranked.crap(), 2);
        json.writeStringField("band", ranked.band().name().toLowerCase(Locale.ROOT));
        if (ranked.band() == RiskyFunction.Band.HIGH) {
            json.writeStringField("advice", ranked.advice());
            if (ranked.coverageNeeded().isPresent()) {
                Json.writeRounded(
                        json, "coverageNeeded", ranked.coverageNeeded().getAsDouble(), 4);
            }
        }
    }

    private void file(RiskyFile file) throws IOException {
        json.writeStringField("path", file.path());
        json.writeNumberField("commits", file.changes().commits());
        json.writeNumberField("changedLines", file.changes().lines());
        Json.writeRounded(json, "churn", file.churn(), 4);
        Json.writeRounded(json, "coverage", file.coverage(), 4);
        json.writeNumberField("complexity", file.complexity());
        Json.writeRounded(json, "risk", file.risk(), 4);
        Json.writeRounded(json, "coupling", file.coupling().score(), 2);
        Json.writeRounded(json, "priority", file.priority(), 4);
        json.writeStringField("group", file.group().label());
        json.writeBooleanField("needsSeam", file.needsSeam());
        Json.writeRounded(json, "impact", file.impact(), 2);
        json.writeBooleanField("quickWin", file.isQuickWin());
        Json.writeRounded(json, "gain", file.gain(), 2);
        if (file.file().facts().unreported()) {
            json.writeBooleanField("estimated", true);
        }
    }

    private void suggestion(Advice advice) throws IOException {
        Suggestion suggestion = advice.suggestion();
        json.writeStringField("path", suggestion.path());
        json.writeStringField("name", suggestion.name());
        json.writeNumberField("line", suggestion.line());
        Json.writeRounded(json, "score", suggestion.score(), 2);
        json.writeStringField("reason", suggestion.reason());
        Json.writeStrings(
                json,
                "missed",
                suggestion.missed().stream().map(LineRange::toString).toList());
        Json.writeInts(
                json,
                "partial",
                suggestion.partial().stream().mapToInt(line -> line).toArray());
        json.writeNumberField("commits", suggestion.commits());
        json.writeStringField("gap", advice.gap().text());
        json.writeStringField("testFile", advice.testFile());
    }

    private void move(HotspotComparison.ScoreChange move) throws IOException {
        json.writeStringField("path", move.path());
        if (!move.name().isEmpty()) {
            json.writeStringField("name", move.name());
        }
        Json.writeRounded(json, "before", move.before(), 4);
        Json.writeRounded(json, "after", move.after(), 4);
        json.writeStringField("change", move.better() ? "better" : "worse");
    }
}
