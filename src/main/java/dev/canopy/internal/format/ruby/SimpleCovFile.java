package dev.canopy.internal.format.ruby;

import dev.canopy.api.Metric;
import dev.canopy.internal.format.cursor.JsonValue;
import dev.canopy.internal.format.input.Numbers;
import dev.canopy.internal.format.input.ReportFaults;
import dev.canopy.internal.format.reader.DistinctIds;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.model.FileCoverageBuilder;
import dev.canopy.internal.model.FunctionCoverage;
import dev.canopy.internal.model.Hits;
import dev.canopy.internal.model.Numbering;
import dev.canopy.internal.model.Probe;
import dev.canopy.internal.model.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One file of a SimpleCov report, over all the suites that list it. */
final class SimpleCovFile {
    private static final Numbering NUMBERING = Numbering.positional("simplecov");
    private static final String IGNORED = "ignored";

    private final String path;
    private final ReportBuilder report;
    private final FileCoverageBuilder file;
    private final BitSet counted = new BitSet();
    private long[] hits = {};

    /** A suite that never loaded the file guesses its lines; one that did knows that some are not code. */
    private final BitSet notCode = new BitSet();

    SimpleCovFile(String path, ReportBuilder report) {
        this.path = path;
        this.report = report;
        this.file = report.file(path);
    }

    void add(JsonValue entry) {
        // Before version 0.18, a file is only its lines.
        addLines((entry.isArray() ? entry : entry.get("lines")).items());
        if (entry.isArray()) {
            return;
        }
        JsonValue branches = entry.get("branches");
        if (branches.isArray()) {
            addListedBranches(branches.items());
        } else {
            report.readRecords(
                    path,
                    branches.fields().entrySet(),
                    decision -> addDecision(decision.getKey(), decision.getValue()));
        }
        JsonValue methods = entry.get("methods");
        if (methods.isArray()) {
            report.readRecords(path, methods.items(), this::addListedMethod);
        } else {
            report.readRecords(
                    path, methods.fields().entrySet(), method -> addMethod(method.getKey(), method.getValue()));
        }
    }

    private void addLines(List<JsonValue> lines) {
        hits = Arrays.copyOf(hits, Math.max(hits.length, lines.size()));
        report.readIndexed(path, lines, (count, index) -> {
            if (count.isNull() || count.text().equals(IGNORED)) {
                notCode.set(index);
            } else {
                hits[index] = Hits.add(hits[index], hits(count));
                counted.set(index);
            }
        });
    }

    /** Keys are Ruby arrays such as {@code [:then, id, line, column, end line, end column]}. */
    private void addDecision(String key, JsonValue arms) {
        List<String> decision = parts(key);
        int line = span(decision).startLine();
        arms.fields().forEach((armKey, count) -> {
            List<String> arm = parts(armKey);
            long id = Probe.id(span(decision).startColumn(), (int) Numbers.count(arm.get(1)));
            file.probe(
                    Metric.BRANCHES,
                    line,
                    NUMBERING,
                    new Probe(id, hits(count), 1, armSpan(arm, decision), arm.get(0)));
        });
    }

    /** An else that is not written has the place of the whole decision. */
    private static @Nullable Span armSpan(List<String> arm, List<String> decision) {
        return span(arm).equals(span(decision)) ? null : span(arm);
    }

    private void addMethod(String key, JsonValue count) {
        List<String> parts = parts(key);
        Span span = span(parts);
        String name = parts.get(0) + "#" + parts.get(1);
        String identity = span.startLine() + ":" + span.startColumn();
        file.function(NUMBERING, new FunctionCoverage(identity, name, span.startLine(), span.endLine(), hits(count)));
    }

    private static List<String> parts(String key) {
        List<String> parts = new ArrayList<>();
        for (String part : key.replaceAll("^\\[|]$", "").split(",", -1)) {
            parts.add(part.strip().replaceAll("^:|\"", ""));
        }
        if (parts.size() < 6) {
            throw ReportFaults.expected("a key such as [:then, 1, 13, 6, 13, 18]", key);
        }
        return parts;
    }

    private static Span span(List<String> parts) {
        List<String> numbers = parts.subList(parts.size() - 4, parts.size());
        return new Span(
                Numbers.line(Numbers.count(numbers.get(0))),
                Numbers.index(Numbers.count(numbers.get(1))),
                Numbers.line(Numbers.count(numbers.get(2))),
                Numbers.index(Numbers.count(numbers.get(3))));
    }

    private void addListedBranches(List<JsonValue> branches) {
        DistinctIds ids = new DistinctIds();
        report.readRecords(path, branches, branch -> {
            JsonValue count = branch.required("coverage");
            if (!count.text().equals(IGNORED)) {
                int line = branch.required(branch.has("report_line") ? "report_line" : "start_line")
                        .line();
                Probe probe = new Probe(
                        ids.next(line, 0),
                        hits(count),
                        1,
                        null,
                        branch.get("type").text());
                file.probe(Metric.BRANCHES, line, NUMBERING, probe);
            }
        });
    }

    private void addListedMethod(JsonValue method) {
        JsonValue count = method.required("coverage");
        if (!count.text().equals(IGNORED)) {
            String name = method.get("name").text();
            int line = method.get("start_line").line();
            int endLine = method.get("end_line").line();
            file.function(NUMBERING, new FunctionCoverage(line + " " + name, name, line, endLine, hits(count)));
        }
    }

    private long hits(JsonValue count) {
        return report.hits(count.count(), path);
    }

    void finish() {
        for (int i = 0; i < hits.length; i++) {
            if (hits[i] > 0 || (counted.get(i) && !notCode.get(i))) {
                file.line(i + 1, hits[i]);
            }
        }
    }
}
