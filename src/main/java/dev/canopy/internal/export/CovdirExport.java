package dev.canopy.internal.export;

import dev.canopy.api.Counter;
import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.Folder;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import tools.jackson.core.JsonGenerator;

/** grcov's covdir: the folder tree with its lines. */
final class CovdirExport {
    private CovdirExport() {}

    static void write(ExportSource source, Writer out) throws IOException {
        Folder root = source.project().root();
        JsonDocument.write(out, json -> writeFolder(root, json));
    }

    private static void writeFolder(Folder folder, JsonGenerator json) {
        writeFigures(folder.name(), folder.counters().lines(), json);
        json.writeObjectPropertyStart("children");
        for (Folder child : folder.folders()) {
            json.writeObjectPropertyStart(child.name());
            writeFolder(child, json);
            json.writeEndObject();
        }
        for (AnalysedFile file : folder.files()) {
            json.writeObjectPropertyStart(file.name());
            writeFigures(file.name(), file.counters().lines(), json);
            JsonDocument.writeHitsByLine(json, file, "-1");
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private static void writeFigures(String name, Counter lines, JsonGenerator json) {
        json.writeStringProperty("name", name);
        json.writeNumberProperty("linesCovered", lines.covered());
        json.writeNumberProperty("linesMissed", lines.missed());
        json.writeNumberProperty("linesTotal", lines.total());
        json.writeNumberProperty("coveragePercent", lines.isEmpty() ? BigDecimal.ZERO : Shares.floor(lines, 100, 2));
    }
}
