package dev.canopy.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.canopy.internal.analysis.AnalysedFunction;
import dev.canopy.internal.analysis.change.ChangeAnalyser;
import dev.canopy.internal.analysis.change.ChangedFile;
import dev.canopy.internal.analysis.risk.RiskyFunction;
import dev.canopy.internal.io.Version;
import dev.canopy.internal.model.LineRange;
import dev.canopy.internal.model.Percent;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** SARIF 2.1.0, for code scanning: the missed lines of the change under review, then the hotspots, worst first. */
final class SarifExport {
    private enum Rule {
        MISSED_CHANGE("missed-changed-lines", "Changed lines that no test runs"),
        HOTSPOT("hotspot", "A complex function that the tests cover poorly");

        private final String id;
        private final String description;

        Rule(String id, String description) {
            this.id = id;
            this.description = description;
        }
    }

    private record Finding(Rule rule, String path, int line, int endLine, String message) {}

    private SarifExport() {}

    static void write(ExportSource source, Writer out) throws IOException {
        List<Finding> findings = new ArrayList<>();
        source.change().ifPresent(change -> change.files().forEach(file -> addMissedLines(file, findings)));
        findings.addAll(hotspots(source));
        JsonDocument.write(out, json -> {
            json.writeStringField("$schema", "https://json.schemastore.org/sarif-2.1.0.json");
            json.writeStringField("version", "2.1.0");
            json.writeArrayFieldStart("runs");
            json.writeStartObject();
            writeTool(json);
            json.writeArrayFieldStart("results");
            for (Finding finding : findings) {
                writeResult(finding, json);
            }
            json.writeEndArray();
            json.writeEndObject();
            json.writeEndArray();
        });
    }

    private static void addMissedLines(ChangedFile file, List<Finding> findings) {
        for (LineRange run : ChangeAnalyser.runs(file.changed().lines().missed())) {
            String message =
                    "No test runs " + (run.first() == run.last() ? "this changed line." : "these changed lines.");
            findings.add(new Finding(Rule.MISSED_CHANGE, file.path(), run.first(), run.last(), message));
        }
    }

    private static List<Finding> hotspots(ExportSource source) {
        double threshold = source.riskOptions().crapThreshold();
        return source.project().files().stream()
                .filter(file ->
                        source.riskOptions().includeGenerated() || !file.facts().generated())
                .flatMap(file -> file.functions().stream()
                        .filter(AnalysedFunction::hasCrap)
                        .map(function -> new RiskyFunction(file, function, function.crap(), threshold)))
                .filter(risky -> risky.band() == RiskyFunction.Band.HIGH)
                .sorted(Comparator.comparingDouble(risky -> -risky.crap()))
                .map(SarifExport::finding)
                .toList();
    }

    private static Finding finding(RiskyFunction risky) {
        AnalysedFunction function = risky.function();
        String message = function.name() + " has a CRAP score of "
                + BigDecimal.valueOf(risky.crap()).setScale(1, RoundingMode.HALF_UP) + ": complexity "
                + function.complexity() + ", " + Percent.text(risky.covered()) + " covered. To lower it, "
                + risky.advice() + ".";
        int line = Math.max(1, function.line());
        return new Finding(Rule.HOTSPOT, risky.path(), line, line, message);
    }

    private static void writeTool(JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("tool");
        json.writeObjectFieldStart("driver");
        json.writeStringField("name", "Canopy");
        json.writeStringField("version", Version.number());
        json.writeArrayFieldStart("rules");
        for (Rule rule : Rule.values()) {
            json.writeStartObject();
            json.writeStringField("id", rule.id);
            writeText("shortDescription", rule.description, json);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
        json.writeEndObject();
    }

    private static void writeResult(Finding finding, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("ruleId", finding.rule().id);
        json.writeStringField("level", "warning");
        // In a message, square brackets make a link and braces a placeholder.
        writeText(
                "message",
                finding.message().replaceAll("[\\\\\\[\\]]", "\\\\$0").replaceAll("[{}]", "$0$0"),
                json);
        json.writeArrayFieldStart("locations");
        json.writeStartObject();
        json.writeObjectFieldStart("physicalLocation");
        json.writeObjectFieldStart("artifactLocation");
        json.writeStringField(
                "uri",
                URLEncoder.encode(finding.path(), UTF_8).replace("+", "%20").replace("%2F", "/"));
        json.writeEndObject();
        json.writeObjectFieldStart("region");
        json.writeNumberField("startLine", finding.line());
        json.writeNumberField("endLine", finding.endLine());
        json.writeEndObject();
        json.writeEndObject();
        json.writeEndObject();
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void writeText(String field, String text, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart(field);
        json.writeStringField("text", text);
        json.writeEndObject();
    }
}
