package dev.canopy.internal.export;

import dev.canopy.api.Counter;
import dev.canopy.internal.format.canopy.CanopyFormat;
import dev.canopy.internal.model.CoveringTest;
import dev.canopy.internal.model.Declaration;
import dev.canopy.internal.model.Evaluations;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.FunctionCoverage;
import dev.canopy.internal.model.FunctionGroup;
import dev.canopy.internal.model.Lines;
import dev.canopy.internal.model.Mutant;
import dev.canopy.internal.model.Numbering;
import dev.canopy.internal.model.Origin;
import dev.canopy.internal.model.OwnCounts;
import dev.canopy.internal.model.Owners;
import dev.canopy.internal.model.Probe;
import dev.canopy.internal.model.ProbeGroup;
import dev.canopy.internal.model.Span;
import dev.canopy.internal.model.Unit;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import tools.jackson.core.JsonGenerator;

/** The lossless export, which {@link CanopyFormat} reads back. What is empty or has its default is left out. */
final class CanopyExport {
    private interface Item<T> {
        void write(T item);
    }

    private final JsonGenerator json;

    private CanopyExport(JsonGenerator json) {
        this.json = json;
    }

    static void write(ExportSource source, Writer out) throws IOException {
        List<FileCoverage> files = source.measured();
        JsonDocument.write(out, json -> {
            json.writeNumberProperty(CanopyFormat.MARKER, CanopyFormat.VERSION);
            json.writeObjectPropertyStart("files");
            CanopyExport export = new CanopyExport(json);
            for (FileCoverage file : files) {
                export.writeFile(file.path(), file);
            }
            json.writeEndObject();
        });
    }

    private void writeFile(String key, FileCoverage file) {
        json.writeObjectPropertyStart(key);
        writeCoverage(file);
        writeOrigin(file.origin());
        writeOwners(file);
        writeObject("labels", file.labels().entrySet(), label -> writeFile(label.getKey(), label.getValue()));
        json.writeEndObject();
    }

    private void writeOwners(FileCoverage file) {
        Owners owners = file.owners();
        List<Unit> units = file.origin().units();
        if (owners.parts().isEmpty() && !units.isEmpty() && !units.equals(List.of(owners.sole()))) {
            json.writeName("owner");
            writeUnit(owners.sole());
        }
        writeArray("parts", owners.parts().entrySet(), part -> {
            json.writeStartObject();
            json.writeName("owner");
            writeUnit(part.getKey());
            writeCoverage(part.getValue());
            json.writeEndObject();
        });
    }

    private void writeUnit(Unit unit) {
        json.writeArray(new String[] {unit.module(), unit.packageName(), unit.className()}, 0, 3);
    }

    private void writeCoverage(FileCoverage file) {
        writeLines(file.lines());
        writeObject(
                "probes",
                file.probes().keySet(),
                metric -> writeArray(metric.key(), file.probes(metric).groups(), this::writeGroup));
        writeArray("functions", file.functions().groups(), this::writeAccount);
        writeArray("mutants", file.mutants(), this::writeMutant);
        Map<String, List<CoveringTest>> tests = file.tests().stream()
                .collect(Collectors.groupingBy(CoveringTest::test, TreeMap::new, Collectors.toList()));
        writeObject(
                "tests",
                tests.entrySet(),
                test -> writeArray(test.getKey(), test.getValue(), run -> json.writeNumber(run.line())));
        writeObject(
                "counts",
                file.countsOnly().present(),
                metric -> writeCounter(metric.key(), file.countsOnly().get(metric)));
    }

    private void writeLines(Lines lines) {
        if (lines.isEmpty()) {
            return;
        }
        List<Integer> partly = new ArrayList<>();
        json.writeArrayPropertyStart("lines");
        for (int i = 0; i < lines.size(); i++) {
            json.writeNumber(lines.number(i));
            json.writeNumber(lines.hits(i));
            if (lines.ranPartly(i)) {
                partly.add(lines.number(i));
            }
        }
        json.writeEndArray();
        writeArray("partly", partly, line -> json.writeNumber(line.intValue()));
        writeFlag("withoutHitCounts", !lines.hitsAreCounts());
    }

    private void writeGroup(ProbeGroup group) {
        json.writeStartObject();
        json.writeNumberProperty("line", group.line());
        switch (group) {
            case ProbeGroup.Identified identified -> {
                writeNumbering(identified.numbering());
                writeArray("each", identified.probes(), this::writeProbe);
            }
            case ProbeGroup.Counted counted -> {
                writeCounter("count", counted.counter());
                writeNumber("runs", counted.runs());
            }
        }
        json.writeEndObject();
    }

