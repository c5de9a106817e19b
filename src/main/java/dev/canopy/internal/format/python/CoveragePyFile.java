package dev.canopy.internal.format.python;

import dev.canopy.api.Metric;
import dev.canopy.internal.format.cursor.JsonCursor;
import dev.canopy.internal.format.cursor.JsonValue;
import dev.canopy.internal.format.input.Numbers;
import dev.canopy.internal.format.reader.MethodExtent;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.FileCoverageBuilder;
import dev.canopy.internal.model.FunctionCoverage;
import dev.canopy.internal.model.Numbering;
import dev.canopy.internal.model.Probe;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** One file of coverage.py's JSON. Its lists hold more than its summary counts, and the summary is what it reports. */
final class CoveragePyFile {
    /** A branch is known by the line that it leads to. */
    private static final Numbering NUMBERING = Numbering.positional("coverage.py");

    private static final Pattern DOCSTRING = Pattern.compile("\\s*[rRuU]?[\"']");

    private record Arc(int from, long to) {}

    private final String path;
    private final ReportBuilder report;
    private final FileCoverageBuilder file;
    private final Map<String, JsonValue> fields = new HashMap<>();
    private final Map<Integer, List<String>> contexts = new HashMap<>();
    private final Set<Integer> executed = new TreeSet<>();

    CoveragePyFile(String path, ReportBuilder report) {
        this.path = path;
        this.report = report;
        this.file = report.file(path).withoutHitCounts();
    }

    void read(JsonCursor json) {
        for (String field : json.fields()) {
            if (field.equals("contexts")) {
                report.readRecord(path, () -> readContexts(json));
            } else if (field.equals("functions")) {
                report.readRecords(path, json.fields(), name -> readFunction(name, json));
            } else if (!field.equals("classes")) {
                fields.put(field, JsonValue.read(json));
            }
        }
        addLines();
        addBranches();
        for (int line : executed) {
            contexts.getOrDefault(line, List.of()).forEach(test -> file.test(line, test));
        }
    }

    private JsonValue field(String name) {
        return fields.getOrDefault(name, JsonValue.NULL);
    }

    private void readContexts(JsonCursor json) {
        Map<String, String> shared = new HashMap<>();
        for (String line : json.fields()) {
            List<String> tests = new ArrayList<>();
            for (json.enterArray(); json.nextItem(); ) {
                // pytest-cov adds the phase of the test; the empty context is import time.
                tests.add(
                        shared.computeIfAbsent(json.text(), text -> text.replaceFirst("\\|(run|setup|teardown)$", "")));
            }
            tests.removeIf(String::isEmpty);
            contexts.put(Numbers.line(Numbers.count(line)), tests);
        }
    }

    private void addLines() {
        executed.addAll(lines(field("executed_lines")));
        Set<Integer> excluded = lines(field("excluded_lines"));
        excluded.forEach(file::excluded);
        executed.removeAll(excluded);
        if (field("summary").has("covered_lines")) {
            dropDocstrings(
                    executed.size() - field("summary").get("covered_lines").index());
        }
        executed.forEach(line -> file.line(line, 1));
        lines(field("missing_lines")).forEach(line -> file.line(line, 0));
    }

    /** Docstrings run, but are no statements. Without the source, the module's own is the likeliest: it comes first. */
    private void dropDocstrings(int surplus) {
        if (surplus <= 0) {
            return;
        }
        List<String> source = Text.normalise(report.context().sourceText(path).orElse(""))
                .lines()
                .toList();
        List<Integer> likeliestFirst = new ArrayList<>(executed);
        likeliestFirst.sort(Comparator.comparing(line ->
                line > source.size() || !DOCSTRING.matcher(source.get(line - 1)).lookingAt()));
        likeliestFirst.subList(0, surplus).forEach(executed::remove);
    }

    /** An empty module runs a line 0. */
    private Set<Integer> lines(JsonValue list) {
        Set<Integer> lines = new TreeSet<>();
        report.readRecords(path, list.items(), line -> lines.add(line.line()));
        lines.remove(0);
        return lines;
    }

    private void addBranches() {
        List<Arc> taken = arcs(field("executed_branches"));
        List<Arc> missed = arcs(field("missing_branches"));
        int covered = field("summary").get("covered_branches").index();
        if (taken.size() > covered) {
            // A generator expression jumps from its line to itself, which is no branch.
            taken.removeIf(arc -> arc.from() == arc.to());
        }
        taken.forEach(arc -> addBranch(arc, 1));
        missed.forEach(arc -> addBranch(arc, 0));
        // The lists lack the branches under "pragma: no branch", and before version 6.5 all of them.
        long unlistedTaken = Math.max(0, covered - taken.size());
        long unlistedMissed =
                Math.max(0, field("summary").get("missing_branches").index() - missed.size());
        file.count(Metric.BRANCHES, 0, Numbers.counter(unlistedTaken, unlistedTaken + unlistedMissed));
    }

    private List<Arc> arcs(JsonValue list) {
        List<Arc> arcs = new ArrayList<>();
        report.readRecords(
                path,
                list.items(),
                arc -> arcs.add(new Arc(arc.at(0).line(), arc.at(1).count())));
        return arcs;
    }

    private void addBranch(Arc arc, long hits) {
        long target = arc.to();
        Probe probe = new Probe(target, hits, 1, null, target > 0 ? "to line " + target : "to exit");
        file.probe(Metric.BRANCHES, arc.from(), NUMBERING, probe);
    }

    private void readFunction(String name, JsonCursor json) {
        MethodExtent body = new MethodExtent();
        int declaration = 0;
        for (String field : json.fields()) {
            switch (field) {
                case "start_line" -> declaration = json.line();
                case "executed_lines" -> lines(JsonValue.read(json)).forEach(line -> body.add(line, line, 1));
                case "missing_lines" -> lines(JsonValue.read(json)).forEach(line -> body.add(line, line, 0));
                default -> {}
            }
        }
        // The entry without a name is the code outside all functions.
        if (!name.isEmpty() && !body.isEmpty()) {
            int line = declaration > 0 ? declaration : body.line();
            file.function(NUMBERING, new FunctionCoverage(name, name, line, body.endLine(), body.hits()));
        }
    }
}
