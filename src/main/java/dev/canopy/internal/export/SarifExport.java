package dev.canopy.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.AnalysedFunction;
import dev.canopy.internal.analysis.change.ChangeAnalyser;
import dev.canopy.internal.analysis.change.ChangedFile;
import dev.canopy.internal.analysis.risk.RiskyFunction;
import dev.canopy.internal.io.Version;
import dev.canopy.internal.model.LineRange;
import dev.canopy.internal.model.Percent;
import dev.canopy.internal.project.SourceFile;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import tools.jackson.core.JsonGenerator;

/** SARIF 2.1.0, for code scanning: the missed lines of the change under review, then the hotspots, worst first. */
final class SarifExport {
    /** Code scanning refuses a run with more. */
    private static final int MOST_RESULTS = 25_000;

    private enum Rule {
        MISSED_CHANGE(
                "missed-changed-lines",
                "Changed lines that no test runs",
                "The change adds or edits these lines, and no coverage report shows that a test ran them.",
                "Add a test that runs these lines. If they cannot be tested, mark them with a canopy:ignore comment."),
        HOTSPOT(
                "hotspot",
                "A complex function that the tests cover poorly",
                "The function's CRAP score, which grows with its complexity and with the share of its lines that no test"
                        + " runs, is above the threshold.",
                "Test the function's missed lines, or split it into simpler functions. canopy hotspots --explain shows"
                        + " how the score comes about.");

        private final String id;
        private final String title;
        private final String description;
        private final String help;

        Rule(String id, String title, String description, String help) {
            this.id = id;
            this.title = title;
            this.description = description;
            this.help = help;
        }
    }

    private record Finding(Rule rule, AnalysedFile file, int line, int endLine, String message) {}

    /** What a result takes from its source. */
    private record Anchor(int endColumn, String fingerprint) {}

    private SarifExport() {}

    static void write(ExportSource source, Writer out) throws IOException {
        List<Finding> findings = findings(source).stream().limit(MOST_RESULTS).toList();
        IdentityHashMap<Finding, Anchor> anchors = new IdentityHashMap<>();
        findings.stream()
                .collect(Collectors.groupingBy(finding -> finding.file().path()))
                .values()
                .forEach(ofFile -> addAnchors(ofFile, anchors));
        Placement placement = source.placement();
        JsonDocument.write(out, json -> {
            json.writeStringProperty("$schema", "https://json.schemastore.org/sarif-2.1.0.json");
            json.writeStringProperty("version", "2.1.0");
            json.writeArrayPropertyStart("runs");
            json.writeStartObject();
            writeTool(json);
            json.writeStringProperty("columnKind", "utf16CodeUnits");
            json.writeArrayPropertyStart("results");
            for (Finding finding : findings) {
                writeResult(finding, placement.pathFromTop(finding.file()), requireNonNull(anchors.get(finding)), json);
            }
            json.writeEndArray();
            json.writeEndObject();
            json.writeEndArray();
        });
    }

    static Losses losses(String format, ExportSource source) {
        int found = findings(source).size();
        String note = "The sarif export has the first " + MOST_RESULTS + " of " + found
                + " results, since code scanning takes no more.";
        return found > MOST_RESULTS ? new Losses(List.of(), List.of(note)) : Losses.NONE;
    }

    private static List<Finding> findings(ExportSource source) {
        List<Finding> findings = new ArrayList<>();
        source.change().ifPresent(change -> change.files().forEach(file -> addMissedLines(file, findings)));
        findings.addAll(hotspots(source));
        return findings;
    }

    /** Takes the findings of one file. Without a source, a result is known only by its line's number. */
    private static void addAnchors(List<Finding> findings, IdentityHashMap<Finding, Anchor> anchors) {
        AnalysedFile file = findings.getFirst().file();
        SourceLines lines = new SourceLines(file);
        Optional<LineFingerprints> fingerprints = Optional.ofNullable(file.source())
                .flatMap(SourceFile::bytes)
                .map(bytes -> new LineFingerprints(new String(bytes, UTF_8)));
        for (Finding finding : findings) {
            String fingerprint = fingerprints
                    .flatMap(known -> known.of(finding.line()))
                    .orElse(Integer.toHexString(finding.line()) + ":1");
            anchors.put(finding, new Anchor(lines.lengthOf(finding.endLine()).orElse(0) + 1, fingerprint));
        }
    }

    private static void addMissedLines(ChangedFile file, List<Finding> findings) {
        for (LineRange run : ChangeAnalyser.runs(file.changed().lines().missed())) {
            String message =
                    "No test runs " + (run.first() == run.last() ? "this changed line." : "these changed lines.");
            findings.add(new Finding(Rule.MISSED_CHANGE, file.file(), run.first(), run.last(), message));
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
        return new Finding(Rule.HOTSPOT, risky.file(), line, line, message);
    }

    private static void writeTool(JsonGenerator json) {
        json.writeObjectPropertyStart("tool");
        json.writeObjectPropertyStart("driver");
        json.writeStringProperty("name", "Canopy");
        json.writeStringProperty("version", Version.number());
        json.writeArrayPropertyStart("rules");
        for (Rule rule : Rule.values()) {
            json.writeStartObject();
            json.writeStringProperty("id", rule.id);
            writeText("shortDescription", rule.title, json);
            writeText("fullDescription", rule.description, json);
            writeText("help", rule.help, json);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
        json.writeEndObject();
    }

    private static void writeResult(Finding finding, String path, Anchor anchor, JsonGenerator json) {
        json.writeStartObject();
        json.writeStringProperty("ruleId", finding.rule().id);
        json.writeStringProperty("level", "warning");
        // In a message, square brackets make a link and braces a placeholder.
        writeText(
                "message",
                finding.message().replaceAll("[\\\\\\[\\]]", "\\\\$0").replaceAll("[{}]", "$0$0"),
                json);
        json.writeObjectPropertyStart("partialFingerprints");
        json.writeStringProperty("primaryLocationLineHash", anchor.fingerprint());
        json.writeEndObject();
        json.writeArrayPropertyStart("locations");
        json.writeStartObject();
        json.writeObjectPropertyStart("physicalLocation");
        json.writeObjectPropertyStart("artifactLocation");
        json.writeStringProperty(
                "uri", URLEncoder.encode(path, UTF_8).replace("+", "%20").replace("%2F", "/"));
        json.writeEndObject();
        json.writeObjectPropertyStart("region");
        json.writeNumberProperty("startLine", finding.line());
        json.writeNumberProperty("startColumn", 1);
        json.writeNumberProperty("endLine", finding.endLine());
        json.writeNumberProperty("endColumn", anchor.endColumn());
        json.writeEndObject();
        json.writeEndObject();
        json.writeEndObject();
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void writeText(String field, String text, JsonGenerator json) {
        json.writeObjectPropertyStart(field);
        json.writeStringProperty("text", text);
        json.writeEndObject();
    }
}