    private void writeProbe(Probe probe) {
        json.writeStartArray();
        json.writeNumber(probe.id());
        json.writeNumber(probe.hits());
        Span span = probe.span();
        Evaluations evaluations = probe.evaluations();
        if (probe.weight() != 1 || !probe.label().isEmpty() || span != null || evaluations != null) {
            json.writeNumber(probe.weight());
            json.writeString(probe.label());
        }
        if (span != null) {
            writeSpan(span);
        } else if (evaluations != null) {
            json.writeNull();
        }
        if (evaluations != null) {
            json.writeStartObject();
            writeArray("vectors", evaluations.vectors(), json::writeString);
            writeNumber("unlistedRuns", evaluations.unlistedRuns());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeAccount(FunctionGroup account) {
        json.writeStartObject();
        writeNumbering(account.numbering());
        writeArray("each", account.functions(), this::writeFunction);
        json.writeEndObject();
    }

    private void writeFunction(FunctionCoverage function) {
        json.writeStartObject();
        json.writeStringProperty("key", function.key());
        if (!function.name().equals(function.key())) {
            json.writeStringProperty("name", function.name());
        }
        writeNumber("line", function.line());
        writeNumber("endLine", function.endLine());
        writeNumber("hits", function.hits());
        writeOwnCounts(function.own());
        writeNumber("complexity", function.complexity());
        writeNumber("npath", function.npath());
        Declaration declaration = function.declaration();
        if (declaration.isKnown()) {
            json.writeName("declaration");
            json.writeArray(new String[] {declaration.type(), declaration.method(), declaration.signature()}, 0, 3);
        }
        json.writeEndObject();
    }

    private void writeOwnCounts(OwnCounts own) {
        if (own.lines().isEmpty()) {
            return;
        }
        writeCounter("lines", own.lines());
        Counter branches = own.branches();
        if (branches != null) {
            json.writeName("branches");
            json.writeArray(new long[] {branches.covered(), branches.total()}, 0, 2);
        }
        json.writeNumberProperty("runs", own.runs());
    }

    private void writeMutant(Mutant mutant) {
        json.writeStartObject();
        json.writeNumberProperty("line", mutant.line());
        json.writeStringProperty("key", mutant.key());
        json.writeStringProperty("description", mutant.description());
        json.writeStringProperty("outcome", mutant.outcome().name());
        Span span = mutant.span();
        if (span != null) {
            json.writeName("span");
            writeSpan(span);
        }
        json.writeEndObject();
    }

    private void writeOrigin(Origin origin) {
        writeArray("units", origin.units(), this::writeUnit);
        writeArray("excluded", origin.excluded(), line -> json.writeNumber(line.intValue()));
        writeArray("checksums", origin.checksums(), checksum -> {
            json.writeStartArray();
            json.writeNumber(checksum.line());
            json.writeString(checksum.algorithm());
            json.writeString(checksum.hex());
            json.writeEndArray();
        });
        writeFlag("carried", origin.carried());
    }

    private void writeNumbering(Numbering numbering) {
        json.writeStringProperty("numbering", numbering.name());
        writeFlag("stable", numbering.stable());
    }

    private void writeSpan(Span span) {
        json.writeArray(new int[] {span.startLine(), span.startColumn(), span.endLine(), span.endColumn()}, 0, 4);
    }

    private void writeCounter(String field, Counter counter) {
        if (!counter.isEmpty()) {
            json.writeName(field);
            json.writeArray(new long[] {counter.covered(), counter.total()}, 0, 2);
        }
    }

    private void writeNumber(String field, long number) {
        if (number != 0) {
            json.writeNumberProperty(field, number);
        }
    }

    private void writeFlag(String field, boolean set) {
        if (set) {
            json.writeBooleanProperty(field, true);
        }
    }

    private <T> void writeArray(String field, Collection<T> items, Item<T> item) {
        if (!items.isEmpty()) {
            json.writeArrayPropertyStart(field);
            for (T each : items) {
                item.write(each);
            }
            json.writeEndArray();
        }
    }

    private <T> void writeObject(String field, Collection<T> entries, Item<T> entry) {
        if (!entries.isEmpty()) {
            json.writeObjectPropertyStart(field);
            for (T each : entries) {
                entry.write(each);
            }
            json.writeEndObject();
        }
    }
}
