package dev.canopy.internal.format.generic;

import dev.canopy.internal.format.cursor.JsonCursor;
import dev.canopy.internal.format.cursor.JsonValue;
import dev.canopy.internal.format.input.JsonOutline;
import dev.canopy.internal.format.input.Numbers;
import dev.canopy.internal.format.input.ReportPreview;
import dev.canopy.internal.format.reader.DistinctKeys;
import dev.canopy.internal.format.reader.JsonFormat;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.FileCoverageBuilder;
import dev.canopy.internal.model.Mutant;
import dev.canopy.internal.model.PathHint;
import dev.canopy.internal.model.Probe;
import dev.canopy.internal.model.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The mutation-testing report schema, which the Stryker tools and Infection write. */
public final class StrykerFormat extends JsonFormat {
    private static final int LONGEST_REPLACEMENT = 120;

    public StrykerFormat() {
        super("stryker", 10);
    }

    @Override
    public boolean recognises(ReportPreview preview) {
        JsonOutline json = preview.json();
        return json.has("files", "*", "mutants", "[]", "mutatorName")
                || (json.has("files", "*", "language") && json.has("files", "*", "source"))
                || (json.has("schemaVersion") && json.has("thresholds", "high"));
    }

    @Override
    protected void parse(JsonCursor json, ReportBuilder report) {
        List<FileCoverage> files = new ArrayList<>();
        List<String> roots = List.of();
        for (String field : json.fields()) {
            if (field.equals("projectRoot") && !json.text().isEmpty()) {
                roots = List.of(json.text());
            } else if (field.equals("files")) {
                for (String path : json.fields()) {
                    report.readRecord(path, () -> files.add(readFile(json, path, report)));
                }
            }
        }
        PathHint hint = new PathHint(PathHint.PathKind.FILE, roots, "");
        files.forEach(file -> report.add(file, hint));
    }

    private static FileCoverage readFile(JsonCursor json, String path, ReportBuilder report) {
        FileCoverageBuilder file = ReportBuilder.newFile(path);
        DistinctKeys keys = new DistinctKeys();
        json.readField(
                "mutants",
                () -> JsonValue.readEach(
                        json, entry -> report.readRecord(path, () -> readMutant(entry, file, keys, report))));
        return file.build();
    }

    private static void readMutant(JsonValue entry, FileCoverageBuilder file, DistinctKeys keys, ReportBuilder report) {
        Mutant.Fate outcome = outcome(entry.get("status").text());
        if (outcome == null) {
            return;
        }
        JsonValue start = entry.required("location").required("start");
        JsonValue end = entry.get("location").get("end");
        Span span = new Span(
                start.get("line").line(),
                Numbers.index(start.get("column").count() - 1),
                Math.max(start.get("line").line(), end.get("line").line()),
                Numbers.index(end.get("column").count() - 1));
        String mutator = entry.get("mutatorName").text();
        String replacement = entry.get("replacement").text().strip().replaceAll("\\s+", " ");
        // A mutant's own id changes from run to run.
        String key = keys.next(span.startLine() + ":" + span.startColumn() + "-" + span.endLine() + ":"
                + span.endColumn() + " " + mutator + " " + Long.toHexString(Probe.id(replacement)));
        boolean shown = !replacement.isEmpty() && replacement.length() <= LONGEST_REPLACEMENT;
        if (report.isLine(span.startLine())) {
            file.mutant(
                    new Mutant(span.startLine(), key, shown ? mutator + ": " + replacement : mutator, span, outcome));
        }
    }

    /** Null for a mutant that counts on neither side of the score. */
    private static Mutant.@Nullable Fate outcome(String status) {
        return switch (status) {
            case "Killed", "Timeout" -> Mutant.Fate.DETECTED;
            case "Survived" -> Mutant.Fate.SURVIVED;
            case "NoCoverage" -> Mutant.Fate.NOT_COVERED;
            default -> null;
        };
    }
}
