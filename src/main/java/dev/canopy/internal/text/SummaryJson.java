package dev.canopy.internal.text;

import dev.canopy.api.Metric;
import dev.canopy.api.Warning;
import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.AnalysedFunction;
import dev.canopy.internal.analysis.EditEstimate;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.analysis.Slice;
import dev.canopy.internal.analysis.Totals;
import dev.canopy.internal.history.CountersJson;
import dev.canopy.internal.io.Json;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.load.LeftOut;
import dev.canopy.internal.load.ReportUse;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.TestCounts;
import dev.canopy.internal.review.Review;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import tools.jackson.core.JsonGenerator;

/** Writes the summary: {@code summary --format json}, and summary.json in the site. */
public final class SummaryJson {

    /** Adds fields to a file's entry. */
    @FunctionalInterface
    public interface FileFields {
        void write(JsonGenerator json, AnalysedFile file);
    }

    private SummaryJson() {}

    /** The site's form, in which each file has the address of its page, and which has all that a portfolio shows. */
    public static void writeForSite(Writer out, Review review, String title, Function<AnalysedFile, String> pageOf)
            throws IOException {
        Project project = review.project();
        List<Slice> files = project.files().stream().map(Slice::whole).toList();
        FileFields page = (json, file) -> json.writeStringProperty("page", pageOf.apply(file));
        write(out, project, files, review.warnings(), json -> {
            SiteJson.write(json, review, title);
            writeFiles(json, project, files, page);
        });
    }

    /** Writes the totals of what is counted, then what {@code body} adds, then the reports and warnings. */
    public static void write(
            Writer out, Project project, List<Slice> counted, List<Warning> warnings, ResultJson.Fields body)
            throws IOException {
        ResultJson.write(out, json -> {
            writeTotals(json, Totals.of(counted));
            writeTests(json, project.tests());
            body.write(json);
            writeReports(json, project.reports());
            writeLeftOut(json, project.leftOut());
            ResultJson.writeWarnings(json, warnings);
        });
    }

    private static void writeTotals(JsonGenerator json, Totals totals) {
        CountersJson.write(json, "totals", totals.counters());
        if (!totals.product().isEmpty()) {
            CountersJson.write(json, "product", totals.product());
        }
        if (!totals.lowerBounds().isEmpty()) {
            Json.writeStrings(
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

    public static void writeFiles(JsonGenerator json, Project project, List<Slice> files, FileFields more) {
        json.writeArrayPropertyStart("files");
        for (Slice slice : files) {
            AnalysedFile file = slice.file();
            json.writeStartObject();
            writeFile(json, file, slice.coverage(), slice.counters());
            if (file.facts().unreported()) {
                json.writeBooleanProperty("estimated", true);
            }
            EditEstimate estimate = project.estimates().get(file.path());
            if (estimate != null) {
                json.writeObjectPropertyStart("estimate");
                Json.writeInts(json, "mediumConfidenceLines", sorted(estimate.modified()));
                Json.writeInts(json, "lowConfidenceLines", sorted(estimate.added()));
                json.writeEndObject();
            }
            more.write(json, file);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** The fields of a file, counting the given part of its coverage. */
    private static void writeFile(JsonGenerator json, AnalysedFile file, FileCoverage part, Counters counters) {
        json.writeStringProperty("path", file.path());
        json.writeBooleanProperty("sourceFound", file.source() != null);
        json.writeStringProperty("role", Text.keyword(file.facts().role()));
        CountersJson.writeFields(json, counters);
        Json.writeInts(json, "uncoveredLines", part.lines().missed());
        if (file.coverage().origin().carried()) {
            json.writeBooleanProperty("carried", true);
        }
        if (!file.components().isEmpty()) {
            Json.writeStrings(json, "components", file.components());
        }
    }

    public static void writeFunctions(JsonGenerator json, List<AnalysedFunction> functions) {
        json.writeArrayPropertyStart("functionList");
        for (AnalysedFunction function : functions) {
            json.writeStartObject();
            writeFunction(json, function);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** Adds a function's fields to the object that is open. */
    public static void writeFunction(JsonGenerator json, AnalysedFunction function) {
        json.writeStringProperty("name", function.name());
        json.writeNumberProperty("line", function.line());
        if (function.endLine() > 0) {
            json.writeNumberProperty("endLine", function.endLine());
        }
        if (function.hits() >= 0) {
            json.writeNumberProperty("hits", function.hits());
        }
        CountersJson.writeFields(
                json, Counters.EMPTY.with(Metric.LINES, function.lines()).with(Metric.BRANCHES, function.branches()));
        if (!function.owner().isEmpty()) {
            json.writeStringProperty("owner", function.owner());
        }
        if (function.complexity() > 0) {
            json.writeNumberProperty("complexity", function.complexity());
        }
        if (function.cognitive() >= 0) {
            json.writeNumberProperty("cognitive", function.cognitive());
        }
        if (function.hasCrap()) {
            Json.writeRounded(json, "coverage", function.coverage(), 4);
            Json.writeRounded(json, "crap", function.crap(), 2);
        }
    }

    private static void writeReports(JsonGenerator json, List<ReportUse> reports) {
        json.writeArrayPropertyStart("reports");
        for (ReportUse report : reports) {
            json.writeStartObject();
            json.writeStringProperty("path", report.name());
            json.writeStringProperty("format", report.format());
            json.writeStringProperty("status", Text.keyword(report.status()));
            if (!report.label().isEmpty()) {
                json.writeStringProperty("label", report.label());
            }
            if (!report.note().isEmpty()) {
                json.writeStringProperty("note", report.note());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeTests(JsonGenerator json, TestCounts tests) {
        if (!tests.isEmpty()) {
            json.writeObjectPropertyStart("tests");
            json.writeNumberProperty("passed", tests.passed());
            json.writeNumberProperty("failed", tests.failed());
            json.writeNumberProperty("skipped", tests.skipped());
            json.writeEndObject();
        }
    }

    private static void writeLeftOut(JsonGenerator json, List<LeftOut> entries) {
        json.writeArrayPropertyStart("leftOut");
        for (LeftOut entry : entries) {
            json.writeStartObject();
            json.writeStringProperty("path", entry.path());
            json.writeStringProperty("kind", Text.keyword(entry.kind()));
            if (entry.lines() != null) {
                json.writeNumberProperty("line", entry.lines().first());
                json.writeNumberProperty("endLine", entry.lines().last());
            }
            json.writeStringProperty("by", entry.by());
            json.writeStringProperty("reason", entry.reason());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static int[] sorted(Set<Integer> lines) {
        return lines.stream().mapToInt(line -> line).sorted().toArray();
    }
}
