package dev.canopy.internal.format.js;

import dev.canopy.internal.format.cursor.JsonCursor;
import dev.canopy.internal.format.cursor.JsonValue;
import dev.canopy.internal.format.input.JsonOutline;
import dev.canopy.internal.format.input.ReportPreview;
import dev.canopy.internal.format.reader.JsonFormat;
import dev.canopy.internal.format.reader.ReportBuilder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * V8's raw coverage: the object that Node writes to NODE_V8_COVERAGE, or the array of scripts that Playwright returns.
 * It counts characters, so lines need the source.
 */
public final class V8Format extends JsonFormat {
    public V8Format() {
        super("v8", 15);
    }

    @Override
    public boolean recognises(ReportPreview preview) {
        JsonOutline json = preview.json();
        return json.has("result", "[]", "scriptId")
                || json.has("result", "[]", "functions", "[]", "ranges")
                || (json.has("[]", "url")
                        && (json.has("[]", "scriptId") || json.has("[]", "functions", "[]", "ranges")));
    }

    @Override
    protected void parse(JsonCursor json, ReportBuilder report) {
        if (json.isArray()) {
            readScripts(json, report, script -> new V8Sources(script, report).add(JsonValue.NULL));
            return;
        }
        // Node writes the source maps after the scripts.
        List<V8Script> scripts = new ArrayList<>();
        Map<String, JsonValue> maps = new HashMap<>();
        for (String field : json.fields()) {
            if (field.equals("result")) {
                readScripts(json, report, scripts::add);
            } else if (field.equals("source-map-cache")) {
                readMaps(json, maps);
            }
        }
        for (V8Script script : scripts) {
            JsonValue map = maps.getOrDefault(script.url(), maps.getOrDefault(script.path(), JsonValue.NULL));
            new V8Sources(script, report).add(map);
        }
    }

    private static void readScripts(JsonCursor json, ReportBuilder report, Consumer<V8Script> action) {
        JsonValue.readEach(json, script -> {
            if (ScriptUrls.isProjectScript(script.get("url").text())) {
                action.accept(V8Script.of(script, report));
            }
        });
    }

    private static void readMaps(JsonCursor json, Map<String, JsonValue> maps) {
        for (String url : json.fields()) {
            if (ScriptUrls.isProjectScript(url)) {
                maps.put(url, JsonValue.read(json));
            }
        }
    }
}
