package dev.canopy.internal.format.js;

import dev.canopy.api.CanopyException;
import dev.canopy.internal.format.cursor.JsonCursor;
import dev.canopy.internal.format.input.JsonOutline;
import dev.canopy.internal.format.input.ReportInput;
import dev.canopy.internal.format.input.ReportPreview;
import dev.canopy.internal.format.reader.JsonFormat;
import dev.canopy.internal.format.reader.ReportBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;

/** The test results that Jest and Vitest write as JSON. With coverage on, Istanbul's map follows them. */
public final class JestResultsFormat extends JsonFormat {
    private static final String COVERAGE = "coverageMap";

    public JestResultsFormat() {
        super("jest-json", 79);
    }

    @Override
    public boolean recognises(ReportPreview preview) {
        JsonOutline json = preview.json();
        return json.has("numTotalTests") || json.has(COVERAGE, "*", "statementMap");
    }

    @Override
    public boolean holdsCoverage(ReportInput input) {
        try (JsonCursor json = open(input)) {
            for (String field : json.fields()) {
                if (field.equals(COVERAGE)) {
                    return json.isObject();
                }
            }
            return false;
        } catch (IOException | UncheckedIOException | CanopyException damaged) {
            // The coverage may be in the part that is lost. Reading the file says what is wrong with it.
            return true;
        }
    }

    @Override
    protected void parse(JsonCursor json, ReportBuilder report) {
        json.readField(COVERAGE, () -> IstanbulFormat.readFiles(json, report));
    }
}
