package dev.canopy.internal.cli.reportgenerator;

import dev.canopy.internal.export.XmlWriter;
import dev.canopy.internal.io.Json;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.Map;
import tools.jackson.core.JsonGenerator;

/** Summary.json and Summary.xml, which hold the same figures under the same names. */
final class DataSummaries {
    private DataSummaries() {}

    static void json(Summary summary, Writer out) throws IOException {
        Json.writePretty(out, json -> {
            json.writeStartObject();
            json.writeObjectPropertyStart("summary");
            json.writeStringProperty("generatedon", summary.date().toString());
            json.writeStringProperty("parser", summary.parser());
            writeNumbers(json, totals(summary));
            json.writeEndObject();
            json.writeObjectPropertyStart("coverage");
            json.writeArrayPropertyStart("assemblies");
            for (Summary.Assembly assembly : summary.assemblies()) {
                json.writeStartObject();
                json.writeStringProperty("name", assembly.name());
                json.writeNumberProperty("classes", assembly.classes().size());
                writeNumbers(json, figures("coverage", assembly.tally(), summary.quota()));
                json.writeArrayPropertyStart("classesinassembly");
                for (Summary.ClassRow row : assembly.classes()) {
                    json.writeStartObject();
                    json.writeStringProperty("name", row.name());
                    writeNumbers(json, figures("coverage", row.tally(), summary.quota()));
                    json.writeEndObject();
                }
                json.writeEndArray();
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
            json.writeEndObject();
        });
        out.write('\n');
    }

    private static void writeNumbers(JsonGenerator json, Map<String, String> numbers) {
        for (Map.Entry<String, String> number : numbers.entrySet()) {
            json.writeName(number.getKey());
            json.writeRawValue(number.getValue().isEmpty() ? "null" : number.getValue());
        }
    }

    static void xml(Summary summary, Writer out) throws IOException {
        XmlWriter xml = new XmlWriter(out, "");
        xml.start("CoverageReport").attribute("scope", "Summary").start("Summary");
        xml.text("Generatedon", summary.date().toString()).text("Parser", summary.parser());
        for (Map.Entry<String, String> total : totals(summary).entrySet()) {
            String name = total.getKey();
            xml.text(Character.toUpperCase(name.charAt(0)) + name.substring(1), total.getValue());
        }
        if (!summary.title().isEmpty()) {
            xml.text("Title", summary.title());
        }
        if (!summary.tag().isEmpty()) {
            xml.text("Tag", summary.tag());
        }
        xml.end().start("Coverage");
        for (Summary.Assembly assembly : summary.assemblies()) {
            xml.start("Assembly")
                    .attribute("name", assembly.name())
                    .attribute("classes", assembly.classes().size());
            writeAttributes(xml, figures("coverage", assembly.tally(), summary.quota()));
            for (Summary.ClassRow row : assembly.classes()) {
                xml.start("Class").attribute("name", row.name());
                writeAttributes(xml, figures("coverage", row.tally(), summary.quota()));
                xml.end();
            }
            xml.end();
        }
        xml.end().end();
    }

    private static void writeAttributes(XmlWriter xml, Map<String, String> numbers) throws IOException {
        for (Map.Entry<String, String> number : numbers.entrySet()) {
            xml.attribute(number.getKey(), number.getValue());
        }
    }

    private static Map<String, String> totals(Summary summary) {
        Map<String, String> totals = new LinkedHashMap<>();
        totals.put("assemblies", Long.toString(summary.assemblies().size()));
        totals.put("classes", Long.toString(summary.classes().total()));
        totals.put("files", Long.toString(summary.files()));
        totals.put("uncoveredlines", Long.toString(summary.total().lines().missed()));
        totals.putAll(figures("linecoverage", summary.total(), summary.quota()));
        return totals;
    }

    /** A percentage of nothing is the empty text. */
    private static Map<String, String> figures(String lineCoverage, Tally tally, Quota quota) {
        Map<String, String> figures = new LinkedHashMap<>();
        figures.put("coveredlines", Long.toString(tally.lines().covered()));
        figures.put("coverablelines", Long.toString(tally.lines().total()));
        figures.put("totallines", Long.toString(tally.totalLines()));
        figures.put(lineCoverage, quota.number(tally.lines()));
        figures.put("coveredbranches", Long.toString(tally.branches().covered()));
        figures.put("totalbranches", Long.toString(tally.branches().total()));
        figures.put("branchcoverage", quota.number(tally.branches()));
        figures.put("coveredmethods", Long.toString(tally.methods().covered()));
        figures.put("fullcoveredmethods", Long.toString(tally.fullMethods().covered()));
        figures.put("totalmethods", Long.toString(tally.methods().total()));
        figures.put("methodcoverage", quota.number(tally.methods()));
        figures.put("fullmethodcoverage", quota.number(tally.fullMethods()));
        return figures;
    }
}
