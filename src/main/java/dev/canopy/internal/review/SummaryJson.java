package dev.canopy.internal.review;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.canopy.api.Metric;
import dev.canopy.api.Warning;
import dev.canopy.internal.analysis.Estimate;
import dev.canopy.internal.analysis.FileReport;
import dev.canopy.internal.analysis.FunctionReport;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.analysis.Slice;
import dev.canopy.internal.analysis.Totals;
import dev.canopy.internal.history.CountersJson;
import dev.canopy.internal.io.Json;
import dev.canopy.internal.load.ReportUse;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.model.FileCoverage;
import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;

/** Writes the summary: {@code summary --format json}, and summary.json in the site. */
public final class SummaryJson {
    public static final int SCHEMA_VERSION = 1;

    /** Adds fields to the summary. */
    @FunctionalInterface
    public interface Fields {
        void write(JsonGenerator json) throws IOException;
    }

    /** Adds fields to a file's entry. */
    @FunctionalInterface
    public interface FileFields {
        void write(JsonGenerator json, FileReport file) throws IOException;
    }

    private SummaryJson() {}

    /** The site's form, in which each file has the address of its page. */
    public static void writeForSite(Writer out, Review review, Function<FileReport, String> pageOf) throws IOException {
        Project project = review.project();
        List<Slice> files = project.files().stream().map(Slice::whole).toList();
        FileFields page = (json, file) -> json.writeStringField("page", pageOf.apply(file));
        write(out, project, files, review.warnings(), json -> writeFiles(json, project, files, page));
    }

    /** Writes the totals of what is counted, then what {@code body} adds, then the reports and warnings. */
    public static void write(Writer out, Project project, List<Slice> counted, List<Warning> warnings, Fields body)
            throws IOException {
        try (JsonGenerator json = Json.pretty(out)) {
            json.writeStartObject();
            json.writeNumberField("schemaVersion", SCHEMA_VERSION);
            writeTotals(json, Totals.of(counted));
            body.write(json);
            writeReports(json, project.reports());
            writeWarnings(json, warnings);
            json.writeEndObject();
        }
        out.write('\n');
    }

    private static void writeTotals(JsonGenerator json, Totals totals) throws IOException {
        CountersJson.write(json, "totals", totals.counters());
        if (!totals.lowerBounds().isEmpty()) {
            writeStrings(
                    json,
                    "lowerBounds",
                    totals.lowerBounds().stream().map(Metric::key).toList());
        }
        if (!totals.components().isEmpty()) {
            CountersJson.writeNamed(json, "components", totals.components());
        }
        if (!totals.labels().isEmpty()) {
            CountersJson.writeNamed(json, "labels", totals.labels());
        }
    }

    public static void writeFiles(JsonGenerator json, Project project, List<Slice> files, FileFields more)
            throws IOException {
        json.writeArrayFieldStart("files");
        for (Slice slice : files) {
            FileReport file = slice.file();
            json.writeStartObject();
            writeFile(json, file, slice.coverage(), slice.counters());
            if (file.facts().unreported()) {
                json.writeBooleanField("estimated", true);
            }
            Estimate estimate = project.estimates().get(file.path());
            if (estimate != null) {
                json.writeObjectFieldStart("estimate");
                writeLines(json, "mediumConfidenceLines", estimate.modified());
                writeLines(json, "lowConfidenceLines", estimate.added());
                json.writeEndObject();
            }
            more.write(json, file);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** The fields of a file, counting the given part of its coverage. */
    private static void writeFile(JsonGenerator json, FileReport file, FileCoverage part, Counters counters)
            throws IOException {
        json.writeStringField("path", file.path());
        json.writeBooleanField("sourceFound", file.source() != null);
        CountersJson.writeFields(json, counters);
        int[] missed = part.lines().missed();
        json.writeFieldName("uncoveredLines");
        json.writeArray(missed, 0, missed.length);
        if (file.coverage().origin().carried()) {
            json.writeBooleanField("carried", true);
        }
        if (!file.components().isEmpty()) {
            writeStrings(json, "components", file.components());
        }
    }

    public static void writeFunctions(JsonGenerator json, List<FunctionReport> functions) throws IOException {
        json.writeArrayFieldStart("functionList");
        for (FunctionReport function : functions) {
            json.writeStartObject();
            writeFunction(json, function);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** Adds a function's fields to the object that is open. */
    public static void writeFunction(JsonGenerator json, FunctionReport function) throws IOException {
        json.writeStringField("name", function.name());
        json.writeNumberField("line", function.line());
        if (function.endLine() > 0) {
            json.writeNumberField("endLine", function.endLine());
        }
        if (function.hits() >= 0) {
            json.writeNumberField("hits", function.hits());
        }
        if (function.complexity() > 0) {
            json.writeNumberField("complexity", function.complexity());
        }
        if (function.cognitive() >= 0) {
            json.writeNumberField("cognitive", function.cognitive());
        }
        if (function.hasCrap()) {
            Json.writeRounded(json, "coverage", function.coverage(), 4);
            Json.writeRounded(json, "crap", function.crap(), 2);
        }
    }

    public static void writeWarnings(JsonGenerator json, List<Warning> warnings) throws IOException {
        json.writeArrayFieldStart("warnings");
        for (Warning warning : warnings) {
            json.writeStartObject();
            json.writeStringField("code", warning.code());
            json.writeStringField("message", warning.message());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    public static void writeStrings(JsonGenerator json, String field, Collection<String> values) throws IOException {
        json.writeFieldName(field);
        json.writeArray(values.toArray(String[]::new), 0, values.size());
    }

    private static void writeLines(JsonGenerator json, String field, Set<Integer> lines) throws IOException {
        json.writeFieldName(field);
        json.writeArray(lines.stream().mapToInt(line -> line).sorted().toArray(), 0, lines.size());
    }

    private static void writeReports(JsonGenerator json, List<ReportUse> reports) throws IOException {
        json.writeArrayFieldStart("reports");
        for (ReportUse report : reports) {
            json.writeStartObject();
            json.writeStringField("path", report.name());
            json.writeStringField("format", report.format());
            json.writeStringField(
                    "status", report.status().name().toLowerCase(Locale.ROOT).replace('_', '-'));
            if (!report.label().isEmpty()) {
                json.writeStringField("label", report.label());
            }
            if (!report.note().isEmpty()) {
                json.writeStringField("note", report.note());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
