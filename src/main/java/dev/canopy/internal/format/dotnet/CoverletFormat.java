package dev.canopy.internal.format.dotnet;

import dev.canopy.internal.format.cursor.JsonCursor;
import dev.canopy.internal.format.cursor.JsonValue;
import dev.canopy.internal.format.input.Numbers;
import dev.canopy.internal.format.input.ReportPreview;
import dev.canopy.internal.format.reader.JsonFormat;
import dev.canopy.internal.format.reader.ReportBuilder;

/** Coverlet's own JSON: modules, then files, classes and methods. */
public final class CoverletFormat extends JsonFormat {
    public CoverletFormat() {
        super("coverlet-json", 70);
    }

    @Override
    public boolean recognises(ReportPreview preview) {
        return preview.json().has("*", "*", "*", "*", "Lines") || preview.json().has("*", "*", "*", "*", "Branches");
    }

    @Override
    protected void parse(JsonCursor json, ReportBuilder report) {
        for (String module : json.fields()) {
            for (String path : json.fields()) {
                for (String type : json.fields()) {
                    for (String signature : json.fields()) {
                        DotNetMethod method = DotNetMethod.ofSignature(DotNetNames.assembly(module), type, signature);
                        readMethod(JsonValue.read(json), method, path, report);
                    }
                }
                report.finishFiles();
            }
        }
    }

    private static void readMethod(JsonValue entry, DotNetMethod method, String path, ReportBuilder report) {
        entry.get("Lines")
                .fields()
                .forEach((line, hits) ->
                        method.point(path, Numbers.count(line), 0, 0, 0, report.hits(hits.count(), path)));
        for (JsonValue branch : entry.get("Branches").items()) {
            long line = branch.get("Line").count();
            method.branch(
                    path,
                    DotNetMethod.isVisible(line) && line > 0 ? Numbers.line(line) : 0,
                    branch.get("Offset").count(),
                    branch.get("Path").count(),
                    report.hits(branch.required("Hits").count(), path));
        }
        method.addTo(report, report::file);
    }
}
