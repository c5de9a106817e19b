package dev.canopy.internal.format.canopy;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.format.cursor.JsonCursor;
import dev.canopy.internal.format.cursor.JsonValue;
import dev.canopy.internal.format.input.Numbers;
import dev.canopy.internal.format.input.ReportFaults;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.model.Checksum;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.model.Declaration;
import dev.canopy.internal.model.Evaluations;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.FileCoverageBuilder;
import dev.canopy.internal.model.FunctionCoverage;
import dev.canopy.internal.model.FunctionGroup;
import dev.canopy.internal.model.Functions;
import dev.canopy.internal.model.Mutant;
import dev.canopy.internal.model.Numbering;
import dev.canopy.internal.model.OwnCounts;
import dev.canopy.internal.model.Owners;
import dev.canopy.internal.model.Probe;
import dev.canopy.internal.model.ProbeGroup;
import dev.canopy.internal.model.Probes;
import dev.canopy.internal.model.Span;
import dev.canopy.internal.model.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads one file, or one label's part of it, from Canopy's own export. Keys that it does not know are skipped. */
final class CanopyFile {
    private final String path;
    private final JsonCursor json;
    private final FileCoverageBuilder file;
    private final Map<Metric, Probes> probes = new EnumMap<>(Metric.class);
    private final List<FunctionGroup> functionGroups = new ArrayList<>();
    private final Map<String, FileCoverage> labels = new TreeMap<>();
    private final List<Integer> partly = new ArrayList<>();
    private final Map<Unit, FileCoverage> parts = new TreeMap<>();
    private @Nullable Unit owner;
    private long[] lines = {};
    private boolean carried;

    CanopyFile(String path, JsonCursor json) {
        this.path = path;
        this.json = json;
        this.file = new FileCoverageBuilder(path);
    }

    FileCoverage read() {
        for (String field : json.fields()) {
            readField(field);
        }
        addLines();
        FileCoverage built = file.build();
        FileCoverage read = new FileCoverage(
                path,
                built.lines(),
                Collections.unmodifiableMap(probes),
                Functions.of(functionGroups),
                built.mutants(),
                built.tests(),
                built.countsOnly(),
                carried ? built.origin().asCarried() : built.origin(),
                Owners.NONE,
                Collections.unmodifiableMap(labels));
        return read.with(read.origin(), ownersOf(read));
    }

    /** Version 1 names a file's units, but not which code is whose. Of several, each package then has all of it, in no class. */
    private Owners ownersOf(FileCoverage read) {
        if (owner != null) {
            return Owners.of(owner);
        }
        List<Unit> units = read.origin().units();
        if (parts.isEmpty()) {
            units.forEach(unit -> parts.put(units.size() == 1 ? unit : unit.withoutClass(), read.bare()));
        }
        return Owners.of(parts);
    }

    private void readParts() {
        for (json.enterArray(); json.nextItem(); ) {
            FileCoverage part = new CanopyFile(path, json).read();
            parts.merge(part.owners().sole(), part.bare(), FileCoverage::merge);
        }
    }

    private static Unit unit(JsonValue names) {
        return new Unit(names.at(0).text(), names.at(1).text(), names.at(2).text());
    }

    private void readField(String field) {
        switch (field) {
            case "lines" -> lines = json.counts();
            case "partly" -> JsonValue.readEach(json, line -> partly.add(line.line()));
            case "withoutHitCounts" -> {
                if (json.flag()) {
                    file.withoutHitCounts();
                }
            }
            case "probes" -> json.fields().forEach(this::readProbes);
            case "functions" -> JsonValue.readEach(json, this::readFunctionGroup);
            case "mutants" -> JsonValue.readEach(json, this::readMutant);
            case "tests" -> json.fields().forEach(this::readTest);
            case "counts" -> json.fields().forEach(key -> file.countOnly(metric(key), counter(JsonValue.read(json))));
            case "units" -> JsonValue.readEach(json, names -> file.unit(unit(names)));
            case "owner" -> owner = unit(JsonValue.read(json));
            case "parts" -> readParts();
            case "excluded" -> JsonValue.readEach(json, line -> file.excluded(line.line()));
            case "checksums" ->
                JsonValue.readEach(
                        json,
                        sum -> file.checksum(new Checksum(
                                sum.at(0).line(), sum.at(1).text(), sum.at(2).text())));
            case "carried" -> carried = json.flag();
            case "labels" -> json.fields().forEach(label -> labels.put(label, new CanopyFile(path, json).read()));
            default -> {}
        }
    }

    private void addLines() {
        if (lines.length % 2 != 0) {
            throw new Refusal(
                    ErrorCode.BAD_REPORT, "the lines of " + path + " do not come as pairs of number and hits");
        }
        Set<Integer> ranPartly = new HashSet<>(partly);
        for (int i = 0; i < lines.length; i += 2) {
            int line = Numbers.line(lines[i]);
            file.line(line, hits(lines[i + 1]), !ranPartly.isEmpty() && ranPartly.contains(line));
        }
    }

