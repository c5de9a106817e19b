package dev.canopy.internal.export;

import dev.canopy.api.Counter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import tools.jackson.core.JsonGenerator;

/** Codecov's custom JSON. */
final class CodecovExport {
    private CodecovExport() {}

    static void write(ExportSource source, Writer out) throws IOException {
        List<ListedFile> files = ListedFile.all(source);
        Placement placement = source.placement();
        JsonDocument.write(out, json -> {
            JsonDocument.writeMark(json);
            json.writeObjectPropertyStart("coverage");
            for (ListedFile file : files) {
                json.writeObjectPropertyStart(placement.pathFromTop(file.report()));
                for (int i = 0; i < file.lines().size(); i++) {
                    writeLine(file.lines().number(i), file.lines().hits(i), file.branches(i), json);
                }
                json.writeEndObject();
            }
            json.writeEndObject();
        });
    }

    /** A fraction also says whether the line ran, so it is written only where it says that truly. */
    private static void writeLine(int line, long hits, Counter branches, JsonGenerator json) {
        json.writeName(Integer.toString(line));
        if (!branches.isEmpty() && (branches.covered() > 0) == (hits > 0)) {
            json.writeString(branches.covered() + "/" + branches.total());
        } else {
            json.writeNumber(hits);
        }
    }
}
