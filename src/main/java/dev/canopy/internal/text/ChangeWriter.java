package dev.canopy.internal.text;

import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.change.Baseline;
import dev.canopy.internal.analysis.change.Change;
import dev.canopy.internal.analysis.change.Delta;
import dev.canopy.internal.analysis.change.Move;
import dev.canopy.internal.history.CountersJson;
import dev.canopy.internal.io.Json;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.review.Review;
import dev.canopy.internal.text.ChangeSections.Section;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import tools.jackson.core.JsonGenerator;

/**
 * Writes the coverage of a change: for the terminal, as a pull-request comment, or as JSON.
 *
 * @param withSource whether the comment may quote code
 */
public record ChangeWriter(Review review, Change change, Metric headline, boolean withSource) {
    /** A workflow finds its earlier comment by this first line, so it must never change. */
    public static final String MARKER = "<!-- canopy-coverage -->";

    public String text(Paint paint) {
        return details(paint) + conclusion() + "\n";
    }

    /** Such as "Patch coverage: 57.1% of lines (12 of 21)". */
    public String conclusion() {
        return parts().patchLine();
    }

    /** The tables and verdicts that lead to the conclusion. */
    public String details(Paint paint) {
        StringBuilder text = new StringBuilder();
        for (Section section : parts().sections()) {
            text.append(Escape.terminal(section.title()))
                    .append(":\n")
                    .append(section.table().text(paint))
                    .append('\n');
        }
        return text + verdicts().text(paint) + Wording.tests(review.project().tests(), "");
    }

    public String markdown() {
        return new ChangeComment(parts(), withSource).markdown();
    }

    public void json(Writer out, boolean detail) throws IOException {
        SummaryJson.write(out, review.project(), change.slices(), review.warnings(), json -> {
            json.writeStringProperty("base", change.base());
            SummaryJson.writeFiles(json, review.project(), change.slices(), (each, file) -> {
                if (detail) {
                    SummaryJson.writeFunctions(
                            each, change.file(file.path()).orElseThrow().functions());
                }
            });
            Json.writeStrings(json, "unreportedFiles", change.unreported());
            writeRisky(json);
            writeBaseline(json);
            VerdictJson.write(json, review.verdicts(), List.of());
        });
    }

    private void writeRisky(JsonGenerator json) {
        json.writeArrayPropertyStart("riskyFunctions");
        for (Change.TouchedFunction touched : parts().touchedRisks()) {
            json.writeStartObject();
            json.writeStringProperty("path", touched.path());
            SummaryJson.writeFunction(json, touched.function());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeBaseline(JsonGenerator json) {
        Baseline baseline = review.baseline();
        if (baseline == null) {
            return;
        }
        json.writeObjectPropertyStart("baseline");
        json.writeStringProperty("name", baseline.name());
        CountersJson.write(json, "before", baseline.totals());
        CountersJson.write(json, "after", review.project().totals());
        json.writeArrayPropertyStart("files");
        for (Delta delta : Delta.ofFiles(review.project(), baseline, change)) {
            json.writeStartObject();
            json.writeStringProperty("path", delta.name());
            CountersJson.write(json, "before", delta.before());
            CountersJson.write(json, "after", delta.after());
            json.writeEndObject();
        }
        json.writeEndArray();
        if (!baseline.caveats().unmeasured().isEmpty()) {
            Json.writeStrings(json, "unmeasuredFiles", baseline.caveats().unmeasured());
        }
        writeLines(json, "lostCoverage", baseline.lost());
        Move move = baseline.move();
        if (move != null) {
            writeLines(json, "gainedCoverage", move.gained());
            writeLines(json, "unstable", move.unstable());
            CountersJson.write(json, "newCode", Counters.EMPTY.with(Metric.LINES, move.added()));
            CountersJson.write(json, "deletedCode", Counters.EMPTY.with(Metric.LINES, move.deleted()));
        }
        json.writeEndObject();
    }

    private static void writeLines(JsonGenerator json, String field, List<Move.FileRanges> files) {
        json.writeArrayPropertyStart(field);
        for (Move.FileRanges file : files) {
            json.writeStartObject();
            json.writeStringProperty("path", file.path());
            Json.writeInts(json, "lines", file.lines());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private ChangeSections parts() {
        return new ChangeSections(review, change, headline);
    }

    private VerdictWriter verdicts() {
        return new VerdictWriter(review.verdicts(), List.of());
    }
}