    private void readTest(String test) {
        for (long line : json.counts()) {
            file.test(Numbers.line(line), test);
        }
    }

    private void readProbes(String key) {
        Metric metric = metric(key);
        List<ProbeGroup> groups = new ArrayList<>();
        JsonValue.readEach(json, group -> groups.add(probeGroup(group)));
        groups.removeIf(group -> group.counter().isEmpty());
        if (!groups.isEmpty()) {
            probes.put(metric, Probes.of(groups));
        }
    }

    private ProbeGroup probeGroup(JsonValue group) {
        int line = group.required("line").line();
        if (!group.has("each")) {
            return new ProbeGroup.Counted(
                    line,
                    counter(group.get("count")),
                    Math.min(2, group.get("runs").index()));
        }
        TreeMap<Long, Probe> byId = new TreeMap<>();
        for (JsonValue probe : group.get("each").items()) {
            int weight = probe.at(2).isNull() ? 1 : probe.at(2).index();
            long id = probe.at(0).count();
            byId.put(
                    id,
                    new Probe(
                            id,
                            hits(probe.at(1).count()),
                            weight,
                            span(probe.at(4)),
                            probe.at(3).text(),
                            evaluations(probe.at(5))));
        }
        return new ProbeGroup.Identified(line, numbering(group), List.copyOf(byId.values()));
    }

    private static @Nullable Evaluations evaluations(JsonValue entry) {
        if (entry.isNull()) {
            return null;
        }
        List<String> vectors =
                entry.get("vectors").items().stream().map(JsonValue::text).toList();
        for (String vector : vectors) {
            if (!vector.matches("[TF]{2}[TF-]*")) {
                throw ReportFaults.expected("a vector such as FT-", vector);
            }
        }
        return new Evaluations(vectors, entry.get("unlistedRuns").index());
    }

    private void readFunctionGroup(JsonValue group) {
        List<FunctionCoverage> functions = new ArrayList<>();
        for (JsonValue function : group.get("each").items()) {
            String key = function.required("key").text();
            functions.add(new FunctionCoverage(
                    key,
                    function.has("name") ? function.get("name").text() : key,
                    function.get("line").line(),
                    function.get("endLine").line(),
                    hits(function.get("hits").count()),
                    ownCounts(function),
                    function.get("complexity").index(),
                    hits(function.get("npath").count()),
                    declaration(function.get("declaration"))));
        }
        functionGroups.add(FunctionGroup.of(numbering(group), functions));
    }

    /** Version 1 does not say how many runs the counts are from, but only JaCoCo's merge with lines, and its hits are its runs. */
    private static OwnCounts ownCounts(JsonValue function) {
        Counter lines = counter(function.get("lines"));
        long runs = function.has("runs")
                ? function.get("runs").index()
                : function.get("hits").count();
        return lines.isEmpty()
                ? OwnCounts.NONE
                : new OwnCounts(lines, function.has("branches") ? counter(function.get("branches")) : null, (int)
                        Math.min(2, runs));
    }

    private static Declaration declaration(JsonValue names) {
        return names.isNull()
                ? Declaration.NONE
                : new Declaration(
                        names.at(0).text(), names.at(1).text(), names.at(2).text());
    }

    private void readMutant(JsonValue mutant) {
        String word = mutant.get("outcome").text();
        Mutant.Fate outcome = Arrays.stream(Mutant.Fate.values())
                .filter(known -> known.name().equals(word))
                .findFirst()
                .orElseThrow(() -> ReportFaults.expected("a mutant's outcome", word));
        String description = mutant.get("description").text();
        file.mutant(new Mutant(
                mutant.get("line").line(), mutant.get("key").text(), description, span(mutant.get("span")), outcome));
    }

    private static Metric metric(String key) {
        return Counters.MEASURED.stream()
                .filter(metric -> metric.key().equals(key))
                .findFirst()
                .orElseThrow(() -> ReportFaults.expected("a metric that this Canopy knows", key));
    }

    private static Numbering numbering(JsonValue entry) {
        return new Numbering(
                entry.required("numbering").text(), entry.get("stable").flag());
    }

    private static Counter counter(JsonValue pair) {
        return Numbers.counter(pair.at(0).count(), pair.at(1).count());
    }

    private static @Nullable Span span(JsonValue span) {
        return span.isNull()
                ? null
                : new Span(
                        span.at(0).line(),
                        span.at(1).index(),
                        span.at(2).line(),
                        span.at(3).index());
    }

    private static long hits(long count) {
        if (count < 0) {
            throw ReportFaults.expected("a count that is not negative", Long.toString(count));
        }
        return count;
    }
}
