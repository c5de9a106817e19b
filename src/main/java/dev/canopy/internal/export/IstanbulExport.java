package dev.canopy.internal.export;

import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.export.IstanbulEntry.Decision;
import dev.canopy.internal.export.IstanbulEntry.Function;
import dev.canopy.internal.export.IstanbulEntry.Stretch;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.Span;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import tools.jackson.core.JsonGenerator;

/** Istanbul's coverage-final.json. */
final class IstanbulExport {
    private interface Value<T> {
        void write(T item);
    }

    private final JsonGenerator json;

    private IstanbulExport(JsonGenerator json) {
        this.json = json;
    }

    static Losses losses(String format, ExportSource source) {
        return Losses.ofFiles(format, source, file -> !hasDetail(file));
    }

    /** A file with only empty functions has no lines. */
    private static boolean hasDetail(AnalysedFile file) {
        FileCoverage coverage = file.coverage();
        return !coverage.lines().isEmpty()
                || (file.counters().lines().isEmpty()
                        && !(coverage.functions().isEmpty()
                                && coverage.branches().isEmpty()));
    }

    static void write(ExportSource source, Writer out) throws IOException {
        List<AnalysedFile> files = source.project().files().stream()
                .filter(IstanbulExport::hasDetail)
                .toList();
        JsonDocument.write(out, json -> {
            for (int i = 0; i < files.size(); i++) {
                json.writeObjectPropertyStart(files.get(i).path());
                // Any higher up, readers would take the mark for a file.
                if (i == 0) {
                    JsonDocument.writeMark(json);
                }
                new IstanbulExport(json).writeFile(files.get(i));
                json.writeEndObject();
            }
        });
    }

    private void writeFile(AnalysedFile file) {
        IstanbulEntry entry = new IstanbulEntry(file);
        Map<Integer, Stretch> statements = entry.statements();
        Map<Integer, Function> functions = numbered(entry.functions());
        Map<Integer, Decision> decisions = numbered(entry.decisions());
        json.writeStringProperty("path", file.path());
        writeMap("statementMap", statements, statement -> writeSpan(statement.span()));
        writeMap("fnMap", functions, this::writeFunction);
        writeMap("branchMap", decisions, this::writeDecision);
        writeMap("s", statements, statement -> json.writeNumber(statement.hits()));
        writeMap("f", functions, function -> json.writeNumber(function.hits()));
        writeMap("b", decisions, decision -> writeArray(decision.arms(), arm -> json.writeNumber(arm.hits())));
    }

    private static <T> Map<Integer, T> numbered(List<T> items) {
        Map<Integer, T> numbered = new TreeMap<>();
        items.forEach(item -> numbered.put(numbered.size(), item));
        return numbered;
    }

    private <T> void writeMap(String field, Map<Integer, T> items, Value<T> value) {
        json.writeObjectPropertyStart(field);
        for (Map.Entry<Integer, T> item : items.entrySet()) {
            json.writeName(item.getKey().toString());
            value.write(item.getValue());
        }
        json.writeEndObject();
    }

    private <T> void writeArray(List<T> items, Value<T> value) {
        json.writeStartArray();
        for (T item : items) {
            value.write(item);
        }
        json.writeEndArray();
    }

    private void writeFunction(Function function) {
        json.writeStartObject();
        json.writeStringProperty("name", function.name());
        json.writeName("decl");
        writeSpan(function.declaration());
        writePlace(function.span());
        json.writeEndObject();
    }

    private void writeDecision(Decision decision) {
        json.writeStartObject();
        json.writeStringProperty("type", decision.type());
        writePlace(decision.span());
        json.writeName("locations");
        writeArray(decision.arms(), arm -> writeSpan(arm.span()));
        json.writeEndObject();
    }

    private void writePlace(Span span) {
        json.writeName("loc");
        writeSpan(span);
        json.writeNumberProperty("line", span.startLine());
    }

    private void writeSpan(Span span) {
        json.writeStartObject();
        writePosition("start", span.startLine(), span.startColumn());
        writePosition("end", span.endLine(), span.endColumn());
        json.writeEndObject();
    }

    private void writePosition(String field, int line, int column) {
        json.writeObjectPropertyStart(field);
        json.writeNumberProperty("line", line);
        if (column == Span.END_OF_LINE) {
            json.writeNullProperty("column");
        } else {
            json.writeNumberProperty("column", column);
        }
        json.writeEndObject();
    }
}
