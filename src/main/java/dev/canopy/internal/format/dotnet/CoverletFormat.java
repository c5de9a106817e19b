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
                report.readFile(path, () -> readClasses(json.notNull(), DotNetNames.assembly(module), path, report));
            }
        }
    }

    private static void readClasses(JsonCursor json, String assembly, String path, ReportBuilder report) {
        for (String type : json.fields()) {
            report.readRecords(
                    path,
                    json.fields(),
                    signature -> readMethod(
                            JsonValue.read(json), DotNetMethod.ofSignature(assembly, type, signature), path, report));
        }
    }

    private static void readMethod(JsonValue entry, DotNetMethod method, String path, ReportBuilder report) {
        report.readRecords(path, entry.get("Lines").fields().entrySet(), line -> {
            long hits = report.hits(line.getValue().count(), path);
            method.point(path, Numbers.count(line.getKey()), 0, 0, 0, hits);
        });
        report.readRecords(path, entry.get("Branches").items(), branch -> {
            long line = branch.get("Line").count();
            method.branch(
                    path,
                    DotNetMethod.isVisible(line) && line > 0 ? Numbers.line(line) : 0,
                    branch.get("Offset").count(),
                    branch.get("Path").count(),
                    report.hits(branch.required("Hits").count(), path));
        });
        method.addTo(report, report::file);
    }
}
