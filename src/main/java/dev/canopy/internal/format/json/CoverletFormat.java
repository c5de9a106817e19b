package dev.canopy.internal.format.json;

import dev.canopy.internal.format.DotNetMethod;
import dev.canopy.internal.format.Head;
import dev.canopy.internal.format.Numbers;
import dev.canopy.internal.format.Reading;
import dev.canopy.internal.format.names.DotNetNames;

/** Coverlet's own JSON: modules, then files, classes and methods. */
public final class CoverletFormat extends JsonFormat {
    public CoverletFormat() {
        super("coverlet-json", 70);
    }

    @Override
    public boolean recognises(Head head) {
        return head.json().has("*", "*", "*", "*", "Lines") || head.json().has("*", "*", "*", "*", "Branches");
    }

    @Override
    protected void parse(JsonCursor json, Reading reading) {
        for (String module : json.fields()) {
            for (String path : json.fields()) {
                for (String type : json.fields()) {
                    for (String signature : json.fields()) {
                        DotNetMethod method = DotNetMethod.ofSignature(DotNetNames.assembly(module), type, signature);
                        readMethod(JsonValue.read(json), method, path, reading);
                    }
                }
                reading.finishFiles();
            }
        }
    }

    private static void readMethod(JsonValue entry, DotNetMethod method, String path, Reading reading) {
        entry.get("Lines")
                .fields()
                .forEach((line, hits) ->
                        method.point(path, Numbers.count(line), 0, 0, 0, reading.hits(hits.count(), path)));
        for (JsonValue branch : entry.get("Branches").items()) {
            long line = branch.get("Line").count();
            method.branch(
                    path,
                    DotNetMethod.isVisible(line) && line > 0 ? Numbers.line(line) : 0,
                    branch.get("Offset").count(),
                    branch.get("Path").count(),
                    reading.hits(branch.required("Hits").count(), path));
        }
        method.addTo(reading, reading::file);
    }
}
