package dev.canopy.internal.export;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.canopy.api.Counter;
import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.Folder;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;

/** grcov's covdir: the folder tree with its lines. */
final class CovdirExport {
    private CovdirExport() {}

    static void write(ExportSource source, Writer out) throws IOException {
        Folder root = source.project().root();
        JsonDocument.write(out, json -> writeFolder(root, json));
    }

    private static void writeFolder(Folder folder, JsonGenerator json) throws IOException {
        writeFigures(folder.name(), folder.counters().lines(), json);
        json.writeObjectFieldStart("children");
        for (Folder child : folder.folders()) {
            json.writeObjectFieldStart(child.name());
            writeFolder(child, json);
            json.writeEndObject();
        }
        for (AnalysedFile file : folder.files()) {
            json.writeObjectFieldStart(file.name());
            writeFigures(file.name(), file.counters().lines(), json);
            JsonDocument.writeHitsByLine(json, file, "-1");
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private static void writeFigures(String name, Counter lines, JsonGenerator json) throws IOException {
        json.writeStringField("name", name);
        json.writeNumberField("linesCovered", lines.covered());
        json.writeNumberField("linesMissed", lines.missed());
        json.writeNumberField("linesTotal", lines.total());
        json.writeNumberField("coveragePercent", lines.isEmpty() ? BigDecimal.ZERO : Shares.floor(lines, 100, 2));
    }
}
