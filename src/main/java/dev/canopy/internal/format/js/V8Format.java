package dev.canopy.internal.format.js;

import dev.canopy.internal.format.cursor.JsonCursor;
import dev.canopy.internal.format.cursor.JsonValue;
import dev.canopy.internal.format.input.ReportPreview;
import dev.canopy.internal.format.reader.JsonFormat;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.model.WarningCode;
import java.util.Optional;

/** V8's raw coverage, as Node writes it to NODE_V8_COVERAGE. It counts characters, so lines need the source. */
public final class V8Format extends JsonFormat {
    public V8Format() {
        super("v8", 15);
    }

    @Override
    public boolean recognises(ReportPreview preview) {
        return preview.json().has("result", "[]", "scriptId")
                || preview.json().has("result", "[]", "functions", "[]", "ranges");
    }

    @Override
    protected void parse(JsonCursor json, ReportBuilder report) {
        json.readField("result", () -> JsonValue.readEach(json, script -> readScript(script, report)));
    }

    private static void readScript(JsonValue script, ReportBuilder report) {
        String url = script.get("url").text().replaceFirst("^(\\w\\w+://[^?#]*)[?#].*", "$1");
        boolean ofProject = url.matches("(?s)(file:|https?:|/|[A-Za-z]:[\\\\/]).*")
                && !url.matches("(?s).*[\\\\/](node_modules[\\\\/].*|\\[eval\\d*])");
        if (!ofProject) {
            return;
        }
        Optional<String> source = report.context().sourceText(url);
        if (source.isEmpty()) {
            report.warn(
                    WarningCode.V8_SOURCE_MISSING,
                    "covers scripts whose source was not found, such as " + url
                            + ".\n"
                            + "  V8 counts characters, so they are left out. Pass --source or --path-map if they are"
                            + " this project's.");
            return;
        }
        if (source.get().contains("//# sourceMappingURL=")) {
            report.warn(
                    WarningCode.SOURCE_MAP,
                    "covers scripts that have a source map, such as " + url
                            + ".\n"
                            + "  The JavaScript is counted. For the original sources, run: c8 report"
                            + " --reporter=json");
        }
        V8Script.add(url, source.get(), script.get("functions").items(), report);
        report.finishFiles();
    }
}
